// The stars on the stage, and dragging them.
#include "app/controls/star_editing.hpp"
#include "scenario/square/square_warnings.hpp"
#include "text/numbers.hpp"
#include "ui/landmarks.hpp"
#include "ui/stage.hpp"

namespace ionfront {
namespace {

/// Brighter at the middle, and fading to nothing at `radius`.
void paint_glow(ImVec2 centre, float radius) {
  constexpr int layers = 9;
  for (int layer = layers; layer > 0; --layer)
    canvas().AddCircleFilled(centre, radius * static_cast<float>(layer) / layers,
                             IM_COL32(255, 255, 220, 70 - 7 * layer));
}

ImRect paint_star(ImVec2 centre, float size, bool shines, bool is_born) {
  if (shines) {
    paint_glow(centre, 3.6F * size);
    canvas().AddCircleFilled(centre, size, IM_COL32_WHITE);
  } else if (is_born) {
    canvas().AddCircleFilled(centre, px(3.5F), stage_backing);
    canvas().AddCircleFilled(centre, px(2.2F), stage_muted);
  } else {
    canvas().AddCircle(centre, px(4), stage_backing, 0, px(3));
    canvas().AddCircle(centre, px(4), stage_muted, 0, theme().scale);
  }
  return box_at(centre, px(14, 14), anchor::centre);
}

/// Early on a real front lags behind, because its light takes time to arrive.
std::optional<ImRect> paint_light_speed_note(const StageView& view, const Picture& picture) {
  const double error = picture.light_speed_error;
  if (error < tolerable_light_speed_error || picture.bubbles.count == 0) return std::nullopt;
  const std::string words =
      text(error < 0.5 ? "stars.light_speed" : "stars.light_speed.far", {{"share", percent(error, 1)}});
  const float wrap = std::min(view.area.GetWidth() - px(90), px(520));
  const ImRect box = box_at(view.area.GetBL() + px(6, -48), text_size(theme().small, words, wrap) + px(16, 8),
                            anchor::bottom_left);
  canvas().AddRectFilled(box.Min, box.Max, stage_backing, px(7));
  paint_text(theme().small, box.Min + px(8, 4), anchor::top_left, stage_accent, words, wrap);
  mark("light_speed", box);
  return box;
}

}  // namespace

std::vector<ImRect> draw_stars(const Ui& ui, const StageView& view, const Picture& picture) {
  const std::vector<PlacedStar>& stars = ui.experiment.settings().stars;
  const double time = picture.solution.time;
  double brightest = 0;
  for (const PlacedStar& star : stars) brightest = std::max(brightest, star.photon_rate);
  const float largest = std::clamp(std::min(view.area.GetWidth(), view.area.GetHeight()) / 130, px(3), px(5));

  std::vector<ImRect> taken;
  for (std::size_t i = 0; i < stars.size(); ++i) {
    const ImVec2 centre = view.pixel({stars[i].x, stars[i].y});
    if (!view.area.Contains(centre)) continue;
    const auto share = static_cast<float>(std::max(std::pow(stars[i].photon_rate / brightest, 0.2), 0.5));
    taken.push_back(paint_star(centre, share * largest, still_shines(stars[i], time), time >= stars[i].birth));
    mark("star:" + std::to_string(i), taken.back());
    if (i != ui.experiment.chosen_star() || ui.experiment.tool() != "star" || ui.is_for_file()) continue;
    canvas().AddCircle(centre, px(13), stage_backing, 0, px(4));
    canvas().AddCircle(centre, px(13), IM_COL32_WHITE, 0, 1.8F * theme().scale);
  }
  if (const auto note = paint_light_speed_note(view, picture)) taken.push_back(*note);
  return taken;
}

void drag_star(Ui& ui, const StageView& view) {
  Experiment& experiment = ui.experiment;
  const Point pointer = view.point(ImClamp(ImGui::GetIO().MousePos, view.area.Min, view.area.Max));
  ui.hold_gesture();
  const bool succeeded = ui.controller.attempt([&] {
    Notes notes;
    if (ui.star_from_pointer) {
      // A tap chooses a star, and does not nudge it.
      if (!ImGui::IsMouseDragPastThreshold(0, px(4))) return;
      notes = move_star(experiment, experiment.chosen_star(),
                        {pointer.x + ui.star_from_pointer->x, pointer.y + ui.star_from_pointer->y});
    } else if (const auto held = star_near(experiment, pointer, 1.3 * grabbing_reach() / view.pixels_per_cm)) {
      choose_star(experiment, *held);
      const PlacedStar star = experiment.has_many_stars() ? experiment.settings().stars[*held] : PlacedStar{};
      ui.star_from_pointer = {star.x - pointer.x, star.y - pointer.y};
    } else {
      notes = add_star(experiment, pointer);
      ui.star_from_pointer = Point{};
    }
    if (!notes.empty()) ui.controller.warn(notes);
  });
  if (!succeeded) ui.drag = Ui::Drag::cancelled;
}

}  // namespace ionfront
