#include "settings.hpp"

#include "../physics/atomic_rates.hpp"

namespace ionfront {
bool is_plain_hydrogen(const Settings& settings) {
  const bool one_each =
      settings.yield == Yield::single || settings.spectrum.energy < 2 * hydrogen_threshold * (1 - 1e-9);
  return settings.spectrum.shape == SpectrumShape::line && one_each && settings.helium == 0 &&
         settings.temperature_mode != TemperatureMode::evolving && !settings.expansion && !settings.diffuse &&
         !settings.medium.enabled && settings.dust == 0;
}

double line_cross_section(const Settings& settings) {
  const double energy = settings.spectrum.energy;
  return energy < hydrogen_threshold * (1 + 1e-9) ? settings.cross_section : hydrogen_cross_section(energy);
}

double ionised_gas_temperature(const Settings& settings) {
  return settings.temperature_mode == TemperatureMode::fixed ? settings.temperature : ionised_phase_temperature;
}

double hydrogen_recombination(const Settings& settings) {
  return hydrogen_recombination(settings, ionised_gas_temperature(settings));
}

double hydrogen_recombination(const Settings& settings, double temperature) {
  const OtherMedium& medium = settings.medium;
  if (medium.enabled) return medium.reversal_rate / (medium.reversal_order == 1 ? settings.density : 1);
  return settings.recombination_follows_temperature ? case_b_recombination(temperature)
                                                    : settings.recombination_coefficient;
}

double recombination_time(const Settings& settings) {
  return 1 / (hydrogen_recombination(settings) * settings.density);
}

}  // namespace ionfront
