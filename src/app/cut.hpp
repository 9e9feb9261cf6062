// A plane through the star, and the rays that lie in it.
#pragma once

#include "engine/grid.hpp"

namespace ionfront {

/// A place in a picture: x to the right and y upwards.
struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

/// Its rays are numbered as columns, anticlockwise. Angles are in the picture, anticlockwise from the right.
struct Cut {
  bool meridional = false;
  double meridian = 0;  // the azimuth of a meridional cut's right half

  bool operator==(const Cut&) const = default;

  int columns(const Grid& grid) const { return meridional ? 2 * grid.polar : grid.azimuthal; }
  int ray(const Grid& grid, int column) const;
  int ray_towards(const Grid& grid, double angle) const;

  /// The angle at a column, or between two, out of `columns`. shaders/sheet.frag.glsl has the inverse.
  double angle(double column, int columns) const;

  Vector3 in_space(Point point) const;
};

}  // namespace ionfront
