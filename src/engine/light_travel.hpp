// When light reaches a radius, and how far the universe has expanded by then. Radii are comoving.
#pragma once

#include <algorithm>

#include "physics/cosmology.hpp"
#include "settings.hpp"

namespace ionfront {

struct Moment {
  double time = 0;          // s
  double scale_factor = 1;  // 1 at time 0
  double hubble_rate = 0;   // /s; 0 without expansion
};

inline Moment moment_at(const Settings& settings, double time) {
  if (!settings.expansion) return {time};
  const double growth = growth_of_universe(settings.redshift, time);
  return {time, growth, hubble_rate((1 + settings.redshift) / growth - 1)};
}

/// When light that leaves the source at `moment` reaches `radius`; for a negative radius, when light that is
/// there at `moment` left. Exact for a universe of matter, and of second order in the travel time for any
/// other.
inline Moment after_travel(const Settings& settings, const Moment& moment, double radius) {
  if (!settings.finite_light_speed) return moment;
  const double travel = moment.scale_factor * radius / light_speed;
  const double root = std::max(1 + travel * moment.hubble_rate / 2, 1e-3);  // of the growth on the way
  return {moment.time + travel * (1 + root + root * root) / 3, moment.scale_factor * root * root,
          moment.hubble_rate / (root * root * root)};
}

}  // namespace ionfront
