#include "stage.hpp"

#include "landmarks.hpp"

namespace ionfront {
namespace {

void draw_buttons(Ui& ui, ImRect area, bool roomy) {
  const float side = target_height();
  ImVec2 place = area.GetTR() + px(roomy ? 0 : -2, 0);
  const auto add_button = [&](const char* name, Icon icon) {
    command_button(ui, name, ui.stage_buttons.emplace_back(box_at(place, {side, side}, anchor::top_right)),
                   icon, Look::filled);
    place.y += side + px(5);
  };
  if (roomy) add_button("zoom_in", Icon::plus);
  if (roomy) add_button("zoom_out", Icon::minus);
  if (!Camera::is_fitted(ui.session)) add_button("fit", Icon::fit);
  if (!roomy || ui.bench.tutor) return;

  place = area.Min;
  const auto add_menu = [&](const char* key) {
    const float width = text_size(theme().body, describe_control(ui.session, key).shown).x + px(42);
    draw_dropdown(ui, key, ui.stage_buttons.emplace_back(box_at(place, {width, side}, anchor::top_left)),
                  "stage:");
    place.y += side + px(5);
  };
  if (ui.session.settings().grid.polar > 1) add_menu("view.slice");
  if (!ui.session.shows_surface()) add_menu("view.field");
}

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

void draw_messages(Ui& ui, ImRect area, bool roomy, const Picture* picture) {
  ImVec2 place{area.GetCenter().x, area.Min.y + px(ui.captioned ? 56 : 4)};
  const float room = std::max(area.GetWidth() - px(roomy ? 380 : 100), px(200));
  if (const std::string notice = ui.bench.notice(); !notice.empty() && !ui.captioned) {
    place = draw_banner("notice", place, room, colours().danger, notice);
  }
  // In a lesson on resolution a coarse grid is the point.
  if (picture != nullptr && !ui.bench.tutor) {
    for (const std::string& warning : picture->warnings)
      place = draw_banner("warning", place, room, colours().accent_fill, warning);
  }

  const bool finished = !ui.session.awaits_picture();
  if (finished || ui.unfinished_since == 0) ui.unfinished_since = finished ? 0 : Budget::wall_clock();
  if (finished || Budget::wall_clock() - ui.unfinished_since < 600 || ui.captioned) return;
  const auto percent = static_cast<int>(100 * ui.session.run().solver.progress());
  paint_tag(
      place, anchor::top, IM_COL32_WHITE,
      percent > 0 ? text("status.solving", {{"percent", std::to_string(percent)}}) : text("status.preview"));
}

void draw_caption(const Ui& ui, ImRect area) {
  const ImRect title = paint_text(theme().bold, area.Min + px(4, 2), anchor::top_left, colours().text,
                                  scenario_title(ui.session));
  paint_text(theme().small, title.GetBL() + px(0, 3), anchor::top_left, colours().muted,
             caption_text(ui.session));
}

}  // namespace

void draw_stage(Ui& ui, ImRect area, bool with_buttons) {
  if (area.GetWidth() < px(40) || area.GetHeight() < px(90)) return;
  mark("stage", area);
  ImRect picture_area = area;
  if (ui.captioned) {
    draw_caption(ui, area);
    picture_area.Min.y += px(46);
  }
  // The legend sits in the corners that a circle leaves, if they are large enough.
  const bool roomy = picture_area.GetWidth() >= px(560) &&
                     picture_area.GetWidth() >= picture_area.GetHeight() * 0.9F &&
                     picture_area.GetWidth() + picture_area.GetHeight() >= px(1150);
  if (!roomy) picture_area.Max.y -= px(40);
  const Camera& camera = ui.bench.camera;
  const ImVec2 half = picture_area.GetSize() / 2;
  const float clear_of_legend = roomy ? std::sqrt(ImLengthSqr(half - px(172, 76))) : FLT_MAX;
  const float radius = std::min({half.x - px(2), half.y - px(2), clear_of_legend});
  const Point looking_at = ui.session.shows_surface() ? Point{} : camera.centre();
  const StageView view{picture_area, picture_area.GetCenter(), looking_at, radius / camera.radius()};
  landmarks()["view"] = box_at(view.centre, {2 * radius, 2 * radius}, anchor::centre);

  const bool pointed = !ui.captioned && handle_stage_input(ui, view);
  const Picture* picture = ui.session.run().picture();
  if (picture != nullptr) {
    const auto edge = static_cast<float>(picture->sheet.radius * view.pixels_per_cm);
    landmarks()["grid"] = {view.pixel({}) - ImVec2(edge, edge), view.pixel({}) + ImVec2(edge, edge)};
    canvas().PushClipRect(picture_area.Min, picture_area.Max, true);
    (ui.session.shows_surface() ? draw_front_surface : draw_slice)(ui, view, *picture);
    canvas().PopClipRect();
    draw_legend(ui, area, *picture, !roomy);
  }
  if (with_buttons && !ui.captioned)
    draw_buttons(ui, area, area.GetWidth() >= px(480) && area.GetWidth() + area.GetHeight() >= px(1000));
  draw_messages(ui, area, roomy, picture);
  if (!pointed || ui.session.shows_surface()) return;

  const ImVec2 pointer = ImGui::GetIO().MousePos;
  if (ui.session.view().is("view.tool", "probe")) {
    paint_hover_card(cell_readouts(ui.session, view.point(pointer)));
  } else if (ImGui::GetIO().MouseSource != ImGuiMouseSource_TouchScreen) {
    canvas().AddCircle(pointer, radius * static_cast<float>(ui.session.view().number("view.brush_size")),
                       IM_COL32(255, 255, 255, 150), 0, px(1));
  }
}

}  // namespace ionfront
