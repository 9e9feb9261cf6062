// Set-ups with moving gas, adaptive cells and other media.
#pragma once

#include "real_scenes.hpp"

namespace ionfront::testing {

/// The early phase of Bisbas et al. 2015.
inline Settings starbench() {
  Settings settings;
  settings.photon_rate = 1e49;
  settings.density = 3113;
  settings.recombination_coefficient = 2.7e-13;
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::two_phase;
  settings.gas_motion = true;
  settings.redshift = 0;
  settings.end_time = 0.141 * megayear;
  settings.finite_light_speed = false;
  settings.grid = {1.6 * parsec, 512};
  return settings;
}

/// Iliev et al. 2009, test 5.
inline Settings iliev_5() {
  Settings settings = iliev_2(500);
  settings.gas_motion = true;
  settings.grid = {15 * kiloparsec, 256};
  return settings;
}

/// In equilibrium, with a front that is 0.3% as wide as its radius.
inline Settings thin_front() {
  Settings settings;
  settings.photon_rate = 1e49;
  settings.density = 100;
  settings.end_time = 5e4 * year;
  settings.finite_light_speed = false;
  settings.grid = {.radius = 3.6 * parsec, .radial = 400, .adaptive = true};
  return settings;
}

/// An opaque cloud in an H II region that has come to equilibrium.
inline Settings soft_shadow() {
  Settings settings;
  settings.photon_rate = 5e48;
  settings.density = 1e-3;
  settings.end_time = 500 * megayear;
  settings.finite_light_speed = false;
  settings.diffuse = true;
  settings.grid = {6.6 * kiloparsec, 96, 192};
  settings.features = {Cloud{{1.5 * kiloparsec, 0, 0}, 0.4 * kiloparsec, 200}};
  return settings;
}

/// A milliwatt of violet light from a fibre's tip, in a millimolar dye that it switches and that relaxes back.
inline Settings photochemical_sample() {
  Settings settings;
  settings.photon_rate = 2e15;
  settings.density = 6e17;
  settings.cross_section = 1e-16;
  settings.medium = {.enabled = true, .yield = 0.5, .reversal_order = 1, .reversal_rate = 0.02};
  settings.finite_light_speed = false;
  settings.end_time = 180;
  settings.grid = {0.4, 256};
  return settings;
}

/// Two ants a second walk straight out, and each takes the first crumb that it passes. Crumbs return in hours.
inline Settings ants() {
  Settings settings;
  settings.photon_rate = 2;
  settings.density = 0.05;
  settings.cross_section = 2;
  settings.medium = {.enabled = true, .speed = 0.5, .reversal_order = 1, .reversal_rate = 1 / 21600.0};
  settings.end_time = 43200;
  settings.grid = {.radius = 600, .radial = 256, .dimensions = 2};
  return settings;
}

/// A dense cloud beside an O star.
inline Settings pillar() {
  Settings settings = starbench();
  settings.density = 400;
  settings.temperature = 500;
  settings.end_time = 0.27 * megayear;
  settings.grid = {4 * parsec, 144, 384};
  settings.features = {Cloud{{0, 1.15 * parsec, 0}, 0.47 * parsec, 150, Edge::smooth}};
  return settings;
}

}  // namespace ionfront::testing
