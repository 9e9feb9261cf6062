// The gas along one line of sight, each part as it was when the light passed it.
#pragma once

#include "app/picture/image/quantities.hpp"
#include "app/solving/universe/cosmic_run.hpp"

namespace ionfront {

/// Its columns are even in time, and as tall as the box. The lists go column by column, from the bottom.
struct LightCone {
  int columns = 0;  // fewer than were asked for, if the run does not yet cover them all
  int rows = 0;
  std::vector<float> ionised;
  std::vector<float> values;  // in the quantity's unit
};

LightCone light_cone(const CosmicRun& run, const Quantity& quantity, Range times, int columns);

/// How far light goes between two times, in cm at today's size.
double comoving_distance(double from, double to);

}  // namespace ionfront
