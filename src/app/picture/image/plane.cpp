#include "plane.hpp"

namespace ionfront {

Point SlicePlane::in_picture(Vector3 place) const {
  return {dot(place, in_space({1, 0})), dot(place, in_space({0, 1}))};
}

Vector3 SlicePlane::in_space(Point point) const {
  if (tilt)
    return point.x * direction_of(meridian, 0) + point.y * direction_of(meridian + pi / 2, pi / 2 - *tilt);
  if (!meridional) return {point.x, point.y, 0};
  return {point.x * std::cos(meridian), point.x * std::sin(meridian), point.y};
}

}  // namespace ionfront
