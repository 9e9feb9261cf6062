// How fast hydrogen recombines in a cell, by the same coefficients that the kernels use.
#pragma once

#include "../../model/cell_gas.hpp"
#include "../../model/diffuse_light.hpp"
#include "tables.hpp"

namespace ionfront {

class RecombinationGauge {
 public:
  explicit RecombinationGauge(const Settings& settings)
      : settings_(settings),
        varies_(settings.recombination_follows_temperature &&
                settings.temperature_mode == TemperatureMode::evolving),
        all_levels_(case_a_factor(settings)),
        steady_(hydrogen_recombination(settings)) {}

  /// /cm³/s.
  double rate(const CellGas& gas) const {
    const double electrons = gas.electron_density(settings_.helium);
    if (reverts_at_first_order(settings_)) return settings_.medium.reversal_rate * electrons;
    const double coefficient = varies_ ? rate_table().at(gas.temperature, h_ii_recombination) : steady_;
    return all_levels_ * coefficient * electrons * gas.density * gas.ionised;
  }

 private:
  const Settings& settings_;
  bool varies_;
  double all_levels_;
  double steady_;
};

}  // namespace ionfront
