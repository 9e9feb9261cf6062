#include <utility>

#include "support/dice.hpp"
#include "support/real_scenes.hpp"
#include "support/scenes.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

Spectrum any_spectrum(Dice& dice) {
  Spectrum spectrum{.shape = static_cast<SpectrumShape>(dice.whole(0, 3)),
                    .energy = dice.log_between(13.6, 5e4) * electron_volt,
                    .temperature = dice.log_between(3e3, 1e8),
                    .index = dice.between(-10, 10),
                    .cutoff = dice.log_between(14, 5e4) * electron_volt};
  for (const double energy : {10.0, 20.0, 60.0, 1e3, 1e5}) {
    spectrum.table.push_back(
        {energy * electron_volt, energy > 20 && dice.chance(0.3) ? 0 : dice.log_between(1e-20, 1e20)});
  }
  return spectrum;
}

Settings any_settings(Dice& dice, bool nebula) {
  Settings settings;
  if (nebula) add_any_dust_and_metals(settings, dice);
  settings.photon_rate = dice.log_between(1e40, 1e60);
  settings.spectrum = any_spectrum(dice);
  settings.yield = static_cast<Yield>(dice.whole(0, 2));
  settings.density = dice.log_between(1e-8, 1e8);
  settings.helium = dice.chance(0.3) ? 0 : dice.log_between(1e-4, 1);
  settings.initial_ionised_fraction = dice.chance(0.5) ? 0 : dice.log_between(1e-8, 1);
  settings.temperature = dice.log_between(least_temperature, greatest_temperature);
  settings.temperature_mode = static_cast<TemperatureMode>(std::min(dice.whole(0, 3), 2));
  settings.recombination_follows_temperature = dice.chance(0.8);
  settings.recombination_coefficient = dice.log_between(1e-20, 1e-9);
  settings.redshift = dice.log_between(1, 1101) - 1;
  settings.expansion = dice.chance(0.3);
  settings.lyman_alpha_coupling = dice.between(0, 1000);
  settings.finite_light_speed = dice.chance(0.5);
  settings.end_time = dice.log_between(year, 1e4 * megayear);
  if (dice.chance(0.3)) settings.lifetime = settings.end_time * dice.log_between(1e-3, 1);
  if (dice.chance(0.4)) settings.step = settings.end_time / dice.log_between(1, 10);
  const double radius = automatic_radius(settings) * dice.log_between(1e-2, 1e2);
  settings.grid = {radius, dice.whole(2, 12), dice.whole(1, 5)};
  if (dice.chance(0.5))
    settings.features = {Cloud{{radius / 2, 0, 0}, radius / 3, dice.log_between(1e-4, 1e4)}};
  return settings;
}

bool is_physical(const Profile& profile) {
  const auto all_within = [](const std::vector<double>& values, double low, double high) {
    return std::all_of(values.begin(), values.end(),
                       [&](double value) { return value >= low && value <= high; });
  };
  bool physical = all_within(profile.temperature, least_temperature, greatest_temperature) &&
                  all_within(profile.brightness_21cm, -1e300, 1e300);
  for (const auto column : {&Profile::ionised_fraction, &Profile::neutral_fraction, &Profile::he_ii_fraction,
                            &Profile::he_iii_fraction}) {
    physical = physical && all_within(profile.*column, 0, 1);
  }
  for (const auto column : {&Profile::electron_density, &Profile::photon_flux, &Profile::recombination_rate}) {
    physical = physical && all_within(profile.*column, 0, 1e300);
  }
  return physical;
}

/// The test that calls this runs twice: without dust and metals, and with them.
Settings everything() {
  Settings settings = with(iliev_2(30), Cloud{{2 * kiloparsec, 0, 0}, 0.8 * kiloparsec, 200});
  settings.dust = GENERATE(0.0, 10.0);
  settings.abundances = solar_abundances(settings.dust / 10);
  settings.helium = 0.08;
  settings.yield = Yield::secondary_electrons;
  settings.redshift = 9;
  settings.expansion = true;
  settings.finite_light_speed = true;
  settings.lifetime = 25 * megayear;
  settings.grid = {5 * kiloparsec, 70, 18};
  return settings;
}

}  // namespace

TEST_CASE("Extreme settings keep fractions in range, electrons positive and the ledger closed") {
  for (unsigned seed = 0; seed < 1500; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Solution solution = solve(any_settings(dice, seed >= 1000));
    for (int ray = 0; ray < solution.grid().rays(); ++ray) CHECK(is_physical(ray_profile(solution, ray)));
    CHECK(solution.state.ledger.imbalance() < 1e-4);
    CHECK(solution.state.ledger.energy.imbalance() < 1e-4);
  }
}

TEST_CASE("The ledger's ions are those in the cells, with light still in flight") {
  Settings settings = everything();
  settings.end_time = GENERATE(0.01, 30.0) * megayear;
  const Solution solution = solve(settings);
  double electrons = 0;
  for (int ray = 0; ray < settings.grid.rays(); ++ray) {
    for (int shell = 0; shell < settings.grid.radial; ++shell) {
      electrons += solution.electron_density(shell, ray) * settings.grid.cell_volume(shell);
    }
  }
  const Ledger& ledger = solution.state.ledger;
  CHECK(ledger.ionised == within(1e-4, electrons * std::pow(solution.scale_factor, 3)));
  CHECK(ledger.emitted == within(1e-9, settings.photon_rate * std::min(settings.end_time, settings.lifetime)));
  CHECK(ledger.imbalance() < 1e-4);
}

