// The run beside what has been measured: its neutral fraction against redshift, and its Thomson depth.
#include "app/charts/universe/observations.hpp"
#include "app/picture/image/ticks.hpp"
#include "text/numbers.hpp"
#include "ui/landmarks.hpp"
#include "ui/plot.hpp"
#include "ui/tooltips.hpp"
#include "universe_parts.hpp"

namespace ionfront {
namespace {

constexpr double earliest_plotted = 13;  // the observations begin here
constexpr double latest_plotted = 5;     // unless the run goes on
constexpr Range gauged_depths{0.02, 0.1};

ImU32 observed_ink(Observation::Light seen_in) {
  const bool quasars = seen_in == Observation::Light::quasars;
  return ink(rgb(theme().is_light ? (quasars ? 0x0B69B7 : 0x9A3FB0) : (quasars ? 0x7CCBF7 : 0xDDA4F0)));
}

std::vector<Point> neutral_curve(std::span<const CosmicMoment> history) {
  std::vector<Point> points;
  for (const CosmicMoment& moment : history) points.push_back({moment.redshift, 1 - moment.ionised.volume});
  return points;
}

/// Two at one redshift are set a little apart, or one's error bar would hide the other's.
ImVec2 observed_pixel(const Plot& plot, const Observation& observation) {
  float shift = 0;
  for (const Observation& other : observations()) {
    if (&other != &observation && other.redshift() == observation.redshift())
      shift = &other < &observation ? -px(2) : px(2);
  }
  return ImFloor(plot.pixel({observation.redshift(), observation.neutral})) + ImVec2(shift, 0);
}

void paint_observation(const Plot& plot, const Observation& observation, float emphasis) {
  const ImU32 colour = faded(observed_ink(observation.light), emphasis);
  const ImVec2 place = observed_pixel(plot, observation);
  const float width = 1.2F * theme().scale;
  const auto level = [&](double neutral) { return ImVec2(place.x, plot.pixel({0, neutral}).y); };
  const ImU32 bar = faded(colour, 0.75F * emphasis);
  canvas().AddLine(level(observation.neutral - observation.below),
                   level(observation.neutral + observation.above), bar, width);
  canvas().AddLine({plot.pixel({observation.redshifts.min, 0}).x, place.y},
                   {plot.pixel({observation.redshifts.max, 0}).x, place.y}, bar, width);
  const ImVec2 centre = place + ImVec2(0.5F, 0.5F);
  if (observation.kind != Observation::Kind::measured) {
    const float way = observation.kind == Observation::Kind::upper_limit ? 1 : -1;
    const ImVec2 tip = centre + ImVec2(0, way * px(15));
    canvas().AddLine(place - px(4, 0), place + px(4, 0), colour, 1.5F * width);
    canvas().AddLine(place, place + ImVec2(0, way * px(10)), colour, width);
    canvas().AddTriangleFilled(tip, tip - px(4, 7) * way, tip + px(4, -7) * way, colour);
  } else if (observation.light == Observation::Light::quasars) {
    canvas().AddCircleFilled(centre, 3.4F * theme().scale, colour);
  } else {
    canvas().AddRectFilled(centre - px(3, 3), centre + px(3, 3), colour);
  }
}

/// Null unless the pointer is near one.
const Observation* pointed_observation(const Plot& plot) {
  if (!ImGui::IsWindowHovered()) return nullptr;
  const Observation* nearest = nullptr;
  float least = 2 * grabbing_reach() * grabbing_reach();
  for (const Observation& observation : observations()) {
    const float gap = ImLengthSqr(observed_pixel(plot, observation) - ImGui::GetIO().MousePos);
    if (gap < least) std::tie(nearest, least) = std::pair(&observation, gap);
  }
  return nearest;
}

void credit_observation(const Observation& observation, const CosmicRun* run) {
  std::vector<Readout> rows{{text("history.redshift"), observation.redshift_text()},
                            {text("history.observed"), observation.value_text()}};
  if (run != nullptr && run->is_complete()) {
    const auto value_at_redshift = [&](double redshift) {
      const double neutral = neutral_at(run->history(), redshift);
      return neutral < 0.01 ? text("cosmos.under", {{"value", readable_number(0.01)}})
                            : readable_number(neutral, 2, true);
    };
    const auto [late, early] = observation.redshifts;
    std::string value = value_at_redshift(late);
    if (early > late) value = text("cosmos.span", {{"from", value}, {"to", value_at_redshift(early)}});
    rows.push_back({text(run->is_rough() ? "plot.preview" : "plot.this_run"), value});
  }
  const bool quasars = observation.light == Observation::Light::quasars;
  paint_hover_card(rows, text(quasars ? "history.from_quasars" : "history.from_galaxies",
                              {{"authors", std::string(observation.authors)}}));
}

std::shared_ptr<const CosmicRun> charted_of(const Run* run) {
  return run != nullptr ? universe_of(*run).charted() : nullptr;
}

}  // namespace

void draw_history_plot(Ui& ui, ImRect area) {
  const Experiment& experiment = ui.experiment;
  const UniverseSolver& solver = universe_of(experiment.run());
  const auto run = solver.charted();
  const auto pinned = charted_of(experiment.pinned());
  const Pen now{text(run && run->is_rough() ? "plot.preview" : "plot.this_run"), colours().accent_fill};
  const Pen pin{text("plot.pinned"), colours().pinned, Pen::Kind::dashed};
  const Pen before{text("history.before"), colours().muted, Pen::Kind::dashed};
  // In a lesson the pinned run is the one to compare with.
  const bool has_before = !solver.history_before().empty() && !ui.is_for_file() && !ui.controller.tutor;
  const Range redshifts{earliest_plotted,
                        std::clamp(redshift_at_time(experiment.settings().end_time), 0.0, latest_plotted)};
  const Plot plot("plot:history", area, {redshifts, false, 1, text("history.axis")},
                  {{0, 1}, false, 1, text("history.neutral")},
                  {{text("history.quasars"), observed_ink(Observation::Light::quasars), Pen::Kind::round},
                   {text("history.galaxies"), observed_ink(Observation::Light::galaxies), Pen::Kind::square}});

  // The curves are named in the corner that none of them reaches, so that the plot keeps its size.
  ImVec2 name = plot.frame().GetBL() + px(6, -2);
  const auto add_curve = [&](std::span<const CosmicMoment> history, const Pen& pen) {
    plot.line(neutral_curve(history), pen);
    const ImRect words =
        paint_text(theme().small, name + px(18, 0), anchor::bottom_left, colours().text, pen.label);
    const ImVec2 start{name.x, ImFloor(words.GetCenter().y)};
    const bool dashed = pen.kind == Pen::Kind::dashed;
    paint_dashed({start, start + px(14, 0)}, pen.colour, (dashed ? 1.4F : 2.2F) * theme().scale,
                 px(dashed ? 3 : 40));
    name.y = words.Min.y;
  };
  const Observation* pointed = ui.is_for_file() ? nullptr : pointed_observation(plot);
  for (const Observation& observation : observations()) {
    paint_observation(plot, observation, pointed == nullptr || pointed == &observation ? 1 : 0.5F);
    landmarks()["observation:" + std::to_string(&observation - observations().data())] =
        box_at(observed_pixel(plot, observation), px(45, 45), anchor::centre);
  }
  if (has_before) add_curve(solver.history_before(), before);
  if (pinned) add_curve(pinned->history(), pin);
  if (run) add_curve(run->history(), now);

  const Picture* picture = experiment.run().picture();
  if (picture != nullptr && picture->square->redshift <= earliest_plotted) {
    const Point moment{picture->square->redshift, 1 - solver.mean_ionised().volume};
    plot.vertical(moment.x, faded(colours().accent_fill, 0.35F));
    plot.dot(moment, colours().accent_fill);
  }
  if (pointed != nullptr) credit_observation(*pointed, run.get());
}

void draw_thomson_gauge(const Ui& ui, ImRect area) {
  ImFont* font = theme().small;
  const auto run = charted_of(&ui.experiment.run());
  const std::optional<double> depth = run ? run->thomson_depth() : std::nullopt;
  offer_tip("thomson", area, text("thomson.help"));
  const ImRect title = paint_text(theme().bold, area.Min, anchor::top_left, colours().text, text("thomson"));
  const ImRect value = paint_text(theme().bold, area.GetTR(), anchor::top_right, colours().accent,
                                  depth ? readable_number(*depth, 2, true) : "…");
  if (depth && run->is_rough())
    paint_text(font, value.GetBL() - px(6, 1), anchor::bottom_right, colours().muted, text("cosmos.roughly"));

  const float y = title.Max.y + px(14);
  const auto x_of = [&](double each) {
    const auto share = static_cast<float>(std::clamp(share_of(gauged_depths, false, each), 0.0, 1.0));
    return ImFloor(ImLerp(area.Min.x, area.Max.x, share));
  };
  canvas().AddRectFilled({area.Min.x, y - px(2)}, {area.Max.x, y + px(2)}, colours().track, px(2));
  for (const double errors : {2, 1}) {
    canvas().AddRectFilled({x_of(planck_depth - errors * planck_depth_error), y - px(6)},
                           {x_of(planck_depth + errors * planck_depth_error), y + px(6)},
                           faded(observed_ink(Observation::Light::quasars), errors == 1 ? 0.55F : 0.18F),
                           px(3));
  }
  const float below = y + px(8);
  paint_text(font, {x_of(planck_depth), below}, anchor::top, colours().text,
             "Planck: " + readable_number(planck_depth, 2) + " ± " + readable_number(planck_depth_error, 1));
  paint_text(font, {area.Min.x, below}, anchor::top_left, colours().muted, readable_number(gauged_depths.min));
  paint_text(font, {area.Max.x, below}, anchor::top_right, colours().muted, readable_number(gauged_depths.max));

  // One that is off the scale points the way.
  const auto paint_needle = [&](double each, ImU32 colour) {
    const ImVec2 place{x_of(each), y};
    const float way = each < gauged_depths.min ? -1 : each > gauged_depths.max ? 1 : 0;
    if (way != 0)
      return canvas().AddTriangleFilled(place + px(5, 0) * way, place + px(-6, 7) * way, place - px(6, 7) * way,
                                        colour);
    canvas().AddCircleFilled(place, px(7), colours().panel);
    canvas().AddCircleFilled(place, px(5), colour);
  };
  if (const auto pinned = charted_of(ui.experiment.pinned()); pinned && pinned->thomson_depth())
    paint_needle(pinned->thomson_depth().value_or(0), colours().pinned);
  if (!depth) return;
  paint_needle(*depth, colours().accent_fill);
  paint_text(font, {area.Min.x, below + font->FontSize + px(2)}, anchor::top_left, colours().text,
             fitted(font, thomson_verdict_text(*depth), area.GetWidth() + px(10)));
}

}  // namespace ionfront
