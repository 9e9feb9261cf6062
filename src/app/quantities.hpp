// What can be shown in the slice and along the probe.
#pragma once

#include <span>
#include <string>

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

  /// Along a ray, in `unit`.
  void read(const Solution& solution, int ray, std::vector<double>& found) const;

  const std::string& title() const;
  std::string title_with_unit() const;
  std::string readable(double value) const;
};

std::span<const Quantity> quantities();
const Quantity& quantity(std::string_view name);

/// The ionised fraction stands in for one that the run lacks.
const Quantity& quantity_in(const Settings& settings, std::string_view name);

}  // namespace ionfront
