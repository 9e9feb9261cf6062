// The light of whole solutions, against the photons that they absorb and the gas that they hold.
#include "engine/nebula/diagnostics.hpp"
#include "support/dice.hpp"
#include "support/extended_scenes.hpp"
#include "support/nebula_light.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

/// erg of Hβ for each recombination at 1e4 K (Osterbrock and Ferland 2006).
constexpr double h_beta_each = 1.24e-25 / 2.59e-13;

/// erg/s, from the cells' mean gas.
double h_beta_of_cells(const Solution& solution) {
  const Grid& grid = solution.grid();
  const bool evolves = solution.settings->temperature_mode == TemperatureMode::evolving;
  double sum = 0;
  for (int ray = 0; ray < grid.rays(); ++ray) {
    for (int shell = 0; shell < grid.radial; ++shell) {
      const CellGas gas = solution.gas(shell, ray);
      const double t = (evolves ? gas.temperature : ionised_gas_temperature(*solution.settings)) / 1e4;
      sum += 1.235e-25 * std::pow(t, -0.872 - 0.054 * std::log(std::clamp(t, 0.3, 3.0))) *
             solution.electron_density(shell, ray) * gas.density * gas.ionised * grid.cell_volume(shell);
    }
  }
  return sum * std::pow(solution.scale_factor, 3);
}

/// Each band summed over the cells that an EmissionReader fills, erg/s.
std::array<double, 3> read_every_tile(const Solution& solution, EmissionReader& reader) {
  const Grid& grid = solution.grid();
  const std::vector<float> room(static_cast<std::size_t>(grid.radial) * tile_width, -1);
  std::array<std::vector<float>, 3> power{room, room, room};
  std::array<double, 3> sums{};
  for (int tile = 0; tile < tile_count(grid); ++tile) {
    reader.read_tile(tile, {power[0], power[1], power[2]});
    for (std::size_t band = 0; band < sums.size(); ++band) {
      for (std::size_t cell = 0; cell < room.size(); ++cell)
        sums[band] += power[band][cell] * reader.unit() * grid.cell_volume(static_cast<int>(cell) / tile_width);
    }
  }
  return sums;
}

void check_reader_against_whole(const Solution& solution) {
  const Nebula whole = nebula_of(solution);
  EmissionReader reader(solution, cie_bands());
  const std::array<double, 3> sums = read_every_tile(solution, reader);
  const std::array<double, 3> expected = whole.light.in(cie_bands());
  for (std::size_t band = 0; band < sums.size(); ++band) CHECK(sums[band] == within(1e-4, expected[band]));
  CHECK(reader.nebula().light.lines == whole.light.lines);
  CHECK(reader.nebula().mean_temperature == whole.mean_temperature);
  for (const double power : whole.light.lines) REQUIRE((std::isfinite(power) && power >= 0));
}

}  // namespace

TEST_CASE("Hβ counts the star's photons, however coarse the grid") {
  Settings settings = held_at(1e4, hii40_with_metals());
  settings.grid.radius = 1.9e19;
  settings.grid.radial = GENERATE(2, 24, 96, 1024);
  settings.features.clear();
  settings.spectrum = GENERATE(line(13.6), blackbody(3e4), blackbody(4e4));
  settings.abundances = GENERATE(Abundances{}, solar_abundances());
  settings.helium = 0;
  INFO(settings.grid.radial << " shells");
  CHECK(nebula_of(solve(settings)).light.h_beta() == within(0.01, h_beta_each * settings.photon_rate));
}

TEST_CASE("the lines of a front do not depend on where in a cell it lies") {
  Settings settings = GENERATE(hii40_with_metals(), held_at(8000, hii40_with_metals()));
  settings.features.clear();
  settings.grid.radial = 4096;
  const Nebula fine = nebula_of(solve(settings));
  for (const int shells : {24, 96}) {
    for (const double stretch : {0.0, 0.25, 0.5, 0.75}) {
      settings.grid = {1.7e19 * (1 + stretch / shells), shells};
      const Nebula coarse = nebula_of(solve(settings));
      const auto against_fine = [&](std::string_view ion, double wavelength) {
        return coarse.light.power_of(ion, wavelength) / fine.light.power_of(ion, wavelength);
      };
      INFO(shells << " shells, stretched by " << stretch);
      CHECK(coarse.mean_temperature == within(0.005, fine.mean_temperature));
      CHECK(against_fine("H I", 4861) == within(0.01, 1));
      CHECK(against_fine("S II", 6716) == within(0.04, 1));
      CHECK(against_fine("O I", 6300) == within(0.05, 1));
      // These two also turn on helium's front, which is left as its cell has it.
      CHECK(against_fine("O III", 5007) == within(shells < 96 ? 0.06 : 0.02, 1));
      CHECK(against_fine("N II", 6583) == within(shells < 96 ? 0.10 : 0.02, 1));
    }
  }
}

