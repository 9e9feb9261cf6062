#include "light_cone.hpp"

#include <utility>

#include "engine/many_stars.hpp"

namespace ionfront {
namespace {

// The light crosses the box many times. At this slope, the golden section, it takes a new path each time.
constexpr double sight_slope = 0.381966;
constexpr int most_cone_rows = 128;

}  // namespace

double comoving_distance(double from, double to) {
  double distance = 0;
  while (from < to) {
    const double next = std::min(from + 0.02 * (age_of_universe(Universe::first_redshift) + from), to);
    distance += light_speed * (next - from) * (1 + redshift_at_time((from + next) / 2));
    from = next;
  }
  return distance;
}

LightCone light_cone(const CosmicRun& run, const Quantity& quantity, Range times, int columns) {
  const SquareGrid& grid = run.grid();
  LightCone cone{0, std::min(grid.side, most_cone_rows)};
  // A column is laid out as a small plane, since the engine reads a plane far faster than its cells one by one.
  const SquareGrid packed{grid.half_width, static_cast<int>(std::ceil(std::sqrt(cone.rows)))};
  std::vector<std::size_t> cells(packed.cells());
  std::vector<double> values;
  double distance = 0;
  for (double last_time = 0; cone.columns < columns; ++cone.columns) {
    const double time = std::lerp(times.min, times.max, (cone.columns + 0.5) / columns);
    if (!run.covers(time)) break;
    distance += comoving_distance(std::exchange(last_time, time), time);
    const double across = distance / grid.cell_width() / std::hypot(1, sight_slope);
    const auto column = static_cast<int>(std::fmod(across, grid.side));
    const auto plane = static_cast<int>(std::fmod(across * sight_slope, grid.side));
    for (int row = 0; row < cone.rows; ++row)
      cells[static_cast<std::size_t>(row)] = grid.index(column, row * grid.side / cone.rows, plane);

    SquareSolution gas = run.blend(time, cells);
    gas.grid = packed;
    const bool is_lit = &quantity == &lit_gas();
    if (!is_lit) plane_values(gas, 0, quantity.values, values);
    for (std::size_t row = 0; row < static_cast<std::size_t>(cone.rows); ++row) {
      cone.ionised.push_back(gas.ionised_fraction(row));
      cone.values.push_back(is_lit ? (*gas.contrast)[row]
                                   : static_cast<float>(values[row] / quantity.unit_size));
    }
  }
  return cone;
}

}  // namespace ionfront
