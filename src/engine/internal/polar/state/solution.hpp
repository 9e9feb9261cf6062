// A run at one moment: all that a measurement or a picture needs.
#pragma once

#include <memory>

#include "../../model/cell_gas.hpp"
#include "../../model/frequency_bins.hpp"
#include "../../model/settings.hpp"
#include "state.hpp"

namespace ionfront {

struct Solution {
  std::shared_ptr<const Settings> settings;
  std::shared_ptr<const Field> contrast;  // each cell's density over settings->density, at `time`
  double time = 0;                        // s
  State state;
  std::shared_ptr<const FrequencyBins> bins;  // what stands for the spectrum
  double scale_factor = 1;                    // at `time`: proper lengths over the grid's comoving ones

  const Grid& grid() const { return settings->grid; }
  double redshift() const { return (1 + settings->redshift) / scale_factor - 1; }

  /// Hydrogen nuclei per proper cm³.
  double density(int shell, int ray) const {
    return settings->density * contrast->at(shell, ray) / (scale_factor * scale_factor * scale_factor);
  }

  /// cm/s, apart from the Hubble flow.
  double velocity(int shell, int ray, Axis axis = radially) const {
    const Field& field = state.flow.velocity[axis];
    return field.empty() ? 0 : field.at(shell, ray);
  }

  /// Scattered and re-emitted photons from all directions, per proper cm² and s.
  double diffuse_flux(int shell, int ray) const {
    return state.diffuse.flux.empty() ? 0 : state.diffuse.flux.at(shell, ray) / (scale_factor * scale_factor);
  }

  CellGas gas(int shell, int ray) const {
    return {density(shell, ray),
            state.ionised_fraction(shell, ray),
            state.neutral_fraction(shell, ray),
            state.he_ii_fraction(shell, ray),
            state.he_iii_fraction(shell, ray),
            temperature(shell, ray)};
  }

  /// Per proper cm³.
  double electron_density(int shell, int ray) const {
    return gas(shell, ray).electron_density(settings->helium);
  }

  /// K.
  double temperature(int shell, int ray) const {
    if (!state.temperature.empty()) return state.temperature.at(shell, ray);
    return prescribed_temperature(*settings, state.ionised_fraction(shell, ray));
  }
};

}  // namespace ionfront
