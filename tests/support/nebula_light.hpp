// Nebulae, and measures of their light, that several tests share.
#pragma once

#include "engine/nebula.hpp"
#include "real_scenes.hpp"
#include "scenes.hpp"

namespace ionfront::testing {

/// Around a blackbody and a cavity, in one step so long that it ends in equilibrium. Lengths are in cm.
inline Settings settled_nebula(double star_temperature, double photon_rate, double density, double cavity,
                               double radius, const Abundances& abundances) {
  Settings settings = lexington_hii40();
  settings.spectrum = blackbody(star_temperature);
  settings.photon_rate = photon_rate;
  settings.density = density;
  settings.abundances = abundances;
  settings.features = {Sector{.outer = cavity, .contrast = 0}};
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::evolving;
  settings.step = settings.end_time = 30 * megayear / density;
  settings.grid = {radius, 256};
  return settings;
}

inline Abundances hii40_abundances(double times = 1) {
  return {2.2e-4 * times, 4e-5 * times, 3.3e-4 * times, 5e-5 * times, 9e-6 * times};
}

inline Settings hii40_with_metals() {
  return settled_nebula(4e4, 4.26e49, 100, 3e18, 1.7e19, hii40_abundances());
}

inline Settings held_at(double temperature, Settings settings) {
  settings.temperature = temperature;
  settings.temperature_mode = TemperatureMode::fixed;
  return settings;
}

/// The sum of an ion's lines.
inline double over_h_beta(const NebulaLight& light, std::string_view ion,
                          std::initializer_list<double> wavelengths) {
  double sum = 0;
  for (const double wavelength : wavelengths) sum += light.power_of(ion, wavelength);
  return sum / light.h_beta();
}

/// erg cm³/s.
inline double coefficient_of(std::string_view ion, double wavelength, double temperature, double electrons) {
  const std::vector<double> coefficients = GlowingGas(temperature).coefficients(electrons);
  const std::size_t place = line_index(ion, wavelength);
  for (std::size_t i = 0; i < coefficients.size(); ++i) {
    if (light_terms()[i].place == place) return coefficients[i];
  }
  return 0;
}

inline double line_over_line(std::string_view ion, double over, double under, double temperature,
                             double electrons) {
  return coefficient_of(ion, over, temperature, electrons) / coefficient_of(ion, under, temperature, electrons);
}

/// Gas that is wholly ionised from the start and stays so, with as many electrons as the density.
inline Settings glowing_ball(double temperature, double density) {
  Settings settings;
  settings.density = density;
  settings.temperature = temperature;
  settings.initial_ionised_fraction = 1;
  settings.recombination_coefficient = 1e-30;
  settings.finite_light_speed = false;
  settings.end_time = year;
  settings.grid = {parsec, 16};
  return settings;
}

}  // namespace ionfront::testing
