// A quantity along the probe's ray.
#include "plot.hpp"
#include "ui.hpp"

namespace ionfront {
namespace {

std::vector<Point> profile_of(const Experiment& experiment, const Run* run, const Quantity& shown) {
  if (run == nullptr || run->picture() == nullptr) return {};
  // A pinned one-star run has no ray that starts from another star.
  if (!run->picture()->square && experiment.probe_start() != Point{}) return {};
  return along_probe(experiment, *run->picture(), shown);
}

PlotAxis value_axis(const Quantity& shown, bool logarithmic, const std::vector<Point>& own,
                    const std::vector<Point>& pinned) {
  const bool fraction = shown.unit.empty();
  double most = fraction ? 1 : 0;
  double least = logarithmic ? std::numeric_limits<double>::infinity() : 0;
  for (const auto* points : {&own, &pinned}) {
    for (const Point& point : *points) {
      most = std::max(most, point.y);
      if (!logarithmic || point.y > 0) least = std::min(least, point.y);
    }
  }
  if (most <= 0 && least >= 0) most = 1;
  const std::string title = text("axis.probe") + (fraction ? "" : " (" + std::string(shown.unit) + ")");
  if (!logarithmic) return {{least - 0.04 * (most - least), most + 0.04 * (most - least)}, false, 1, title};
  const double top = std::ceil(std::log10(most > 0 ? most : 1) - 1e-9);
  const double bottom = std::clamp(std::floor(std::log10(least)), top - 8, top - 1);
  return {{std::pow(10.0, bottom), 1.2 * std::pow(10.0, top)}, true, 1, title};
}

}  // namespace

void draw_profile_plot(Ui& ui, ImRect area) {
  ui.shows_probe_plot = ui.shows_probe_plot || ImGui::IsRectVisible(area.Min, area.Max);
  const Record& view = ui.experiment.view();
  const std::string word = ui.control("view.profile_plot").value;
  if (word == "spectrum") return draw_spectrum_plot(ui, area);
  const Quantity& shown = quantity_in(ui.experiment.settings(), word);
  const std::vector<Point> own = profile_of(ui.experiment, &ui.experiment.run(), shown);
  const std::vector<Point> pinned = profile_of(ui.experiment, ui.experiment.pinned(), shown);
  if (own.empty()) return;
  const Grid& grid = ui.experiment.steady_setup().settings->grid;
  const double edge = std::max({ui.experiment.comparison().plot_radius(ui.experiment.run()), own.back().x,
                                pinned.empty() ? 0 : pinned.back().x});
  const std::string distance =
      ui.experiment.has_many_stars()
          ? text("axis.from_star", {{"number", std::to_string(ui.experiment.chosen_star() + 1)}})
          : text("axis.radius");
  const auto innermost = view.flag("view.log_radius") ? std::optional(grid.centre(0)) : std::nullopt;
  const Plot plot("plot:profile", area, quantity_axis(distance, Dimension::length, edge, innermost),
                  value_axis(shown, view.flag("view.log_value"), own, pinned));
  if (!pinned.empty()) plot.line(pinned, {"", colours().pinned});
  plot.line(own, {"", colours().accent_fill});

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Point& point = nearest_cell(own, pointer->x);
  plot.dot(point, colours().handle);
  std::vector<Readout> rows{{distance, readable(point.x, Dimension::length, 4)},
                            {shown.title(), shown.readable(point.y)}};
  if (!pinned.empty())
    rows.push_back({text("plot.pinned"), shown.readable(nearest_cell(pinned, pointer->x).y)});
  paint_hover_card(rows, text("quantity." + std::string(shown.name) + ".help"));
}

}  // namespace ionfront
