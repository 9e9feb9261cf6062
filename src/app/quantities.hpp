// What can be shown in the slice and along the probe.
#pragma once

#include <span>
#include <string>

#include "cut.hpp"
#include "engine/measure.hpp"
#include "scenario/parameter.hpp"

namespace ionfront {

struct Quantity {
  std::string_view name;  // its word in view.field, and "quantity.<name>" in the catalogue
  std::string_view unit;
  std::vector<double> Profile::*values;
  bool logarithmic;
  std::string_view colour_map;

  /// The colour bar's range, which holds still through a run. `densities` is the range in the slice.
  Range (*range)(const Settings& settings, Range densities);

  bool (*exists)(const Settings& settings) = [](const Settings& /*settings*/) { return true; };
  double unit_size = 1;  // in the engine's units

  /// Each cell's radius, and its value in `unit`.
  std::vector<Point> along(const Solution& solution, int ray) const;

  const std::string& title() const;
  std::string title_with_unit() const;
  std::string readable(double value) const;
};

std::span<const Quantity> quantities();
const Quantity& quantity(std::string_view name);

/// Of the points from Quantity::along.
const Point& nearest_cell(const std::vector<Point>& points, double radius);

/// The ionised fraction stands in for one that the run lacks.
const Quantity& quantity_in(const Settings& settings, std::string_view name);

}  // namespace ionfront
