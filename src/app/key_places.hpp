// Where the keys of a plot's legend go, so that they leave its lines in view.
#pragma once

#include <vector>

#include "cut.hpp"

namespace ionfront {

/// The top left corner of each key, in pixels from the top left of `room`, like the `lines`.
/// The keys stack in the bottom right, and any that would hide a line there moves to a row or side that is
/// clear.
std::vector<Point> key_places(Point room, double row_height, const std::vector<double>& widths,
                              const std::vector<std::vector<Point>>& lines);

}  // namespace ionfront
