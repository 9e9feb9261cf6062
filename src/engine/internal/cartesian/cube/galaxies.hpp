// Where the galaxies are, how bright, and when they light up. All three are choices, not fits.
#pragma once

#include <span>
#include <vector>

#include "../../base/vector3.hpp"
#include "../agenda.hpp"
#include "../square_grid.hpp"
#include "cube_step.hpp"

namespace ionfront {

struct Galaxy {
  Vector3 place;     // from the cube's centre, comoving cm
  double light = 1;  // against the others'
  double birth = 0;  // s
};

/// Adds the chores that fill `galaxies`. A galaxy depends neither on the cells nor on how many follow it.
void plan_galaxies(const Universe& universe, std::vector<Galaxy>& galaxies, Agenda& agenda);

/// Shares `photons` among the galaxies, by their light and by how long they shine from `start` to `end`.
std::vector<CubeSource> sources_from(std::span<const Galaxy> galaxies, const SquareGrid& grid, double start,
                                     double end, double photons);

}  // namespace ionfront
