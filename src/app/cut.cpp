#include "cut.hpp"

namespace ionfront {

int Cut::ray(const Grid& grid, int column) const {
  if (!meridional) return grid.nearest_ray(grid.azimuth(column));
  const bool right = column < grid.polar;
  const int around = grid.nearest_ray(right ? meridian : meridian + pi) % grid.azimuthal;
  return grid.ray(around, right ? column : 2 * grid.polar - 1 - column);
}

int Cut::ray_towards(const Grid& grid, double angle) const {
  if (!meridional) return grid.nearest_ray(angle);
  return grid.nearest_ray(std::cos(angle) >= 0 ? meridian : meridian + pi, std::asin(std::sin(angle)));
}

double Cut::angle(double column, int columns) const {
  if (!meridional) return 2 * pi * column / columns;
  // Up the right half and down the left, in equal steps of sin(latitude).
  const double halves = std::fmod((2 * column + 1) / columns + 2, 2);
  return halves < 1 ? std::asin(2 * halves - 1) : pi + std::asin(2 * halves - 3);
}

int Cut::column_towards(double angle, int columns) const {
  const double up = std::sin(angle);
  const double turns =
      !meridional ? angle / (2 * pi) + 0.5 / columns : (std::cos(angle) >= 0 ? 1 + up : 3 - up) / 4;
  return std::min(static_cast<int>((turns - std::floor(turns)) * columns), columns - 1);
}

Point Cut::in_picture(Vector3 place) const {
  return {dot(place, in_space({1, 0})), dot(place, in_space({0, 1}))};
}

Vector3 Cut::in_space(Point point) const {
  if (!meridional) return {point.x, point.y, 0};
  return {point.x * std::cos(meridian), point.x * std::sin(meridian), point.y};
}

}  // namespace ionfront
