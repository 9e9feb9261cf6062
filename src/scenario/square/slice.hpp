// One plane of any run, on square cells.
#pragma once

#include <optional>
#include <vector>

#include "engine/many_stars.hpp"
#include "scenario/json_text.hpp"
#include "scenario/output_columns.hpp"

namespace ionfront {

struct Slice {
  struct Quantity {
    OutputColumn column;
    std::vector<double> values;  // row by row from the lowest y; NaN beyond a polar grid
  };

  SquareGrid grid;
  double time = 0;          // s
  std::optional<double> z;  // of a plane of the universe, comoving cm
  std::vector<Quantity> quantities;
};

/// The ionised fraction, and what else in the run does not follow from it.
std::vector<OutputColumn> slice_columns(const Settings& settings);

/// The square that a run's slice covers.
SquareGrid slice_grid(const Settings& settings);

/// Without `plane`, the universe's middle one.
Slice slice_of(const SquareSolution& solution, std::optional<int> plane = std::nullopt);

/// The equatorial plane, from the nearest ray and linearly along it.
Slice slice_of(const Solution& solution);

Json slice_json(const Slice& slice);

}  // namespace ionfront
