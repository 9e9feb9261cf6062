// Play, step, restart, the scrubber, the clock and the speed.
#include "text/numbers.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

void draw_scrubber(Ui& ui, ImRect box, float y) {
  Experiment& experiment = ui.experiment;
  const Settings& settings = experiment.settings();
  for (const PlacedStar& star : settings.stars) {
    // A birth is marked above the track, and a death below it.
    for (const auto& [time, side] :
         {std::pair(star.birth, -1.0F), std::pair(star.birth + star.lifetime, 1.0F)}) {
      const float x =
          ImLerp(box.Min.x + px(9), box.Max.x - px(9), static_cast<float>(time / settings.end_time));
      if (time > 0 && time < settings.end_time)
        canvas().AddLine({x, y}, {x, y + side * px(9)}, side < 0 ? colours().accent : colours().muted, px(1));
    }
  }
  if (settings.lifetime < settings.end_time && geometry_of(settings) == Geometry::polar) {
    const float x =
        ImLerp(box.Min.x + px(9), box.Max.x - px(9), static_cast<float>(settings.lifetime / settings.end_time));
    canvas().AddLine({x, y - px(9)}, {x, y + px(9)}, colours().muted, px(1));
    if (y > box.Min.y + px(22))
      paint_text(theme().small, {x, y - px(9)}, anchor::bottom, colours().muted, text("timeline.death"));
  }
  const Slide slide = slider("timeline", box, y, experiment.time() / settings.end_time);
  if (slide.position) {
    ui.hold_gesture();
    if (experiment.playing()) experiment.pause();
    const double time = *slide.position * settings.end_time;
    if (time != experiment.time()) experiment.seek(time);
  }
  if (slide.nudge != 0) experiment.step(slide.nudge);
}

void draw_speed(Ui& ui, ImRect box) {
  std::vector<Choice> speeds;
  for (const char* speed : {"0.1", "0.25", "0.5", "1", "2", "4"})
    speeds.push_back({speed, localised(speed) + "×"});
  const Value& speed = ui.experiment.view()["view.speed"];
  if (const auto picked = dropdown("view.speed", box, readable_number(speed.number, 2) + "×", speeds,
                                   speed.text, Look::plain)) {
    ui.experiment.set("view.speed", *picked);
  }
}

}  // namespace

void draw_timeline(Ui& ui, ImRect area) {
  canvas().AddRectFilled(area.Min, area.Max, colours().panel, px(10));
  const bool narrow = area.GetWidth() < px(620);
  const float y = ImFloor(std::max(area.GetCenter().y, area.Max.y - px(26)));
  float left = area.Min.x + px(narrow ? 2 : 8);
  float right = area.Max.x - px(narrow ? 2 : 8);
  const auto add_button = [&](const char* name, Icon icon) {
    command_button(ui, name, box_at({left, y}, px(44, 44), anchor::left), icon);
    left += px(44);
  };
  add_button("play", ui.experiment.playing() ? Icon::pause : Icon::play);
  add_button("restart", Icon::restart);
  if (!narrow) add_button("step_back", Icon::step_back);
  add_button("step", Icon::step);

  const float speed_width =
      ImFloor(text_size(theme().bold, readable_number(ui.experiment.view().number("view.speed"), 2) + "×").x) +
      px(32);
  draw_speed(ui, box_at({right, y}, {speed_width, px(44)}, anchor::right));
  right -= speed_width + px(narrow ? 4 : 14);
  if (ui.experiment.is_universe()) {
    const Track track = draw_cosmic_clock(ui, area, {left, y - px(22), right, y + px(22)});
    return draw_scrubber(ui, track.box, track.y);
  }
  const std::string clock = clock_text(ui.experiment);
  if (narrow) {
    paint_text(theme().small, {(left + right) / 2, area.Max.y - px(3)}, anchor::bottom, colours().text, clock);
  } else {
    paint_text(theme().bold, {right, y}, anchor::right, colours().text, clock);
    if (ui.experiment.view().number("view.slow_start") > 1)
      paint_text(theme().small, {right, y + px(8)}, anchor::top_right, colours().muted,
                 text("timeline.slow_start"));
    right -= px(160);
  }
  draw_scrubber(ui, {left + px(narrow ? 4 : 12), area.Min.y, right, area.Max.y}, narrow ? y - px(8) : y);
}

}  // namespace ionfront
