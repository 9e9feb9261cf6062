// Where in the gas a line's light is made, and how it looks from outside.
#pragma once

#include "engine/simulation.hpp"
#include "line_names.hpp"

namespace ionfront {

/// Each cell's mean, before dust dims it.
struct LinePower {
  Field values;
  double unit = 0;  // erg/s for each cm³ of the grid

  double at(int shell, int ray) const { return unit * values.at(shell, ray); }
};

/// The solution is read once for each three lines, and no more are held at once.
inline constexpr std::size_t lines_read_at_once = 3;
void for_each_line_power(const Solution& solution, std::span<const NamedLine> lines,
                         const std::function<void(const NamedLine&, const LinePower&)>& take);

/// In erg/s for each cm³ of the grid, in the base grid's cells along one ray.
std::vector<double> ray_line_power(const Solution& solution, const NamedLine& line, int ray);

/// A square that just holds the grid, with north up.
struct SkyImage {
  int side = 0;
  double pixel_width = 0;     // cm
  std::vector<double> power;  // erg/s, row by row from the south. Without dust they add up to the luminosity
};

/// Through the dust, from far away on the equator at `azimuth`.
SkyImage sky_image(const Solution& solution, const NamedLine& line, const LinePower& power, double azimuth);

}  // namespace ionfront
