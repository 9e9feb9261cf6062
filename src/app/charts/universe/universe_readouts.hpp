// The universe in numbers and in words.
#pragma once

#include "app/charts/readouts.hpp"
#include "app/solving/universe/universe_solver.hpp"

namespace ionfront {

/// "45%". It never rounds to none or all of the box.
std::string box_share_text(double share);

/// "7.21", and "731 Myr".
std::string redshift_text(double time);
std::string age_text(double time);

/// In words, whether the run's Thomson depth agrees with Planck's.
std::string thomson_verdict_text(double thomson_depth);

struct NearGalaxy {
  Galaxy galaxy;
  double nearness = 1;  // 1 in the slice, and 0 where galaxies cease to be shown
};

/// The brightest few hundred of those near the picture's slice, in that order, whether or not they shine yet.
std::vector<NearGalaxy> galaxies_near_slice(const Experiment& experiment, const Picture& picture);

/// The slice's height above the centre of the box, in cm.
double slice_height(const Picture& picture);

}  // namespace ionfront
