#include "engine/settings.hpp"
#include "support/dice.hpp"
#include "support/extended_scenes.hpp"
#include "support/scenes.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

Settings any_hydrogen(Dice& dice) {
  Settings settings;
  settings.photon_rate = dice.log_between(1e42, 1e58);
  settings.density = dice.log_between(1e-6, 1e6);
  settings.temperature = dice.log_between(1, 1e7);
  settings.temperature_mode = static_cast<TemperatureMode>(dice.whole(0, 2));
  settings.recombination_follows_temperature = dice.chance(0.5);
  if (dice.chance(0.4)) settings.spectrum = blackbody(dice.log_between(1e4, 1e6));
  if (dice.chance(0.3)) settings.helium = dice.log_between(1e-3, 1);
  if (dice.chance(0.2)) settings.yield = Yield::secondary_electrons;
  settings.expansion = dice.chance(0.15);
  settings.end_time = dice.log_between(year, 1e3 * megayear);
  return settings;
}

Settings any_medium(Dice& dice) {
  Settings settings;
  settings.grid.dimensions = dice.whole(2, 3);
  settings.photon_rate = dice.log_between(1e-3, 1e30);
  settings.density = dice.log_between(1e-6, 1e23);
  settings.end_time = dice.log_between(1e-6, 1e10);
  settings.medium = {.enabled = true, .yield = dice.log_between(1e-6, 1e6), .reversal_order = dice.whole(1, 2)};
  const double reversals = dice.chance(0.2) ? 0 : dice.log_between(1e-3, 1e6);
  settings.medium.reversal_rate =
      reversals / settings.end_time / std::pow(settings.density, settings.medium.reversal_order - 1);
  settings.finite_light_speed = false;
  const double front = sharp_front_radius(settings, settings.end_time);
  settings.cross_section = dice.log_between(1e-2, 1e6) / (settings.density * front);
  settings.medium.speed = dice.log_between(0.1, 1e6) * front / settings.end_time;
  return settings;
}

/// Gives the settings a start, a grid and uneven gas.
Settings in_any_scene(Settings settings, Dice& dice) {
  if (dice.chance(0.3)) settings.initial_ionised_fraction = dice.log_between(1e-8, 1);
  settings.finite_light_speed = dice.chance(0.5);
  if (dice.chance(0.3)) settings.lifetime = settings.end_time * dice.log_between(1e-2, 1);
  if (dice.chance(0.3)) settings.step = settings.end_time / dice.log_between(1, 30);
  const double radius = automatic_radius(settings) * dice.log_between(0.03, 30);
  settings.grid.radius = radius;
  settings.grid.radial = dice.whole(2, 12);
  settings.grid.azimuthal = dice.whole(1, 6);
  settings.grid.polar = settings.grid.dimensions == 2 ? 1 : dice.whole(1, 3);
  if (dice.chance(0.6))
    settings.features.emplace_back(Cloud{{radius / 2, 0, 0}, radius / 2.5, dice.log_between(1e-6, 1e4)});
  if (dice.chance(0.3)) settings.features.emplace_back(Turbulence{7, dice.between(0, 3), radius});
  return settings;
}

void check_soundness(const Settings& settings) {
  Simulation simulation(settings);
  const double start = nuclei_on_grid(simulation.run_to(0));
  const Solution& solution = simulation.run_to(settings.end_time);
  bool sound = true;
  for (int ray = 0; ray < settings.grid.rays(); ++ray) {
    const Profile profile = ray_profile(solution, ray);
    const auto require_within = [&](ProfileColumn column, double low, double high) {
      for (const double value : profile.*column) sound = sound && value >= low && value <= high;
    };
    for (const auto column : {&Profile::ionised_fraction, &Profile::neutral_fraction, &Profile::he_ii_fraction,
                              &Profile::he_iii_fraction}) {
      require_within(column, 0, 1);
    }
    require_within(&Profile::density, 1e-300, 1e300);
    require_within(&Profile::photon_flux, 0, 1e300);
    require_within(&Profile::recombination_rate, 0, 1e300);
    require_within(&Profile::temperature, least_temperature, greatest_temperature);
    require_within(&Profile::velocity, -light_speed, light_speed);
  }
  CHECK(sound);
  CHECK(solution.state.ledger.imbalance() < 1e-4);
  CHECK(solution.state.ledger.energy.imbalance() < 1e-4);
  CHECK(nuclei_on_grid(solution) + solution.state.flow.outflow == within(1e-5, start));
}

}  // namespace

TEST_CASE("Adaptive cells stay sound over wide ranges") {
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = in_any_scene(any_hydrogen(dice), dice);
    settings.grid = {
        .radius = settings.grid.radius, .radial = dice.whole(2, 100), .azimuthal = 3, .adaptive = true};
    check_soundness(settings);
  }
}

TEST_CASE("Diffuse light stays sound over wide ranges, in still and in moving gas") {
  for (unsigned seed = 0; seed < 80; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = in_any_scene(any_hydrogen(dice), dice);
    settings.diffuse = true;
    settings.albedo = dice.chance(0.5) ? 0 : dice.between(0, greatest_albedo);
    settings.gas_motion = dice.chance(0.3);
    while (settings.gas_motion && estimated_steps(settings) > 500) settings.end_time /= 2;
    check_soundness(settings);
  }
}

TEST_CASE("Other media stay sound over wide ranges, with adaptive cells and with scattering") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = in_any_scene(any_medium(dice), dice);
    settings.diffuse = dice.chance(0.15);
    settings.albedo = dice.between(0, greatest_albedo);
    settings.grid.adaptive = dice.chance(0.3);
    check_soundness(settings);
  }
}

TEST_CASE("Adaptive cells stay sound over wide ranges, with moving gas and diffuse light") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = in_any_scene(any_hydrogen(dice), dice);
    settings.grid.adaptive = true;
    settings.grid.azimuthal = std::min(settings.grid.azimuthal, 2);
    settings.grid.polar = std::min(settings.grid.polar, 2);
    settings.frequency_bins = 6;
    settings.gas_motion = seed % 3 != 0;
    settings.diffuse = seed % 3 != 1;
    settings.albedo = dice.chance(0.5) ? 0 : dice.between(0, greatest_albedo);
    if (settings.diffuse) settings.step = settings.end_time / 20;
    while (estimated_steps(settings) > 60) settings.end_time /= 2;
    check_soundness(settings);
  }
}

TEST_CASE("Moving gas stays sound over wide ranges") {
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = in_any_scene(any_hydrogen(dice), dice);
    settings.gas_motion = true;
    while (estimated_steps(settings) > 150) settings.end_time /= 2;
    check_soundness(settings);
  }
}

TEST_CASE("Dust and metals stay sound with adaptive cells, diffuse light and moving gas") {
  for (unsigned seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Settings settings = any_hydrogen(dice);
    add_any_dust_and_metals(settings, dice);
    if (dice.chance(0.5)) settings.temperature_mode = TemperatureMode::evolving;
    settings = in_any_scene(settings, dice);
    settings.grid.azimuthal = std::min(settings.grid.azimuthal, 2);
    settings.grid.adaptive = dice.chance(0.3);
    settings.diffuse = dice.chance(0.5);
    settings.albedo = dice.between(0, greatest_albedo);
    settings.gas_motion = dice.chance(0.4);
    if (couples_cells(settings)) settings.step = settings.end_time / 20;
    if (estimated_steps(settings) > 100) settings.gas_motion = false;
    check_soundness(settings);
  }
}
