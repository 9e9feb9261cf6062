// The plane that a picture shows. It passes through the origin, except in the universe's cube.
#pragma once

#include <optional>

#include "engine/settings.hpp"
#include "point.hpp"

namespace ionfront {

/// Angles are in the picture, anticlockwise from the right.
struct SlicePlane {
  bool meridional = false;
  double meridian = 0;  // the azimuth of a meridional plane's right half
  int layer = 0;        // of the universe's cube: which plane of cells, from the bottom

  /// In place of the equator: the plane of that meridian, leaning back by this angle to face a viewer who is as
  /// far north.
  std::optional<double> tilt{};

  bool operator==(const SlicePlane&) const = default;

  Vector3 in_space(Point point) const;
  Point in_picture(Vector3 place) const;
};

}  // namespace ionfront
