#include "plane_rays.hpp"

namespace ionfront {

int ray_of_column(const SlicePlane& plane, const Grid& grid, int column) {
  if (plane.tilt) return ray_towards(plane, grid, column_angle(plane, column, columns_in(plane, grid)));
  if (!plane.meridional) return grid.nearest_ray(grid.azimuth(column));
  const bool right = column < grid.polar;
  const int around = grid.nearest_ray(right ? plane.meridian : plane.meridian + pi) % grid.azimuthal;
  return grid.ray(around, right ? column : 2 * grid.polar - 1 - column);
}

int ray_towards(const SlicePlane& plane, const Grid& grid, double angle) {
  if (plane.tilt) {
    const Vector3 way = plane.in_space({std::cos(angle), std::sin(angle)});
    return grid.nearest_ray(std::atan2(way.y, way.x), std::asin(std::clamp(way.z, -1.0, 1.0)));
  }
  if (!plane.meridional) return grid.nearest_ray(angle);
  return grid.nearest_ray(std::cos(angle) >= 0 ? plane.meridian : plane.meridian + pi,
                          std::asin(std::sin(angle)));
}

double column_angle(const SlicePlane& plane, double column, int columns) {
  if (!plane.meridional) return 2 * pi * column / columns;
  // Up the right half and down the left, in equal steps of sin(latitude).
  const double halves = std::fmod((2 * column + 1) / columns + 2, 2);
  return halves < 1 ? std::asin(2 * halves - 1) : pi + std::asin(2 * halves - 3);
}

int column_towards(const SlicePlane& plane, double angle, int columns) {
  const double up = std::sin(angle);
  const double turns =
      !plane.meridional ? angle / (2 * pi) + 0.5 / columns : (std::cos(angle) >= 0 ? 1 + up : 3 - up) / 4;
  return std::min(static_cast<int>((turns - std::floor(turns)) * columns), columns - 1);
}

}  // namespace ionfront
