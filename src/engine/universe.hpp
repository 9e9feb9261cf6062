// The reionisation of a periodic cube of the universe by its galaxies: a teaching model.
//
//     settings.universe.enabled = true;
//     UniverseSimulation simulation(settings);
//     const SquareSolution& solution = simulation.run_to(time_at_redshift(8));
//
// Times are in seconds since Universe::first_redshift. many_stars.hpp reads the cells' other quantities.
//
// This header also gives time_at_redshift(), redshift_at_time(), Galaxy, MeanIonised and CosmicMoment.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "internal/cartesian/cube/cosmic_history.hpp"
#include "internal/cartesian/cube/cube_checkpoints.hpp"
#include "internal/cartesian/cube/galaxies.hpp"
#include "internal/cartesian/square_solution.hpp"
#include "settings.hpp"

namespace ionfront {

MeanIonised mean_ionised_fraction(const SquareSolution& solution);

/// About the most bytes that a run holds, with checkpoints limited to `checkpoint_memory`.
inline double universe_memory_need(const Universe& universe,
                                   std::size_t checkpoint_memory = default_cube_checkpoint_memory) {
  const double side = universe.cells;
  const double cells = side * side * side;
  const double beams = (700 + 150 * std::cbrt(universe.galaxies)) * side * side + 250.0 * universe.galaxies;
  const double checkpoints = most_cube_checkpoints * 2 * sizeof(float) * cells;
  return 1e6 + 58 * cells + beams + std::min(static_cast<double>(checkpoint_memory), checkpoints);
}

/// The members without a comment do as Simulation's do.
class UniverseSimulation {
 public:
  /// Is quick, and leaves making the gas to work(). Throws std::invalid_argument for bad settings.
  explicit UniverseSimulation(Settings settings);
  UniverseSimulation(UniverseSimulation&& other) noexcept;
  UniverseSimulation& operator=(UniverseSimulation&& other) noexcept;
  ~UniverseSimulation();

  const Settings& settings() const;

  /// Throws std::invalid_argument for a time before the start or after today.
  void seek(double time);
  bool work(std::size_t cells);
  bool ready() const;
  double progress() const;

  const SquareSolution& solution() const;
  const SquareSolution& run_to(double time);
  void limit_checkpoint_memory(std::size_t bytes);

  /// Where the whole steps end, from 0 to today. Seeking each in turn takes no part-steps.
  std::span<const double> step_times() const;

  /// Empty until the first solution is ready.
  std::span<const Galaxy> galaxies() const;

  /// At the start, and after each whole step taken so far.
  std::span<const CosmicMoment> history() const;

  /// Empty until the history reaches the end of reionisation, or today.
  std::optional<double> thomson_depth() const;

 private:
  class Solver;
  std::unique_ptr<Solver> solver_;
};

}  // namespace ionfront
