// What a redshift means for the gas. Parameters are Planck 2018's.
#pragma once

#include <algorithm>
#include <cmath>

#include "../base/constants.hpp"

namespace ionfront {

enum class DensityLaw { paper, planck };

/// Hydrogen nuclei /cm³. The paper's law is 26 times the cosmic mean.
inline double density_at_redshift(double redshift, DensityLaw law) {
  return (law == DensityLaw::paper ? 5e-6 : 1.90e-7) * std::pow(1 + redshift, 3);
}

// A flat universe of matter and dark energy.
inline constexpr double hubble_constant = 67.66e5 / (1e6 * parsec);  // /s
inline constexpr double matter_share = 0.3111;
inline constexpr double dark_energy_share = 1 - matter_share;

/// Seconds since the Big Bang.
inline double age_of_universe(double redshift) {
  return 2 / (3 * hubble_constant * std::sqrt(dark_energy_share)) *
         std::asinh(std::sqrt(dark_energy_share / matter_share) * std::pow(1 + redshift, -1.5));
}

inline double redshift_at_age(double age) {
  const double phase = 1.5 * hubble_constant * std::sqrt(dark_energy_share) * age;
  return std::pow(std::sinh(phase) * std::sqrt(matter_share / dark_energy_share), -2.0 / 3) - 1;
}

/// /s.
inline double hubble_rate(double redshift) {
  const double stretch = 1 + redshift;
  return hubble_constant * std::sqrt(matter_share * stretch * stretch * stretch + dark_energy_share);
}

/// K.
inline double cmb_temperature(double redshift) { return 2.7255 * (1 + redshift); }

/// How much the universe grows in the `time` seconds after `redshift`. It is held at a million, long after
/// anything has ceased to happen, so that densities stay within the range of a float.
inline double growth_of_universe(double redshift, double time) {
  const double phase = 1.5 * hubble_constant * std::sqrt(dark_energy_share) * time;
  const double growth = std::cosh(phase) + std::sinh(phase) * hubble_rate(redshift) / hubble_rate(-1);
  return std::min(std::cbrt(growth * growth), 1e6);
}

}  // namespace ionfront
