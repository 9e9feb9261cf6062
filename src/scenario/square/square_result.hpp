// Results of many stars and of the universe, as JSON.
#pragma once

#include "engine/many_stars.hpp"
#include "engine/universe.hpp"
#include "scenario/result.hpp"

namespace ionfront {

/// One element of "snapshots". Among stars, its ray leaves the origin at `azimuth`. The universe has none.
Json snapshot_json(const SquareSolution& solution, double azimuth);

/// From 0 to 360.
double azimuth_in_degrees(double azimuth);

/// The outermost front, over directions from the origin. The universe has none.
std::optional<Spread> outer_front(const SquareSolution& solution);

CosmicMoment moment_of(const SquareSolution& universe);

/// What a universe gives beside its snapshots.
struct CosmicHistory {
  std::vector<CosmicMoment> moments;
  std::optional<double> thomson_depth;
};

/// Sets a result's "thomson_depth" and "history".
void add_history(Json& result, const CosmicHistory& history);

}  // namespace ionfront
