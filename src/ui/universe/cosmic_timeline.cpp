// The universe's clock, the redshifts along its timeline, and the light cone above that.
#include "app/picture/image/ticks.hpp"
#include "render/universe/universe_drawing.hpp"
#include "text/numbers.hpp"
#include "ui/landmarks.hpp"
#include "ui/tooltips.hpp"
#include "universe_parts.hpp"

namespace ionfront {
namespace {

float pixel_of_time(ImRect box, Range times, double time) {
  return ImFloor(ImLerp(box.Min.x, box.Max.x, static_cast<float>(share_of(times, false, time))));
}

/// The latest first, where they are farthest apart, and then each that still has room.
void paint_redshift_ticks(ImRect box, Range times, float y) {
  ImFont* font = theme().small;
  float free_until = FLT_MAX;
  for (int redshift = 0; redshift <= static_cast<int>(Universe::first_redshift); ++redshift) {
    const double time = time_at_redshift(redshift);
    if (time > times.max * (1 + 1e-9) || time < times.min) continue;
    const float x = pixel_of_time(box, times, time);
    const std::string label = (free_until == FLT_MAX ? "z = " : "") + std::to_string(redshift);
    const float width = text_size(font, label).x;
    const float left = std::min(x - width / 2, box.Max.x + px(9) - width);
    if (left + width > free_until) continue;
    canvas().AddRectFilled({x, y}, {x + px(1), y + px(4)}, colours().muted);
    free_until = paint_text(font, {left, y + px(3)}, anchor::top_left, colours().muted, label).Min.x - px(10);
  }
}

}  // namespace

void draw_cone_strip(Ui& ui, ImRect box, Range times, float ticks_y) {
  mark("light_cone", box);
  canvas().AddRectFilled(box.Min, box.Max, colours().field);
  paint_redshift_ticks(box, times, ticks_y);
  const Experiment& experiment = ui.experiment;
  const Picture* picture = experiment.run().picture();
  const bool would_tell = ui.awaits_prediction() && ui.controller.tutor->step().task.key == "time";
  if (picture == nullptr || would_tell) return;
  // Each has the colours of the key, which for the cube is that of the lit gas.
  const ColourScale scale = experiment.shows_surface()
                                ? ColourScale{&lit_gas(), lit_gas().range(experiment.settings(), {})}
                                : experiment.comparison().colours(picture->image());
  ui.draw_with_gl([run = universe_of(experiment.run()).charted(), scale, times,
                   where = place_image(box, box.GetBL(), {box.GetWidth(), box.GetHeight()})](
                      Renderer& renderer) { draw_light_cone(renderer, *run, scale, times, where); });
}

Track draw_cosmic_clock(Ui& ui, ImRect area, ImRect row) {
  const Experiment& experiment = ui.experiment;
  const Range times{0, experiment.settings().end_time};
  const bool has_cone = row.Min.y - area.Min.y > px(30);
  const bool is_narrow = area.GetWidth() < px(620);
  const std::string redshift = "z = " + redshift_text(experiment.time());
  const std::string age = text("cosmos.age", {{"age", age_text(experiment.time())}});
  const ImVec2 middle = row.GetCenter();

  Track track{{row.Min.x + px(is_narrow ? 4 : 12), area.Min.y, row.Max.x, area.Max.y}, area.Max.y - px(28)};
  if (is_narrow && !has_cone) {
    paint_text(theme().small, {middle.x, area.Max.y - px(3)}, anchor::bottom, colours().text,
               fitted(theme().small, redshift + " · " + age_text(experiment.time()), row.GetWidth() + px(16)));
    track.y = ImFloor(middle.y) - px(8);
    return track;
  }
  const ImVec2 clock{is_narrow ? middle.x : row.Max.x, middle.y};
  paint_text(theme().bold, clock + px(0, 1), is_narrow ? anchor::bottom : anchor::bottom_right, colours().text,
             redshift);
  paint_text(theme().small, clock, is_narrow ? anchor::top : anchor::top_right, colours().muted, age);
  if (is_narrow) {
    track = {{area.Min.x + px(4), area.Min.y, area.Max.x - px(4), row.Min.y}, row.Min.y - px(15)};
  } else {
    track.box.Max.x -= px(112);
  }

  const float inset = px(theme().touch ? 11 : 9);  // the slider's
  const ImRect cone{track.box.Min.x + inset, area.Min.y + px(is_narrow ? 5 : 9), track.box.Max.x - inset,
                    track.y - px(is_narrow ? 3 : 7)};
  if (!has_cone) {
    paint_redshift_ticks(cone, times, track.y + px(5));
    return track;
  }
  draw_cone_strip(ui, cone, times, track.y + px(is_narrow ? 3 : 5));
  const float now = pixel_of_time(cone, times, experiment.time());
  canvas().AddRectFilled({now - px(2), cone.Min.y}, {now + px(2), cone.Max.y}, stage_backing);
  canvas().AddRectFilled({now - px(1), cone.Min.y}, {now + px(1), track.y}, stage_ink);
  if (is_narrow) return track;

  const ImRect title{area.Min.x + px(17), cone.Min.y, track.box.Min.x, row.Min.y};
  const float below = paint_text(theme().bold, title.Min, anchor::top_left, colours().text, text("cone")).Max.y;
  if (below + theme().small->FontSize <= title.Max.y + px(6))
    paint_text(theme().small, {title.Min.x, below}, anchor::top_left, colours().muted, text("cone.detail"));
  offer_tip("light_cone:title", title, text("cone.help"));
  return track;
}

}  // namespace ionfront
