// Words for a front that the grid is too coarse to place.
#pragma once

#include <string>

#include "engine/measure.hpp"

namespace ionfront {

/// "under 5.2 pc".
std::string radius_under(double radius);

std::string first_cell_warning(const Settings& settings, const FirstCellFronts& fronts);

}  // namespace ionfront
