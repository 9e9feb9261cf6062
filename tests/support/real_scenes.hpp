// Set-ups with spectra, helium and heating that several physics tests share.
#pragma once

#include "dice.hpp"
#include "engine/settings.hpp"

namespace ionfront::testing {

inline Spectrum line(double energy_ev) { return {.energy = energy_ev * electron_volt}; }
inline Spectrum blackbody(double temperature) {
  return {.shape = SpectrumShape::blackbody, .temperature = temperature};
}
inline Spectrum power_law(double index) { return {.shape = SpectrumShape::power_law, .index = index}; }

inline void add_any_dust_and_metals(Settings& settings, Dice& dice) {
  if (dice.chance(0.7)) settings.dust = dice.log_between(1e-3, 1000);
  if (dice.chance(0.7)) settings.abundances = solar_abundances(dice.log_between(1e-3, 30));
  if (dice.chance(0.2)) settings.abundances.neon = dice.log_between(1e-12, 0.02);
}

/// Iliev et al. 2006, test 2.
inline Settings iliev_2(double end_myr) {
  Settings settings;
  settings.photon_rate = 5e48;
  settings.spectrum = blackbody(1e5);
  settings.density = 1e-3;
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::evolving;
  settings.recombination_follows_temperature = true;
  settings.redshift = 0;
  settings.end_time = end_myr * megayear;
  settings.finite_light_speed = false;
  settings.grid = {6.6 * kiloparsec, 128};
  return settings;
}

/// Iliev et al. 2006, test 0. The thin zone is the second cell, through which 1e12 photons /s/cm² pass.
inline Settings iliev_0() {
  Settings settings = iliev_2(5.5);
  settings.density = 1;
  settings.lifetime = 0.5 * megayear;
  settings.grid = {1e-3 * parsec, 2};
  settings.photon_rate = 1e12 * settings.grid.shell_area(1);
  return settings;
}

/// The Lexington benchmark HII40 without its metals, and so held at the temperature that they give it.
inline Settings lexington_hii40() {
  Settings settings;
  settings.photon_rate = 4.26e49;
  settings.spectrum = blackbody(4e4);
  settings.density = 100;
  settings.helium = 0.1;
  settings.temperature = 7958;
  settings.recombination_follows_temperature = true;
  settings.redshift = 0;
  settings.end_time = 2e4 * year;
  settings.finite_light_speed = false;
  settings.grid = {5.5 * parsec, 256};
  return settings;
}

}  // namespace ionfront::testing
