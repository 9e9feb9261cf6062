// What the tests of the universe share.
#pragma once

#include "engine/universe.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {

inline Settings settings_for(const Universe& universe) {
  Settings settings;
  settings.universe = universe;
  settings.universe.enabled = true;
  settings.end_time = time_at_redshift(5);
  return settings;
}

/// Takes whole steps until the Thomson depth is known.
inline double run_to_the_end(UniverseSimulation& simulation) {
  for (const double time : simulation.step_times()) {
    if (!simulation.thomson_depth()) simulation.run_to(time);
  }
  return simulation.thomson_depth().value_or(-1);
}

}  // namespace ionfront::testing
