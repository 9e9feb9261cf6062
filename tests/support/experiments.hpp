// The app without a window, as several tests drive it.
#pragma once

#include "app/controller.hpp"
#include "scenario/presets.hpp"
#include "scenes.hpp"

namespace ionfront::testing {

inline SavedState paused_at(const char* name, double myr) {
  SavedState state = preset_state(name);
  state.time = myr * megayear;
  state.playing = false;
  return state;
}

/// A frame on a machine where every piece of work takes a millisecond.
inline Budget slow_frame() {
  return Budget(8, [ticks = std::make_shared<double>()] { return ++*ticks; });
}

/// Solves the picture and the plots with no time passing.
inline void settle(Experiment& experiment) {
  while (!experiment.settled()) experiment.advance(0, Budget::unlimited());
}

/// A preset on few cells, at the start.
inline SavedState coarse(const std::string& name) {
  Experiment experiment(paused_at(name.c_str(), 0));
  const Grid grid = experiment.settings().grid;
  if (experiment.is_universe()) {
    experiment.set("universe.cells", "16");
    return experiment.save();
  }
  if (grid.polar > 1) experiment.set("grid.polar", "5");
  if (grid.azimuthal > 1) experiment.set("grid.azimuthal", experiment.has_metals() ? "6" : "24");
  if (!grid.adaptive) experiment.set("grid.radial", "64");
  return experiment.save();
}

}  // namespace ionfront::testing