TEST_CASE("adaptive cells give the light of a fine grid") {
  Settings settings = held_at(9000, hii40_with_metals());
  settings.step = 0;
  settings.end_time = 2e4 * year;
  settings.features.clear();
  settings.grid.radial = 1024;
  const NebulaLight fine = nebula_of(solve(settings)).light;
  settings.grid = {.radius = 1.7e19, .radial = 64, .adaptive = true};
  const NebulaLight adaptive = nebula_of(solve(settings)).light;
  CHECK(adaptive.h_beta() == within(0.01, fine.h_beta()));
  CHECK(adaptive.power_of("O III", 5007) == within(0.03, fine.power_of("O III", 5007)));
  CHECK(adaptive.power_of("S II", 6716) == within(0.04, fine.power_of("S II", 6716)));
}

TEST_CASE("a nebula's lines give back its temperature and its density") {
  const auto [star, density, temperature] =
      GENERATE(table<double, double, double>({{3.5e4, 300, 7000}, {5e4, 1000, 12000}, {4.5e4, 5000, 16000}}));
  const double radius = 2e19 * std::pow(density / 100, -2.0 / 3);
  Settings settings =
      held_at(temperature, settled_nebula(star, 4e49, density, 0.1 * radius, radius, solar_abundances()));
  settings.helium = 0;
  const NebulaLight light = nebula_of(solve(settings)).light;
  const std::optional<InferredGas> gas = gas_inferred_from(light);
  REQUIRE(gas);
  CHECK(gas->temperature == within(0.005, temperature));
  // [S II] comes partly from the front, where not all the gas is ionised, and [O III] from well inside it.
  CHECK(gas->electron_density < density);
  CHECK(gas->electron_density > density / 2);
  CHECK(light.power_of("O III", 5.18e5) / light.power_of("O III", 8.836e5) ==
        within(0.005, line_over_line("O III", 5.18e5, 8.836e5, temperature, density)));
}

TEST_CASE("the tables of light follow the atomic data between their nodes") {
  Dice dice(41);
  for (int trial = 0; trial < 30; ++trial) {
    Settings settings = glowing_ball(dice.log_between(7000, 30000), dice.log_between(1, 1e6));
    settings.abundances = solar_abundances();
    settings.spectrum = blackbody(4e4);
    settings.photon_rate = 1e46 * settings.density;
    const NebulaLight light = nebula_of(solve(settings)).light;
    for (const auto& [ion, over, under] :
         {std::tuple("O III", 5007, 4363), {"S II", 6716, 6731}, {"N II", 6583, 5755}, {"H I", 6563, 4861}}) {
      CHECK(light.power_of(ion, over) / light.power_of(ion, under) ==
            within(0.01, line_over_line(ion, over, under, settings.temperature, settings.density)));
    }
  }
}

TEST_CASE("every kind of run shines as its cells recombine") {
  Settings settings = held_at(1e4, hii40_with_metals());
  settings.step = 0;
  settings.end_time = 3000 * year;
  settings.grid.radial = 48;
  settings.abundances = GENERATE(Abundances{}, solar_abundances());
  SECTION("with two phases, whose ionised one gives the light") {
    settings.temperature = 100;
    settings.temperature_mode = TemperatureMode::two_phase;
    CHECK(nebula_of(solve(settings)).mean_temperature == within(1e-6, ionised_phase_temperature));
  }
  SECTION("with an evolving temperature") { settings.temperature_mode = TemperatureMode::evolving; }
  SECTION("with dust") { settings.dust = 1; }
  SECTION("with moving gas") { settings.gas_motion = true; }
  SECTION("with diffuse light") { settings.diffuse = true; }
  SECTION("before the light has crossed the grid") {
    settings.finite_light_speed = true;
    settings.end_time = 8 * year;
  }
  SECTION("after the star has died") { settings.lifetime = 2000 * year; }
  SECTION("in an expanding universe") {
    const Abundances abundances = settings.abundances;
    settings = held_at(1e4, iliev_2(300));
    settings.abundances = abundances;
    settings.redshift = 9;
    settings.expansion = true;
  }
  SECTION("by the paper's scheme") {
    settings = paper_star(5, 1);
    settings.grid.radial = 48;
    settings.scheme = Scheme::paper;
  }
  const Solution solution = solve(settings);
  REQUIRE(h_beta_of_cells(solution) > 0);
  CHECK(nebula_of(solution).light.h_beta() == within(0.01, h_beta_of_cells(solution)));
  check_reader_against_whole(solution);
}

TEST_CASE("[O III] goes out with the star, while hydrogen fades") {
  Settings settings = held_at(1e4, hii40_with_metals());
  settings.step = 0;
  settings.lifetime = 2e4 * year;
  Simulation simulation(settings);
  const NebulaLight before = nebula_of(simulation.run_to(settings.lifetime)).light;
  const NebulaLight after = nebula_of(simulation.run_to(settings.lifetime + 100 * year)).light;
  const double recombinations = 2.59e-13 * 108 * 100 * year;
  CHECK(after.h_beta() == within(0.02, before.h_beta() / std::pow(1 + recombinations, 2)));
  CHECK(after.power_of("O III", 5007) < 1e-6 * before.power_of("O III", 5007));
}

