// The reionisation preset, made quick to solve.
#pragma once

#include "experiments.hpp"

namespace ionfront::testing {

inline SavedState small_universe(int cells, double myr) {
  Experiment experiment(paused_at("reionisation", myr));
  experiment.set("universe.cells", std::to_string(cells));
  experiment.set("universe.galaxies", "200");
  return experiment.save();
}

}  // namespace ionfront::testing
