#include "preview_pictures.hpp"

#include <algorithm>

#include "gas/resampling.hpp"
#include "scenario/spectrum_table.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

struct PlotScale {
  Range range;
  bool is_logarithmic;

  /// Logarithmic if the positive values span a factor of ten, and then over no more than `decades`.
  static PlotScale around(const std::vector<double>& values, double decades) {
    Range range{HUGE_VAL, -HUGE_VAL};
    double least_positive = HUGE_VAL;
    for (const double value : values) {
      if (!(std::abs(value) < 1e300)) continue;
      range = {std::min(range.min, value), std::max(range.max, value)};
      if (value > 1e-300) least_positive = std::min(least_positive, value);
    }
    if (range.min >= 0 && range.max > 10 * least_positive)
      return {{std::max(least_positive, range.max / std::pow(10.0, decades)), range.max}, true};
    if (range.min > range.max) range = {0, 0};
    const double margin = std::max(std::abs(range.max), 1e-290) / 10;
    return {range.max - range.min > 1e-6 * margin ? range : Range{range.min - margin, range.max + margin},
            false};
  }

  double place(double value) const {
    const double share = is_logarithmic ? std::log(value / range.min) / std::log(range.max / range.min)
                                        : (value - range.min) / (range.max - range.min);
    return share > 0 ? std::min(share, 1.0) : 0;
  }

  std::vector<PreviewCard::Tick> ticks() const {
    std::vector<PreviewCard::Tick> found;
    const auto add = [&](double value) {
      const double slack = 1e-9 * std::abs(value);
      if (value >= range.min - slack && value <= range.max + slack)
        found.push_back({place(value), readable_number(value, 6)});
    };
    const double span = is_logarithmic ? std::log10(range.max) - std::log10(range.min) : range.max - range.min;
    const double decade = std::pow(10.0, std::floor(std::log10(span / 2)));
    const double step = is_logarithmic ? std::ceil(span / 4.5)
                                       : decade * (span > 10 * decade  ? 5
                                                   : span > 4 * decade ? 2
                                                                       : 1);
    const double first = std::floor((is_logarithmic ? std::log10(range.min) : range.min) / step);
    for (int i = 0; i < 8; ++i) {
      const double at = (first + i) * step;
      add(is_logarithmic ? std::pow(10.0, at) : at + 0.0);
      if (is_logarithmic && span < 2.5) add(3 * std::pow(10.0, at));
    }
    return found;
  }
};

/// Where many rows fall in one column of the plot, their mean stands for them.
PreviewCard::Curve curve_through(const std::vector<double>& x, const std::vector<double>& y,
                                 const PlotScale& across, const PlotScale& up) {
  constexpr double columns = 300;
  PreviewCard::Curve curve{.x_ticks = across.ticks(), .y_ticks = up.ticks()};
  for (std::size_t first = 0, end = 0;
       first < x.size() && curve.x.size() < 4 * static_cast<std::size_t>(columns); first = end) {
    const double place = across.place(x[first]);
    double sum = 0;
    for (; end < x.size() && std::abs(across.place(x[end]) - place) < 1 / columns; ++end) sum += y[end];
    curve.x.push_back(place);
    curve.y.push_back(up.place(sum / static_cast<double>(end - first)));
  }
  return curve;
}

}  // namespace

