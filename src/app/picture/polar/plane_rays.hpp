// The rays of a polar grid that lie in a plane. They are numbered as columns, anticlockwise.
#pragma once

#include "app/picture/image/plane.hpp"

namespace ionfront {

inline int columns_in(const SlicePlane& plane, const Grid& grid) {
  if (plane.tilt) return std::max(grid.azimuthal, 3 * grid.polar);
  return plane.meridional ? 2 * grid.polar : grid.azimuthal;
}

int ray_of_column(const SlicePlane& plane, const Grid& grid, int column);
int ray_towards(const SlicePlane& plane, const Grid& grid, double angle);

/// The angle at a column, or between two, out of `columns`. shaders/polar_image.frag.glsl has the inverse.
double column_angle(const SlicePlane& plane, double column, int columns);

/// The nearest column to an angle.
int column_towards(const SlicePlane& plane, double angle, int columns);

}  // namespace ionfront
