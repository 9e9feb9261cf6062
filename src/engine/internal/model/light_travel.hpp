// When light reaches a radius, and how far the universe has expanded by then. Radii are comoving.
#pragma once

#include <algorithm>

#include "../physics/cosmology.hpp"
#include "settings.hpp"

namespace ionfront {

struct Epoch {
  double time = 0;          // s
  double scale_factor = 1;  // 1 at time 0
  double hubble_rate = 0;   // /s; 0 without expansion
};

inline Epoch epoch_at(const Settings& settings, double time) {
  if (!settings.expansion) return {time};
  const double growth = growth_of_universe(settings.redshift, time);
  return {time, growth, hubble_rate((1 + settings.redshift) / growth - 1)};
}

/// When light that leaves the source at `epoch` reaches `radius`; for a negative radius, when light that is
/// there at `epoch` left. Exact for a universe of matter, and otherwise of second order in the travel time.
inline Epoch after_travel(const Settings& settings, const Epoch& epoch, double radius) {
  if (!settings.finite_light_speed) return epoch;
  const double travel = epoch.scale_factor * radius / signal_speed(settings);
  const double root = std::max(1 + travel * epoch.hubble_rate / 2, 1e-3);  // of the growth on the way
  return {epoch.time + travel * (1 + root + root * root) / 3, epoch.scale_factor * root * root,
          epoch.hubble_rate / (root * root * root)};
}

/// Whether the source has died, and the last of its light has gone by `radius`.
inline bool last_light_has_passed(const Settings& settings, const Epoch& now, double radius) {
  // The paper scheme turns the light off everywhere at once.
  const double sent = settings.scheme == Scheme::paper ? now.time : after_travel(settings, now, -radius).time;
  return sent > settings.lifetime * (1 + 1e-12);
}

/// Whether light from the source is passing `radius` at the moment `now`.
inline bool light_passing(const Settings& settings, const Epoch& now, double radius) {
  return after_travel(settings, now, -radius).time > 0 && !last_light_has_passed(settings, now, radius);
}

/// How far the source's first light has got: the radius from which after_travel leads back to time 0.
inline double first_light_radius(const Epoch& now, double speed = light_speed) {
  const double cube = 1 - 1.5 * now.hubble_rate * now.time;
  if (cube <= 0) return speed * now.time;  // only a bound, once dark energy rules
  const double root = std::cbrt(cube);
  return speed * now.time * (3 / (1 + root + root * root)) / now.scale_factor;
}

}  // namespace ionfront
