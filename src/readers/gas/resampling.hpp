// Fewer pixels, or square ones, with the same gas in them.
#pragma once

#include "readers/formats/raster.hpp"
#include "scenario/feature_spec.hpp"

namespace ionfront {

using GridSize = std::array<std::size_t, 3>;

/// The finest grid of squares or cubes over the raster that has at most `most` of them.
GridSize square_grid(const Raster& raster, double most);

/// Each new pixel is the mean of the old ones, by the area or volume that they share with it.
Rows resampled(const Raster& raster, GridSize size);

/// Much faster than by printing, which millions of values need.
double quickly_rounded(double value, int digits);

}  // namespace ionfront
