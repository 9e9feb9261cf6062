// The reionisation of a periodic cube of the universe by its galaxies: a teaching model.
//
//     settings.universe.enabled = true;
//     UniverseSimulation simulation(settings);
//     const SquareSolution& solution = simulation.run_to(time_at_redshift(8));
//
// Times are in seconds since Universe::first_redshift. many_stars.hpp reads the cells' other quantities.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "internal/cartesian/square_solution.hpp"
#include "internal/physics/cosmology.hpp"
#include "settings.hpp"

namespace ionfront {

inline double time_at_redshift(double redshift) {
  return std::max(age_of_universe(redshift) - age_of_universe(Universe::first_redshift), 0.0);
}
inline double redshift_at_time(double time) {
  return time > 0 ? redshift_at_age(age_of_universe(Universe::first_redshift) + time) : Universe::first_redshift;
}

struct Galaxy {
  Vector3 place;     // from the cube's centre, comoving cm
  double light = 1;  // against the others'
  double birth = 0;  // s
};

struct MeanIonised {
  double volume = 0;
  double mass = 0;
};

MeanIonised mean_ionised_fraction(const SquareSolution& solution);

struct CosmicMoment {
  double time = 0;
  double redshift = 0;
  MeanIonised ionised;
  Ledger ledger;
};

/// The members without a comment do as Simulation's do.
class UniverseSimulation {
 public:
  /// Is quick, and leaves making the gas to work(). Throws std::invalid_argument for bad settings.
  explicit UniverseSimulation(Settings settings);
  UniverseSimulation(UniverseSimulation&& other) noexcept;
  UniverseSimulation& operator=(UniverseSimulation&& other) noexcept;
  ~UniverseSimulation();

  const Settings& settings() const;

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
