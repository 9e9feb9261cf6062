// Everything that defines a run. The defaults are Steele and Wu's star at redshift 5.
#pragma once

#include <limits>
#include <vector>

#include "gas/features.hpp"
#include "grid.hpp"

namespace ionfront {

enum class Scheme { conservative, paper };

struct Settings {
  double photon_rate = 2.4e51 / 13.6;                         // ionising photons /s
  double lifetime = std::numeric_limits<double>::infinity();  // s
  double cross_section = 6.3e-18;                             // cm²

  double density = 1.08e-3;                    // hydrogen nuclei /cm³, before features
  double initial_ionised_fraction = 0;         // 0 to 1
  double recombination_coefficient = 2.6e-13;  // cm³/s
  std::vector<Feature> features;               // each multiplies the density

  Grid grid;
  double end_time = 2.7 * megayear;  // s; sets automatic steps, and a run may go past it
  double step = 0;                   // s; 0 lets the scheme choose
  Scheme scheme = Scheme::conservative;
  bool finite_light_speed = true;

  double temperature = 1e4;  // K

  bool operator==(const Settings&) const = default;
};

/// Throws std::invalid_argument, naming the field, if the engine cannot run these settings.
void check(const Settings& settings);

}  // namespace ionfront
