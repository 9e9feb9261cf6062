#include "stage.hpp"

#include "landmarks.hpp"
#include "render/nebula/telescope.hpp"
#include "tooltips.hpp"

namespace ionfront {
namespace {

/// Returns where the next one goes.
ImVec2 draw_banner(const char* name, ImVec2 place, float room, ImU32 colour, const std::string& words) {
  const float wrap = std::min(room, px(540)) - px(24);
  const ImRect box = box_at(place, text_size(theme().small, words, wrap) + px(24, 16), anchor::top);
  canvas().AddRectFilled(box.Min, box.Max, faded(colours().panel, 0.94F), px(8));
  canvas().AddRect(box.Min, box.Max, colour, px(8), 0, px(1));
  paint_text(theme().small, box.Min + px(12, 8), anchor::top_left, colours().text, words, wrap);
  mark(name, box);
  return {place.x, box.Max.y + px(6)};
}

void draw_messages(Ui& ui, ImRect area, const Picture* picture) {
  ImVec2 place{area.GetCenter().x, area.Min.y + px(6)};
  const float room = std::max(area.GetWidth() - px(16), px(200));
  if (const std::string notice = ui.controller.notice(); !notice.empty() && !ui.is_for_file()) {
    const ImU32 colour = ui.controller.notice_is_warning() ? colours().accent_fill : colours().danger;
    place = draw_banner("notice", place, room, colour, notice);
  }
  // In a lesson on resolution a coarse grid is the point.
  if (picture != nullptr && !ui.controller.tutor) {
    std::span<const std::string> warnings = picture->warnings;
    // The first then says only that a flat grid was given depth, which is not worth hiding the nebula for.
    if (picture != ui.experiment.run().picture() && !warnings.empty() && !ui.is_for_file()) {
      const ImRect tag =
          paint_tag({area.Min.x + px(12), place.y}, anchor::top_left, stage_muted, text("telescope.in_depth"));
      offer_tip("in_depth", tag, warnings.front());
      place.y = tag.Max.y + px(6);
      warnings = warnings.subspan(1);
    }
    for (const std::string& warning : warnings)
      place = draw_banner("warning", place, room, colours().accent_fill, warning);
  }

  const Telescope* telescope = ui.renderer->telescope.get();
  const bool is_solved = !ui.experiment.awaits_picture();
  const bool finished = is_solved && (telescope == nullptr || telescope->is_finished() ||
                                      ui.experiment.playing() || ImGui::IsAnyItemActive());
  if (finished || ui.unfinished_since == 0) ui.unfinished_since = finished ? 0 : Budget::wall_clock();
  if (finished || Budget::wall_clock() - ui.unfinished_since < 600 || ui.is_for_file()) return;
  const auto percent = static_cast<int>(
      100 * (is_solved ? telescope->progress() : ui.experiment.run().picture_solver->progress()));
  const char* words = is_solved                           ? "telescope.sharpening"
                      : percent > 0 || picture == nullptr ? "status.solving"
                                                          : "status.preview";
  paint_tag(place, anchor::top, stage_muted, text(words, {{"percent", std::to_string(percent)}}));
}

ImRect below_buttons(const Ui& ui, ImRect area) {
  ImRect rest = area;
  for (const ImRect& box : ui.stage_buttons) {
    if (area.Contains(box) && box.Min.y < area.Min.y + 1.5F * target_height())
      rest.Min.y = std::max(rest.Min.y, box.Max.y);
  }
  return rest;
}

/// In the largest type that fits.
void draw_caption(ImRect box, const Caption& caption) {
  if (box.GetWidth() < px(60)) return;
  mark("caption", box);
  canvas().AddRectFilled(box.Min, box.Max, colours().panel, px(10));
  const bool is_narrow = box.GetWidth() < px(420);
  box.Expand(is_narrow ? px(-10, -4) : px(-16, -6));
  const float wrap = box.GetWidth();
  const Theme& type = theme();
  const auto height = [&](ImFont* font, const std::string& words) {
    return words.empty() ? 0 : text_size(font, words, wrap).y + px(2);
  };
  const std::array fonts{std::pair(type.large, type.body), std::pair(type.body, type.body),
                         std::pair(type.body, type.small), std::pair(type.small, type.small)};
  const auto [now, next] = *std::find_if(fonts.begin(), fonts.end() - 1, [&](const auto& pair) {
    return height(pair.first, caption.now) + height(pair.second, caption.next) <= box.GetHeight();
  });
  const bool fits = height(now, caption.now) + height(next, caption.next) <= box.GetHeight() + px(6);
  const std::string& words = fits ? caption.now : caption.brief;
  const float spare = box.GetHeight() - height(now, words) - height(next, caption.next);
  const float margin = std::clamp(spare / 3, 0.0F, px(10));
  const ImRect first =
      paint_text(now, box.Min + ImVec2(0, margin), anchor::top_left, colours().text, words, wrap);
  if (spare >= -px(6))
    paint_text(next, first.GetBL() + ImVec2(0, std::max(margin, px(1))), anchor::top_left,
               caption.invites ? colours().accent : colours().muted, caption.next, wrap);
}

bool finger_is_on_grid(const Ui& ui, const StageView& view, const Picture& picture) {
  const Point point = view.point(ImGui::GetIO().MousePos);
  const double out =
      picture.square ? std::max(std::abs(point.x), std::abs(point.y)) : std::hypot(point.x, point.y);
  return by_finger() && ui.drag != Ui::Drag::undecided && out < picture.image().radius;
}

/// A table would cover much of a phone's picture, so a finger gets a ring, and words in place of the caption.
void mark_touch(const Ui& ui, const StageView& view, const Picture& picture, bool has_caption,
                std::vector<ImRect>& taken) {
  if (!ui.controller.narrator.magnifier_in_view) taken.push_back(draw_probe_ring(ui, view, picture));
  if (has_caption) return;
  taken.push_back(paint_tag({view.area.GetCenter().x, view.area.Min.y + px(6)}, anchor::top, stage_ink,
                            probed_share_text(probed_gas(ui.experiment, picture))));
}

Caption touch_caption(const Ui& ui, const Picture& picture) {
  return {
      probed_place_text(ui.experiment, picture),
      ui.controller.narrator.magnifier_in_view || ui.experiment.is_universe() ? "" : text("story.try.close_up"),
      true};
}

StageView view_of(Ui& ui, ImRect area, float top) {
  ImRect clear = area;
  clear.Min.y += top;
  clear.Max.y -= px(24);
  const float radius = std::max(std::min(clear.GetWidth(), clear.GetHeight()) / 2 - px(2), px(10));
  const Camera& camera = ui.controller.camera;
  landmarks()["view"] = box_at(clear.GetCenter(), {2 * radius, 2 * radius}, anchor::centre);
  if (!ui.is_for_file())
    ui.controller.corner_reach =
        std::sqrt(ImLengthSqr(ImMax(clear.GetCenter() - area.Min, area.Max - clear.GetCenter()))) / radius;
  return {area, clear.GetCenter(), ui.experiment.shows_surface() ? Point{} : camera.centre(),
          radius / camera.radius()};
}

}  // namespace

void draw_stage(Ui& ui, const StageBoxes& boxes) {
  const ImRect area = boxes.picture;
  if (area.GetWidth() < px(40) || area.GetHeight() < px(90)) return;
  mark("stage", area);
  if (ui.experiment.shows_telescope()) open_telescope(ui);
  const bool has_buttons = !ui.is_for_file() && !ui.experiment.view().is("view.controls", "none");
  const bool buttons_on_top = has_buttons && boxes.buttons.GetWidth() == 0 && !ui.controller.tutor;
  const float top = buttons_on_top ? target_height() + px(4) : 0;
  const StageView view = view_of(ui, area, top);

  const std::vector<ImRect> buttons = ui.stage_buttons;
  const bool pointed = !ui.is_for_file() && handle_stage_input(ui, view);
  const Picture* picture = ui.experiment.seen_picture();
  const bool on_gas = pointed && picture != nullptr && !ui.experiment.shows_surface();
  const bool probing = on_gas && ui.experiment.tool() == "probe" && ui.drag != Ui::Drag::star;
  const bool touched = probing && ui.drag != Ui::Drag::turn && !shows_photograph(ui.experiment) &&
                       finger_is_on_grid(ui, view, *picture);
  if (picture == nullptr || ui.experiment.shows_surface())
    canvas().AddRectFilled(area.Min, area.Max,
                           shows_photograph(ui.experiment) ? IM_COL32_BLACK : IM_COL32(14, 20, 41, 255));
  if (picture != nullptr) {
    const auto edge = static_cast<float>(picture->image().radius * view.pixels_per_cm);
    landmarks()["grid"] = {view.pixel({}) - ImVec2(edge, edge), view.pixel({}) + ImVec2(edge, edge)};
    canvas().PushClipRect(area.Min, area.Max, true);
    std::vector<ImRect> taken;
    if (ui.experiment.shows_surface()) {
      if (ui.experiment.is_universe()) {
        draw_cube(ui, view, *picture);
      } else {
        draw_front_surface(ui, view, *picture);
      }
    } else {
      taken = (ui.experiment.shows_telescope() ? draw_telescope : draw_slice)(ui, view, *picture);
    }
    if (touched) mark_touch(ui, view, *picture, boxes.caption.GetWidth() > 0, taken);
    if (has_buttons) taken.insert(taken.end(), buttons.begin(), buttons.end());
    const bool has_zoom = has_buttons && std::any_of(buttons.begin(), buttons.end(), [&](const ImRect& box) {
                            return box.Contains(area.Max - px(12, 12));
                          });
    taken.push_back(draw_yardstick(view, *picture, area.GetWidth() - px(has_zoom ? 80 : 28)));
    if (!ui.experiment.shows_surface()) draw_labels(ui, view, *picture, taken);
    canvas().PopClipRect();
    draw_key(ui, boxes.key, *picture);
  }
  if (has_buttons) draw_stage_buttons(ui, area, boxes.buttons);
  draw_messages(ui, below_buttons(ui, area), picture);

  Caption caption = touched ? touch_caption(ui, *picture) : ui.controller.narrator.caption();
  if (ui.is_for_file() && caption.invites) caption.next.clear();
  draw_caption(boxes.caption, caption);
  if (!on_gas || by_finger()) return;
  const ImVec2 pointer = ImGui::GetIO().MousePos;
  if (ui.experiment.tool() == "star" || ui.drag == Ui::Drag::star) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  } else if (!probing) {
    const auto size = static_cast<float>(ui.experiment.view().number("view.brush_size") *
                                         ui.controller.camera.radius() * view.pixels_per_cm);
    canvas().AddCircle(pointer, size, IM_COL32(255, 255, 255, 150), 0, px(1));
  } else if (ui.drag == Ui::Drag::none && pointer_has_rested(std::to_string(pointer.x + 1e4F * pointer.y))) {
    paint_hover_card(cell_readouts(ui.experiment, view.point(pointer)));
  }
}

}  // namespace ionfront
