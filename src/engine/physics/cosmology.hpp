// What a redshift means for the gas. Parameters are Planck 2018's.
#pragma once

#include <cmath>

#include "../constants.hpp"

namespace ionfront {

enum class DensityLaw { paper, planck };

/// Hydrogen nuclei /cm³. The paper's law is 26 times the cosmic mean.
inline double density_at_redshift(double redshift, DensityLaw law) {
  return (law == DensityLaw::paper ? 5e-6 : 1.90e-7) * std::pow(1 + redshift, 3);
}

/// Seconds since the Big Bang in a flat universe of matter and dark energy.
inline double age_of_universe(double redshift) {
  const double hubble_rate = 67.66e5 / (1e6 * parsec);
  const double matter = 0.3111;
  const double dark_energy = 1 - matter;
  return 2 / (3 * hubble_rate * std::sqrt(dark_energy)) *
         std::asinh(std::sqrt(dark_energy / matter) * std::pow(1 + redshift, -1.5));
}

}  // namespace ionfront
