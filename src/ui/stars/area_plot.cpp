// The ionised area of the plane against time, with the moments at which bubbles join.
#include "ui/plot.hpp"
#include "ui/ui.hpp"

namespace ionfront {
namespace {

/// It breaks where a bubble has run off the grid.
std::vector<Point> area_curve(const TimeSeries* series) {
  std::vector<Point> points;
  if (series == nullptr || series->moments.empty() || series->goal.settings->stars.empty()) return points;
  for (const Moment& moment : series->moments)
    points.push_back({moment.time, moment.bubbles.reach_edge ? NAN : moment.bubbles.area});
  return points;
}

/// Whether two stars that had a bubble each now share one.
bool have_joined(const PlaneBubbles& before, const PlaneBubbles& after) {
  for (std::size_t i = 0; i < after.of_star.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const bool were_apart =
          before.of_star[i] >= 0 && before.of_star[j] >= 0 && before.of_star[i] != before.of_star[j];
      if (were_apart && after.of_star[i] >= 0 && after.of_star[i] == after.of_star[j]) return true;
    }
  }
  return false;
}

}  // namespace

void draw_area_plot(Ui& ui, const TimeSeries& series, ImRect area) {
  const std::vector<Point> own = area_curve(&series);
  const std::vector<Point> pinned =
      area_curve(ui.experiment.pinned() != nullptr ? ui.experiment.pinned()->series() : nullptr);
  double top = std::pow(ui.experiment.settings().grid.radius / 10, 2);
  for (const auto* curve : {&own, &pinned}) {
    for (const Point& point : *curve) top = std::max(top, 1.1 * point.y);
  }
  const Unit& unit = shown_unit(Dimension::length, std::sqrt(top));
  const Pen line{text(series.is_preview ? "plot.preview" : "plot.this_run"), colours().accent_fill};
  const Pen joining{text("plot.joining"), colours().muted, Pen::Kind::dashed};
  const Pen kept{text("plot.pinned"), colours().pinned};
  std::vector<Pen> pens{line, joining};
  if (!pinned.empty()) pens.push_back(kept);
  const Plot plot(
      "plot:history", area,
      quantity_axis(text("axis.time"), Dimension::time, ui.experiment.settings().end_time),
      {{0, top}, false, unit.size * unit.size, text("axis.area", {{"unit", std::string(unit.symbol)}})}, pens);
  if (own.empty()) return plot.note(text("plot.working"));

  const std::vector<Moment>& moments = series.moments;
  for (std::size_t i = 1; i < moments.size(); ++i) {
    if (have_joined(moments[i - 1].bubbles, moments[i].bubbles))
      plot.line({{moments[i].time, 0}, {moments[i].time, top}}, joining);
  }
  if (!pinned.empty()) plot.line(pinned, kept);
  plot.line(own, line);
  const Picture* picture = ui.experiment.run().picture();
  if (picture != nullptr && picture->square && !picture->bubbles.reach_edge)
    plot.dot({picture->solution.time, picture->bubbles.area}, colours().handle);

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Moment& moment = moments[static_cast<std::size_t>(&nearest_cell(own, pointer->x) - own.data())];
  const std::string size = area_text(moment.bubbles.area);
  plot.vertical(moment.time, colours().muted);
  paint_hover_card(
      {{text("axis.time"), readable(moment.time, Dimension::time)},
       {text("readout.area"), moment.bubbles.reach_edge ? text("readout.over", {{"value", size}}) : size},
       {text("readout.bubbles"), std::to_string(moment.bubbles.count)}},
      text("readout.area.help"));
}

}  // namespace ionfront
