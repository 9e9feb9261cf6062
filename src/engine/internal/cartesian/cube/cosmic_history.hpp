// What the cube as a whole does in time: its light, its recombinations, its steps and its Thomson depth.
// Times are in seconds since Universe::first_redshift.
#pragma once

#include <span>
#include <vector>

#include "../../physics/cosmology.hpp"
#include "../square_grid.hpp"
#include "cube_step.hpp"

namespace ionfront {

inline constexpr double helium_per_hydrogen = 0.08;
inline constexpr double cosmic_recombination =
    (1 + helium_per_hydrogen) * 1.43e-13;  // cm³/s, case B at 20,000 K

inline double time_at_redshift(double redshift) {
  return std::max(age_of_universe(redshift) - age_of_universe(Universe::first_redshift), 0.0);
}
inline double redshift_at_time(double time) {
  return time > 0 ? redshift_at_age(age_of_universe(Universe::first_redshift) + time)
                  : Universe::first_redshift;
}

struct CosmicMoment {
  double time = 0;
  double redshift = 0;
  MeanIonised ionised;
  Ledger ledger;
};

/// A shorter Settings::step would need too many to reach today.
inline constexpr double least_universe_step = 0.1 * megayear;

inline bool is_reionised(const MeanIonised& ionised) { return std::min(ionised.volume, ionised.mass) >= 0.999; }

/// The photons that leave the galaxies between two times, for each hydrogen nucleus.
double photons_per_atom(const Universe& universe, double start, double end);

/// The gas between two times. The light is left for the caller to add.
CubeStep cosmic_step(const Universe& universe, double start, double end);

/// From 0 to today.
std::vector<double> cosmic_step_times(const Settings& settings);

/// Up to today, with all the gas ionised after the history's end.
double thomson_depth_of(std::span<const CosmicMoment> history);

}  // namespace ionfront
