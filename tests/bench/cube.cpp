#include "cube.hpp"

#include <cmath>
#include <stdexcept>

#include "engine/universe.hpp"
#include "heap.hpp"

namespace ionfront::bench {
namespace {

/// From the settings to z = 5, with the making of the gas. Returns the number of steps.
double reionise(int cells, int galaxies, std::size_t checkpoint_memory = default_cube_checkpoint_memory) {
  Settings settings;
  settings.universe = {.enabled = true, .cells = cells, .galaxies = galaxies};
  UniverseSimulation simulation(settings);
  simulation.limit_checkpoint_memory(checkpoint_memory);
  const double imbalance = simulation.run_to(time_at_redshift(5)).ledger.imbalance();
  const double depth = simulation.thomson_depth().value_or(0);
  if (std::abs(depth - 0.057) > 0.002 || imbalance > 1e-5) {
    throw std::runtime_error("the universe has a Thomson depth of " + std::to_string(depth) +
                             ", and its ledger is out by " + std::to_string(imbalance));
  }
  return static_cast<double>(simulation.history().size());
}

/// A small run first meets the cold code, which saves repeating a long one.
double universe_time(int cells, int galaxies) {
  reionise(16, galaxies);
  return seconds([&] { reionise(cells, galaxies); });
}

double universe_step_time(int cells) {
  reionise(16, 2000);
  double steps = 0;
  const double run = seconds([&] { steps = reionise(cells, 2000); });
  return run / steps;
}

/// Without checkpoints, whose limit would flatter the larger run.
double universe_bytes(int cells) {
  return static_cast<double>(peak_heap_bytes([&] { reionise(cells, 2000, 0); }));
}

}  // namespace

Measurements cube_measurements() {
  return {{"universe-preview", [] { return best_of([] { return seconds([] { reionise(32, 2000); }); }); }},
          {"universe", [] { return universe_time(64, 2000); }},
          {"universe-few", [] { return universe_time(64, 200); }},
          {"universe-crowded", [] { return universe_time(64, 20'000); }},
          {"universe-step", [] { return universe_step_time(64); }},
          {"universe-fine-step", [] { return universe_step_time(128); }},
          {"universe-bytes", [] { return universe_bytes(64); }},
          {"universe-fine-bytes", [] { return universe_bytes(128); }}};
}

}  // namespace ionfront::bench