PreviewCard::Curve spectrum_curve(const Rows& rows) {
  constexpr double threshold = hydrogen_threshold / electron_volt;
  constexpr double faintest = 1e-6;
  double peak = 1e-300;
  for (std::size_t i = 0; i < rows.numbers.size(); i += 2) {
    if (rows.numbers[i] >= 3 || i + 2 == rows.numbers.size()) peak = std::max(peak, rows.numbers[i + 1]);
  }
  const Range shown{
      std::clamp(rows.numbers[0] / 1.2, rows.numbers[rows.numbers.size() - 2] < 6 ? 0.3 : 3, 10.0), 5e4};
  double last_lit = 0;
  std::vector<double> energies;
  std::vector<double> fluxes;
  for (std::size_t i = 0; i < rows.numbers.size(); i += 2) {
    if (rows.numbers[i] < shown.min || rows.numbers[i] > shown.max) continue;
    if (!fluxes.empty() && fluxes.back() > faintest) last_lit = rows.numbers[i];
    energies.push_back(rows.numbers[i]);
    fluxes.push_back(rows.numbers[i + 1] / peak);
  }
  const PlotScale across{{shown.min, std::max(1.1 * last_lit, 100.0)}, true};
  PreviewCard::Curve curve = curve_through(energies, fluxes, across, {{faintest, 2}, true});
  curve.x_title = text("preview.energy");
  curve.y_title = text("preview.flux");
  curve.threshold = {across.place(threshold), readable(hydrogen_threshold, Dimension::energy)};
  return curve;
}

std::optional<PreviewCard::Curve> plain_curve(const std::vector<double>& x, const std::vector<double>& y) {
  if (x.size() < 2) return std::nullopt;
  PreviewCard::Curve curve = curve_through(x, y, PlotScale::around(x, 20), PlotScale::around(y, 8));
  curve.x_title = text("preview.plain_axis");
  curve.y_title = text("preview.plain_flux");
  return curve;
}

PreviewCard::Curve profile_curve(const FeatureSpec& profile) {
  std::vector<double> radii;
  for (std::size_t i = 0; i < profile.rows->numbers.size(); i += 2)
    radii.push_back(profile.rows->numbers[i] * profile.values.number("unit"));
  const Unit& unit = readable_unit(Dimension::length, *std::max_element(radii.begin(), radii.end()));
  for (double& radius : radii) radius /= unit.size;
  const std::vector<double> amounts = profile.amounts();
  PlotScale up = PlotScale::around(amounts, 10);
  up.range = {up.is_logarithmic ? up.range.min : 0, 1.1 * up.range.max};
  PlotScale across = PlotScale::around(radii, 10);
  if (across.is_logarithmic && !up.is_logarithmic) across = {{0, across.range.max}, false};
  PreviewCard::Curve curve = curve_through(radii, amounts, across, up);
  curve.x_title = text("preview.radius", {{"unit", std::string(unit.on_screen)}});
  curve.y_title = text(profile.holds_densities() ? "preview.density_axis" : "preview.contrast");
  return curve;
}

PreviewCard::Image map_image(const FeatureSpec& map) {
  const Rows& rows = *map.rows;
  const auto columns = static_cast<std::size_t>(rows.columns);
  const auto planes = static_cast<std::size_t>(rows.planes);
  Raster middle{.size = {columns, rows.count() / planes, 1}};
  const std::size_t area = columns * middle.size[1];
  middle.at = [&](std::size_t x, std::size_t y, std::size_t /*plane*/) {
    return (rows.numbers[(planes - 1) / 2 * area + y * columns + x] +
            rows.numbers[planes / 2 * area + y * columns + x]) /
           2;
  };
  const double shrink = std::max(static_cast<double>(std::max(columns, middle.size[1])) / 96, 1.0);
  const auto side = [&](std::size_t pixels) {
    return static_cast<std::size_t>(std::max(std::round(static_cast<double>(pixels) / shrink), 1.0));
  };
  const Rows small = resampled(middle, {side(columns), side(middle.size[1]), 1});

  PlotScale scale = PlotScale::around(rows.numbers, 6);
  scale.is_logarithmic = scale.range.min > 0;
  scale.range.min = std::max(scale.range.min, 0.0);
  PreviewCard::Image image{
      small.columns, {}, amount_text(map, scale.range.min), amount_text(map, scale.range.max)};
  for (const double value : small.numbers) image.shades.push_back(scale.place(value));
  return image;
}

std::string amount_text(const FeatureSpec& feature, double amount) {
  return feature.holds_densities() ? readable(amount, Dimension::density) : "×" + readable_number(amount);
}

}  // namespace ionfront