TEST_CASE("Real gas does not depend on the times asked for, or on where work stopped") {
  const Settings settings = everything();
  Simulation wandering(settings);
  for (const double time : {0.001, 3.0, 26.0, 0.0, 7.0}) wandering.run_to(time * megayear);
  wandering.seek(20 * megayear);
  for (int i = GENERATE(1, 3, 6); i > 0; --i) REQUIRE_FALSE(wandering.work(1));
  const Solution found = Simulation(wandering).run_to(7.001 * megayear);
  const Solution expected = Simulation(settings).run_to(7.001 * megayear);
  for (const int ray : {0, 17}) {
    CHECK(ray_profile(found, ray).temperature == ray_profile(expected, ray).temperature);
    CHECK(ray_profile(found, ray).electron_density == ray_profile(expected, ray).electron_density);
  }
  CHECK(found.state.ledger.recombined == expected.state.ledger.recombined);
}

TEST_CASE("Work on real gas pauses within a long ray") {
  Settings settings = iliev_2(1);
  settings.step = settings.end_time;
  settings.grid.radial = 4096;
  Simulation simulation(settings);
  simulation.seek(settings.end_time);
  int calls = 1;
  while (!simulation.work(64)) ++calls;
  CHECK(calls >= 4096 / 64);
}

TEST_CASE("A ray of real gas is the same alone as among others") {
  Settings settings = everything();
  const Solution crowded = solve(settings);
  settings.grid.azimuthal = 1;
  const Solution alone = solve(settings);
  for (int shell = 0; shell < settings.grid.radial; ++shell) {
    CHECK(alone.temperature(shell, 0) == within(1e-3, crowded.temperature(shell, 0)));
    CHECK(alone.electron_density(shell, 0) == within(1e-3, crowded.electron_density(shell, 0)));
  }
}

TEST_CASE("The automatic radius holds the front under every option, without dwarfing it") {
  Settings settings = iliev_2(GENERATE(3.0, 1000.0));
  settings.spectrum = GENERATE(line(45), blackbody(4e4), blackbody(2e5), power_law(-1.5));
  settings.yield = GENERATE(Yield::paper_floor, Yield::secondary_electrons);
  settings.helium = 0.08;
  settings.redshift = 9;
  settings.expansion = GENERATE(false, true);
  settings.grid = {automatic_radius(settings), 24};
  const double filled = front_pc(solve(settings)) * parsec / settings.grid.radius;
  CHECK(filled > 0.33);
  CHECK(filled < 0.95);
}

TEST_CASE("Plain hydrogen keeps no field that it does not need") {
  Simulation simulation(iliev_1(1));
  const State& state = simulation.run_to(megayear).state;
  CHECK((state.he_i.empty() && state.he_ii.empty() && state.he_iii.empty() && state.temperature.empty()));
  CHECK(simulation.cost_per_cell() == 1);
}

TEST_CASE("Each option adds to the estimated cost") {
  Settings settings = iliev_1(1);
  double last = 1;
  const auto dearer = [&] {
    const double cost = Simulation(settings).cost_per_cell();
    return cost > std::exchange(last, cost);
  };
  settings.spectrum = blackbody(1e5);
  CHECK(dearer());
  settings.helium = 0.08;
  CHECK(dearer());
  settings.temperature_mode = TemperatureMode::evolving;
  CHECK(dearer());
  settings.yield = Yield::secondary_electrons;
  CHECK(dearer());
  settings.dust = 1;
  CHECK(dearer());
  settings.abundances = solar_abundances();
  CHECK(dearer());
}

TEST_CASE("Bad settings of real gas are refused by name") {
  CHECK_THROWS_WITH(check({.spectrum = line(10)}), Catch::Contains("spectrum.energy"));
  CHECK_THROWS_WITH(check({.spectrum = blackbody(-1)}), Catch::Contains("spectrum.temperature"));
  CHECK_THROWS_WITH(check({.spectrum = power_law(std::nan(""))}), Catch::Contains("spectrum.index"));
  CHECK_THROWS_WITH(check({.spectrum = {.shape = SpectrumShape::table}}), Catch::Contains("spectrum.table"));
  CHECK_THROWS_WITH(check({.frequency_bins = 2}), Catch::Contains("frequency_bins"));
  CHECK_THROWS_WITH(check({.helium = -0.1}), Catch::Contains("helium"));
  CHECK_THROWS_WITH(check({.temperature = 0}), Catch::Contains("temperature"));
  CHECK_THROWS_WITH(check({.redshift = -1}), Catch::Contains("redshift"));
  CHECK_THROWS_WITH(check({.lyman_alpha_coupling = -1}), Catch::Contains("lyman_alpha_coupling"));
}

TEST_CASE("The paper scheme refuses by name what it does not model") {
  Settings settings = iliev_2(1);
  settings.scheme = Scheme::paper;
  CHECK_THROWS_WITH(Simulation(settings), Catch::Contains("temperature_mode"));
  settings.helium = 0.1;
  CHECK_THROWS_WITH(Simulation(settings), Catch::Contains("helium"));
}
