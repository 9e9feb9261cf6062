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

struct ProfileCurve {
  std::vector<Point> points;
  Pen pen;
};

/// An ion comes with the other stages of its metal, but for those of which there is next to none.
std::vector<ProfileCurve> curves_of(const Experiment& experiment, const Quantity& shown) {
  if (!shown.ion)
    return {{profile_of(experiment, &experiment.run(), shown), {shown.title(), colours().accent_fill}}};
  constexpr std::array<std::uint32_t, 6> stage_colours{0x999999, 0xD55E00, 0x3D9BD9,
                                                       0xCC79A7, 0xE69F00, 0x8E7CF0};
  std::vector<ProfileCurve> curves;
  const std::uint32_t* colour = stage_colours.data();
  for (const Quantity& stage : stages_of_metal(*shown.ion)) {
    ProfileCurve curve{profile_of(experiment, &experiment.run(), stage),
                       {std::string(metal_ions[*stage.ion]), ink(rgb(*colour++))}};
    const auto counts = [](const Point& point) { return point.y > 1e-4; };
    if (&stage == &shown || std::any_of(curve.points.begin(), curve.points.end(), counts))
      curves.push_back(std::move(curve));
  }
  return curves;
}

PlotAxis value_axis(const Quantity& shown, bool logarithmic, const std::vector<ProfileCurve>& curves) {
  const bool fraction = shown.unit.empty();
  double most = fraction ? 1 : 0;
  double least = logarithmic ? std::numeric_limits<double>::infinity() : 0;
  for (const ProfileCurve& curve : curves) {
    for (const Point& point : curve.points) {
      most = std::max(most, point.y);
      if (!logarithmic || point.y > 0) least = std::min(least, point.y);
    }
  }
  if (most <= 0 && least >= 0) most = 1;
  const std::string title =
      text(shown.ion ? "ion.axis" : "axis.probe") + (fraction ? "" : " (" + std::string(shown.unit) + ")");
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
  if (word == "lines") return draw_lines_plot(ui, area);
  const Quantity& shown = quantity_in(ui.experiment.settings(), view, word);
  std::vector<ProfileCurve> curves = curves_of(ui.experiment, shown);
  if (curves[0].points.empty()) return;
  if (std::vector<Point> pinned = profile_of(ui.experiment, ui.experiment.pinned(), shown); !pinned.empty()) {
    const std::string ion = shown.ion ? " " + std::string(metal_ions[*shown.ion]) : "";
    curves.push_back({std::move(pinned), {text("plot.pinned") + ion, colours().pinned}});
  }
  const Grid& grid = ui.experiment.steady_setup().settings->grid;
  double edge = ui.experiment.comparison().plot_radius(ui.experiment.run());
  std::vector<Pen> pens;
  for (const ProfileCurve& curve : curves) {
    edge = std::max(edge, curve.points.back().x);
    if (shown.ion) pens.push_back(curve.pen);
  }
  const std::string distance =
      ui.experiment.has_many_stars()
          ? text("axis.from_star", {{"number", std::to_string(ui.experiment.chosen_star() + 1)}})
          : text("axis.radius");
  const auto innermost = view.flag("view.log_radius") ? std::optional(grid.centre(0)) : std::nullopt;
  const Plot plot("plot:profile", area, quantity_axis(distance, Dimension::length, edge, innermost),
                  value_axis(shown, view.flag("view.log_value"), curves), pens);
  for (std::size_t i = curves.size(); i-- > 0;) plot.line(curves[i].points, curves[i].pen);

  const auto pointer = plot.hovered();
  if (!pointer) return;
  const Point& point = nearest_cell(curves[0].points, pointer->x);
  shown.ion ? plot.vertical(point.x, colours().muted) : plot.dot(point, colours().handle);
  std::vector<Readout> rows{{distance, readable(point.x, Dimension::length, 4)}};
  for (const ProfileCurve& curve : curves)
    rows.push_back({curve.pen.label, shown.readable(nearest_cell(curve.points, pointer->x).y)});
  paint_hover_card(rows, text("quantity." + std::string(shown.name) + ".help"));
}

}  // namespace ionfront
