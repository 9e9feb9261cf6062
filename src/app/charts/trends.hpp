// How a run is going at one time, from the moments of its series on either side.
#pragma once

#include "app/solving/series_solver.hpp"

namespace ionfront {

/// What is becoming of the photons, as shares of those that the star sends out now. They add up to 1.
struct LightUse {
  double new_gas = 0;
  double repairs = 0;  // undoing recombinations
  double escaping = 0;
  double travelling = 0;  // the rise in those on their way, behind a fast front
  double lost = 0;        // discarded by the paper's scheme, or absorbed to no effect
  double dust = 0;
};

struct Trends {
  std::optional<double> speed;  // of the mean front, comoving cm/s
  bool speeding_up = false;
  std::optional<LightUse> light;  // while the star shines
  double reformed = 0;            // the share of the most ions that there have been that is gone again
};

/// Empty if the series has not got that far.
std::optional<Trends> trends_at(const TimeSeries& series, double time);

}  // namespace ionfront
