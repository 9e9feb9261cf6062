// What lies over a slice of the universe: its galaxies, its scale and the control that moves it.
#include "app/charts/familiar.hpp"
#include "app/picture/image/ticks.hpp"
#include "text/numbers.hpp"
#include "ui/landmarks.hpp"
#include "universe_parts.hpp"

namespace ionfront {
namespace {

constexpr double flare_time = 22 * megayear;
constexpr ImU32 galaxy_ink = IM_COL32(255, 255, 255, 255), galaxy_glow = IM_COL32(255, 244, 214, 255);

/// A cube, and the slice in it.
void paint_depth_icon(ImVec2 centre, float depth) {
  const auto square_at = [&](float height) {
    const ImVec2 middle = centre + ImVec2(0, (0.5F - height) * px(14));
    return std::array{middle + px(-10, 3), middle + px(-4, -3), middle + px(10, -3), middle + px(4, 3)};
  };
  const auto bottom = square_at(0);
  const auto top = square_at(1);
  canvas().AddConvexPolyFilled(square_at(depth).data(), 4, colours().accent_fill);
  for (const auto& square : {bottom, top})
    canvas().AddPolyline(square.data(), 4, colours().muted, ImDrawFlags_Closed, theme().scale);
  for (const std::size_t corner : {0U, 2U, 3U})
    canvas().AddLine(bottom[corner] - ImVec2(0.5F, 0.5F), top[corner] - ImVec2(0.5F, 0.5F), colours().muted,
                     theme().scale);
}

ImRect draw_slice_scale(const StageView& view, const Picture& picture) {
  const double longest = std::min(px(130), 0.22F * view.area.GetWidth()) / view.pixels_per_cm;
  const double unit = shown_unit(Dimension::length, longest).size;
  const double length = round_step(longest / unit / 2.5) * unit;
  const std::string today = readable(length, Dimension::length, 3);
  const std::string then = readable(length / (1 + picture.square->redshift), Dimension::length, 2);
  const bool is_narrow = view.area.GetWidth() < px(480);
  const std::string years = is_narrow ? "" : in_light_years(length);
  return draw_cosmic_scale(
      view, picture, text("cosmos.scale", {{"today", years.empty() ? today : years + " (" + today + ")"}}),
      text("cosmos.scale.then", {{"then", then}}), static_cast<float>(length * view.pixels_per_cm));
}

}  // namespace

float galaxy_radius(const Galaxy& galaxy, const StageView& view) {
  const float stage = std::min(view.area.GetWidth(), view.area.GetHeight()) / px(600);
  return theme().scale * std::clamp(stage, 0.65F, 1.3F) *
         (1.1F + 0.55F * static_cast<float>(std::log(galaxy.light)));
}

void paint_galaxy_mark(ImVec2 place, float radius, double age, float strength) {
  const auto flare = static_cast<float>(std::max(1 - age / flare_time, 0.0));
  if (flare > 0)
    canvas().AddCircleFilled(place, radius * (1.5F + 3 * flare), faded(galaxy_glow, 0.3F * flare * strength));
  canvas().AddCircleFilled(place, radius + theme().scale,
                           faded(stage_backing, 0.4F * strength));  // for pale gas
  canvas().AddCircleFilled(place, radius, faded(galaxy_ink, strength));
}

ImRect draw_cosmic_scale(const StageView& view, const Picture& picture, const std::string& first,
                         const std::string& second, float bar) {
  ImFont* font = theme().small;
  const std::string words = first + " · " + second;
  const float indent = bar > 0 ? bar + px(10) : 0;
  const float room = view.area.GetWidth() - px(view.area.GetWidth() < px(440) ? 28 : 80) - indent;
  const ImVec2 size = text_size(font, words, room);
  ImRect box = box_at(view.area.GetBL() + px(6, -3), size + ImVec2(indent, 0) + px(16, 4), anchor::bottom_left);
  canvas().AddRectFilled(box.Min, box.Max, faded(stage_backing, 0.6F), px(7));
  const ImVec2 from{box.Min.x + px(8), ImFloor(box.GetCenter().y)};
  paint_text(font, from + ImVec2(indent, 0), anchor::left, stage_ink, words, room);
  if (bar > 0) {
    const ImVec2 to = from + ImVec2(bar, 0);
    canvas().AddLine(from, to, stage_ink, 1.5F * theme().scale);
    for (const ImVec2 end : {from, to})
      canvas().AddLine(end - px(0, 5), end + px(0, 5), stage_ink, 1.5F * theme().scale);
    mark("scale:bar", {from - px(0, 5), to + px(0, 5)});
  }
  mark_readable("scale", box);
  if (!picture.is_preview) return box;
  const ImRect tag = paint_tag(box.Min - px(0, 4), anchor::bottom_left, stage_accent,
                               text("cosmos.rough", {{"cells", std::to_string(picture.square->grid.side)}}));
  mark_readable("rough", tag);
  box.Add(tag);
  return box;
}

void draw_depth_control(Ui& ui, ImRect box) {
  Experiment& experiment = ui.experiment;
  const double depth = experiment.view().number("view.depth");
  const float y = ImFloor(box.GetCenter().y);
  canvas().AddRectFilled(box.Min, box.Max, colours().field, px(7));
  paint_depth_icon({box.Min.x + px(19), y}, static_cast<float>(depth));
  box.Min.x += px(38);
  if (box.GetWidth() > px(170))
    box.Min.x =
        paint_text(theme().body, {box.Min.x, y}, anchor::left, colours().text, text("cosmos.depth")).Max.x +
        px(10);
  box.Max.x -= px(10);
  const Slide slide = slider("stage:view.depth", box, y, depth);
  if (slide.position && std::abs(*slide.position - depth) > 1e-3)
    experiment.set_view_number("view.depth", *slide.position, 3);
  if (slide.nudge != 0) ui.controller.command(slide.nudge > 0 ? "probe_forward" : "probe_back");
}

std::vector<ImRect> draw_over_universe(Ui& ui, const StageView& view, const Picture& picture) {
  // In some fields a bubble is as dark as the stage.
  const double edge = picture.image().radius;
  canvas().AddRect(view.pixel({-edge, edge}) - px(1, 1), view.pixel({edge, -edge}) + px(1, 1),
                   faded(stage_muted, 0.5F));
  for (const auto& [galaxy, nearness] : galaxies_near_slice(ui.experiment, picture)) {
    const auto strength = static_cast<float>(std::min(2 * nearness, 1.0));
    if (galaxy.birth < picture.goal.time) {
      paint_galaxy_mark(view.pixel({galaxy.place.x, galaxy.place.y}), galaxy_radius(galaxy, view),
                        picture.goal.time - galaxy.birth, strength);
    }
  }
  return {draw_slice_scale(view, picture)};
}

}  // namespace ionfront
