// Set-ups and measurements that the tests of stars in a plane share.
#pragma once

#include "engine/many_stars.hpp"
#include "real_scenes.hpp"
#include "scenes.hpp"

namespace ionfront::testing {

inline Settings with_stars(Settings settings, int side, std::vector<PlacedStar> stars) {
  settings.grid = {settings.grid.radius, side / 2};
  settings.stars = std::move(stars);
  return settings;
}

/// Two of Iliev's stars, 6400 pc apart.
inline Settings iliev_pair(double end_myr, int side = 256) {
  Settings settings = iliev_1(end_myr);
  settings.grid.radius = 12.8 * kiloparsec;
  return with_stars(settings, side, {{.x = -3200 * parsec}, {.x = 3200 * parsec}});
}

inline SquareSolution solve_plane(const Settings& settings, Effort effort = Effort::full) {
  return PlaneSimulation(settings, effort).run_to(settings.end_time);
}

inline double front_pc(const SquareSolution& solution, const PlaneRay& ray, Front front = Front::h_ii) {
  const auto distance = front_distance(solution, ray, Crossing::first, front);
  REQUIRE(distance);
  return *distance / parsec;
}

inline double mean_front(const SquareSolution& solution, const PlacedStar& star) {
  const auto spread = front_spread(solution, star.x, star.y, Crossing::first);
  REQUIRE(spread);
  return spread->mean;
}

inline std::size_t cell_of(const SquareSolution& solution, double x, double y) {
  return solution.grid.index(solution.grid.cell_at(x), solution.grid.cell_at(y));
}

/// Of the ionised fraction, in any cell.
inline double greatest_difference(const SquareSolution& first, const SquareSolution& second) {
  double greatest = 0;
  for (std::size_t cell = 0; cell < first.grid.cells(); ++cell)
    greatest =
        std::max<double>(greatest, std::abs(first.ionised_fraction(cell) - second.ionised_fraction(cell)));
  return greatest;
}

}  // namespace ionfront::testing
