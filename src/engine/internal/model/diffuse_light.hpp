// What the transport of diffuse light and the gas that absorbs it must agree on.
#pragma once

#include <algorithm>
#include <cmath>

#include "../physics/atomic_rates.hpp"
#include "../physics/nebula/dust.hpp"
#include "settings.hpp"

namespace ionfront {

inline double albedo_of(const Settings& settings) { return settings.diffuse ? settings.albedo : 0; }

/// Hydrogen's recombinations for each that case B counts. The rest go straight to the ground state.
inline double case_a_factor(const Settings& settings) {
  if (!settings.diffuse || settings.medium.enabled) return 1;
  const double temperature = ionised_gas_temperature(settings);
  return case_a_recombination(temperature) / case_b_recombination(temperature);
}

/// For each hydrogen nucleus, cm².
inline double diffuse_dust_cross_section(const Settings& settings) {
  return settings.dust > 0 ? settings.dust * dust_absorption(hydrogen_threshold) : 0;
}

// A cell is handed more photons than it should absorb, and is given the optical depth at which it takes just
// its due. It can then respond to the light without ever taking photons that are not there. In ionised gas a
// depth over 1.26 would overshoot by more at each step; neutral gas is steadied by its recombinations.
inline constexpr float capture_depth_when_ionised = 0.7F;
inline constexpr float capture_depth_per_neutral = 4;

/// How fast diffuse light dies away in a split cell, for each unit of optical depth: over the diffusion length,
/// and no faster than a beam.
inline float diffuse_decay(float albedo) { return std::min(std::sqrt(3 * (1 - albedo)), 1.0F); }

/// No cell is taken to be thinner than this.
inline constexpr float least_cell_depth = 1e-12F;

}  // namespace ionfront
