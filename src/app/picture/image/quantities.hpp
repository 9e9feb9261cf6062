// What can be shown in the slice and along the probe.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "engine/measure.hpp"
#include "point.hpp"
#include "scenario/parameter.hpp"

namespace ionfront {

struct Quantity {
  std::string_view name;  // its word in view.field, and "quantity.<name>" in the catalogue
  std::string_view unit;
  std::vector<double> Profile::*values;
  bool logarithmic;
  std::string_view colour_map;

  /// The colour bar's range, given that of the values in the slice.
  Range (*range)(const Settings& settings, Range found);

  /// Its value, in `unit`, in gas of this contrast that no light has reached.
  double (*undisturbed)(const Solution& solution, double contrast);

  bool (*exists)(const Settings& settings) = [](const Settings& /*settings*/) { return true; };
  double unit_size = 1;  // in the engine's units

  /// Of metal_ions. "ion" has no `values`: it stands for the quantities that ion_quantity() gives.
  std::optional<std::size_t> ion{};

  /// Each cell's radius, and its value in `unit`.
  std::vector<Point> along(const Solution& solution, int ray) const;
  std::vector<Point> along(const Profile& profile) const;

  std::string title() const;
  std::string title_with_unit() const;
  std::string readable(double value) const;
};

std::span<const Quantity> quantities();

/// Not among those: its hue is the ionised fraction, and its values, the brightness, are density contrasts.
const Quantity& lit_gas();

const Quantity& quantity(std::string_view name);

/// How values become colours. The picture and its key are both drawn from this.
struct ColourScale {
  const Quantity* quantity = nullptr;
  Range range;

  /// The part of the colour map that the range spans. A speed of zero is always in the middle.
  Range part_of_map() const;
};

/// Of the points from Quantity::along.
const Point& nearest_cell(const std::vector<Point>& points, double radius);

/// The ionised fraction stands in for one that the run lacks.
const Quantity& quantity_in(const Settings& settings, std::string_view name);

/// The same for a word of view.field or view.profile_plot, where "ion" is the one that the view asks for.
const Quantity& quantity_in(const Settings& settings, const Record& view, std::string_view name);

// These take one of metal_ions, and are in nebula/.

const Quantity& ion_quantity(std::size_t ion);
std::span<const Quantity> stages_of_metal(std::size_t ion);
bool has_ion(const Settings& settings, std::size_t ion);

/// That of view.ion, or if the gas lacks its element one that it has.
std::size_t shown_ion(const Settings& settings, const Record& view);

/// "oxygen that has lost two electrons".
std::string ion_in_words(std::size_t ion);

/// These two read the base grid's cells. There may be several samples to each.
std::vector<Point> ion_along(const Solution& solution, int ray, std::size_t ion);
void fill_with_ion(const Solution& solution, int ray, std::size_t ion, std::span<float> samples);

}  // namespace ionfront
