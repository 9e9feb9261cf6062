// The cells of the polar grid that a straight line crosses.
#pragma once

#include <vector>

#include "../../model/grid.hpp"

namespace ionfront {

struct CrossedCell {
  int ray = 0;
  int shell = 0;
  double length = 0;  // cm
};

/// From the viewer's side inwards. `towards` the viewer is a unit vector. Lengths in each shell are exact, and
/// are shared among its rays to about a quarter of a cell.
std::vector<CrossedCell> cells_crossed(const Grid& grid, Vector3 through, Vector3 towards);

}  // namespace ionfront