TEST_CASE("diffuse light keeps nitrogen ionised in a shadow") {
  Settings settings = with(held_at(1e4, hii40_with_metals()), Cloud{{5e18, 0, 0}, 8e17, 1000});
  settings.diffuse = true;
  settings.step = 0;
  settings.end_time = 2e4 * year;
  settings.grid = {1.2e19, 24, 32};
  const Solution solution = solve(settings);
  std::vector<double> fractions;
  ray_ion_fractions(solution, 0, first_ion[static_cast<std::size_t>(Metal::nitrogen)] + 1, fractions);
  REQUIRE(solution.gas(9, 0).ionised < 0.1);
  REQUIRE(solution.gas(16, 0).ionised > 0.98);
  CHECK(fractions[16] > 0.95);
}

TEST_CASE("any nebula's cells add up to its light") {
  Dice dice(14);
  for (int trial = 0; trial < 40; ++trial) {
    Settings settings = settled_nebula(dice.log_between(1.5e4, 3e5), dice.log_between(1e44, 1e53),
                                       dice.log_between(1e-3, 1e6), 0, 1, solar_abundances(dice.between(0, 3)));
    settings.features.clear();
    if (dice.chance(0.2)) settings.spectrum = dice.chance(0.5) ? power_law(-1.5) : line(dice.between(13.6, 80));
    if (dice.chance(0.3)) settings = held_at(dice.log_between(100, 1e5), settings);
    settings.helium = dice.chance(0.7) ? 0.1 : 0;
    settings.dust = dice.chance(0.5) ? dice.between(0, 3) : 0;
    settings.step = settings.end_time *= dice.log_between(1e-4, 1);
    const double radius = dice.log_between(0.3, 30) * std::cbrt(settings.photon_rate / 1.1e-12) /
                          std::pow(settings.density, 2.0 / 3);
    settings.grid = {radius, dice.whole(2, 40), dice.whole(1, 7), dice.whole(1, 3)};
    settings.features = {Turbulence{.strength = dice.between(0, 2), .scale = radius}};
    INFO("trial " << trial);
    const Solution solution = solve(settings);
    check_reader_against_whole(solution);
    // A front's cell may be far colder than its ionised part, and Hβ for each recombination then differs.
    const bool is_even = !settings.abundances.any() || settings.temperature_mode == TemperatureMode::fixed;
    CHECK(nebula_of(solution).light.h_beta() == within(is_even ? 0.02 : 0.4, h_beta_of_cells(solution)));
  }
}

TEST_CASE("a metal's ions add up to all of it, and lie in order from the star") {
  Settings settings = hii40_with_metals();
  settings.features.clear();
  settings.grid = {.radius = 1.9e19, .radial = 64, .adaptive = GENERATE(false, true)};
  const Solution solution = solve(settings);
  std::array<std::vector<double>, metal_ions.size()> fractions;
  for (std::size_t ion = 0; ion < fractions.size(); ++ion) ray_ion_fractions(solution, 0, ion, fractions[ion]);
  for (std::size_t metal = 0; metal < metal_count; ++metal) {
    for (std::size_t shell = 0; shell < 64; ++shell) {
      double sum = 0;
      for (std::size_t ion = first_ion[metal]; ion < first_ion[metal + 1]; ++ion) sum += fractions[ion][shell];
      REQUIRE(sum == within(1e-5, 1));
    }
  }
  const std::size_t o_i = first_ion[static_cast<std::size_t>(Metal::oxygen)];
  CHECK(fractions[o_i + 2][20] > 0.8);
  CHECK(fractions[o_i + 1][48] > 0.5);
  CHECK(fractions[o_i][60] > 0.99);
  CHECK_THROWS_AS(ray_ion_fractions(solution, 0, metal_ions.size(), fractions[0]), std::invalid_argument);
}

TEST_CASE("a nebula says how much of its light is beyond the atomic data") {
  const auto shares = [](double temperature, double density) {
    const Nebula nebula = nebula_of(solve(glowing_ball(temperature, density)));
    return std::array{nebula.too_hot, nebula.too_cold, nebula.too_dense};
  };
  CHECK(shares(1e4, 1e4) == std::array{0.0, 0.0, 0.0});
  CHECK(shares(4e4, 100) == std::array{1.0, 0.0, 0.0});
  CHECK(shares(2000, 1e5) == std::array{0.0, 1.0, 1.0});
}

TEST_CASE("neutral gas is dark, and another medium has no light to ask for") {
  const Nebula nebula = nebula_of(Simulation(hii40_with_metals()).run_to(0));
  CHECK(nebula.light.h_beta() == 0);
  CHECK(nebula.mean_temperature == 0);
  CHECK_THROWS_WITH(nebula_of(Simulation(photochemical_sample()).run_to(0)), Catch::Contains("no atoms"));
}
