#include "nebula.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

#include "engine/nebula.hpp"
#include "engine/simulation.hpp"

namespace ionfront::bench {
namespace {

/// The Lexington benchmark HII40, in one step of 250 recombination times.
Settings hii40() {
  Settings settings;
  settings.photon_rate = 4.26e49;
  settings.spectrum = {.shape = SpectrumShape::blackbody, .temperature = 4e4};
  settings.density = 100;
  settings.helium = 0.1;
  settings.abundances = {2.2e-4, 4e-5, 3.3e-4, 5e-5, 9e-6};
  settings.features = {PowerLaw{.cavity = Cavity{3e18}}};
  settings.temperature = 100;
  settings.temperature_mode = TemperatureMode::evolving;
  settings.recombination_follows_temperature = true;
  settings.redshift = 0;
  settings.finite_light_speed = false;
  settings.step = settings.end_time = 0.3 * megayear;
  settings.grid = {5.5 * parsec, 256};
  return settings;
}

void require_hii40_lines() {
  const Settings settings = hii40();
  const double h_beta = nebula_of(Simulation(settings).run_to(settings.end_time)).light.h_beta();
  if (std::abs(h_beta / 2.05e37 - 1) <= 0.03) return;
  throw std::runtime_error("HII40's H beta is " + std::to_string(h_beta / 1e37) + "e37 erg/s, not 2.05e37");
}

double showpiece_time() {
  const Settings settings = showpiece();
  const auto gas = Simulation(settings).run_to(0).contrast;
  return best_of([&] { return seconds([&] { Simulation(settings, gas).run_to(settings.end_time); }); });
}

}  // namespace

Settings showpiece() {
  Settings settings = hii40();
  settings.photon_rate = 1e50;
  settings.density = 66;
  settings.abundances = solar_abundances();
  settings.dust = 1;
  settings.features = {
      Turbulence{44, 0.65, 12 * parsec},
      Turbulence{144, 0.3, 2.4 * parsec},
      PowerLaw{.cavity = Cavity{3 * parsec, 0.05, 6}},
      PowerLaw{7.2 * parsec, -7},
      Cloud{{4.5 * parsec, 0, 0}, 4.5 * parsec, 0.35, Edge::smooth},
      Cloud{{-7 * parsec, 0, 0}, 5 * parsec, 0.03, Edge::smooth},
      Turbulence{.seed = 65,
                 .scale = 16 * parsec,
                 .filaments = Filaments{200, 0.28, 2 * parsec, 3 * parsec, 10 * parsec, 2 * parsec}}};
  settings.grid = {10 * parsec, 96, 192, 96};
  return settings;
}

Measurements nebula_measurements() {
  return {{"hii40", [] { return best_of([] { return seconds(require_hii40_lines); }); }},
          {"showpiece", showpiece_time}};
}

}  // namespace ionfront::bench
