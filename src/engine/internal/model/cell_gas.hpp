// The gas in one cell of any shape, and what follows from it.
#pragma once

#include <cmath>

#include "../physics/twenty_one_cm.hpp"
#include "settings.hpp"

namespace ionfront {

struct CellGas {
  double density = 0;  // hydrogen nuclei per proper cm³
  double ionised = 0;  // these four are fractions of their element
  double neutral = 1;
  double he_ii = 0;
  double he_iii = 0;
  double temperature = 0;  // K

  double electron_density(double helium) const { return density * (ionised + helium * (he_ii + 2 * he_iii)); }
};

/// K, where it does not evolve. Two phases are averaged over hydrogen's particles, which gives the cell the
/// right pressure.
inline double prescribed_temperature(const Settings& settings, double ionised) {
  if (settings.temperature_mode == TemperatureMode::fixed) return settings.temperature;
  return std::lerp(settings.temperature, ionised_phase_temperature, 2 * ionised / (1 + ionised));
}

/// What the 21-cm line sees. Of two phases, the neutral one is cold and has no electrons.
inline NeutralGas neutral_gas_of(const Settings& settings, const CellGas& gas) {
  const double atoms = gas.density * gas.neutral;
  if (settings.temperature_mode == TemperatureMode::two_phase) return {atoms, 0, settings.temperature};
  return {atoms, gas.electron_density(settings.helium), gas.temperature};
}

}  // namespace ionfront
