#include "engine/nebula/fine_gas.hpp"
#include "support/dice.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {
namespace {

Turbulence threads(std::uint32_t seed, Filaments filaments = {}) { return {seed, 0, 16 * parsec, filaments}; }

double gas_at(const FeatureSampler& gas, Vector3 place) {
  std::array<double, 1> contrast{};
  gas.sample(place, {1, 0, 0}, 0, contrast);
  return contrast[0];
}

Vector3 any_direction(Dice& dice) {
  return direction_of(dice.between(0, 2 * pi), std::asin(dice.between(-1, 1)));
}

TEST_CASE("Filaments fill the volume in which two independent fields of variance 1 are both small") {
  // a² + b² is then exponential, with mean 2.
  const double thickness = GENERATE(0.28, 0.8);
  const FeatureSampler gas({threads(65, {200, thickness})});
  Dice dice(1);
  std::vector<double> line(100);
  std::vector<double> contrasts;
  for (int i = 0; i < 400; ++i) {
    gas.sample(1000 * parsec * any_direction(dice), any_direction(dice), 7 * parsec, line);
    contrasts.insert(contrasts.end(), line.begin(), line.end());
  }
  for (const double widths : {0.7, 1.0, 2.0}) {
    const double level = std::pow(200, std::exp(-widths * widths));
    const auto above =
        std::count_if(contrasts.begin(), contrasts.end(), [&](double each) { return each > level; });
    CHECK(static_cast<double>(above) / 40000 ==
          within(0.12, -std::expm1(-std::pow(widths * thickness, 2) / 2)));
  }
  CHECK(*std::min_element(contrasts.begin(), contrasts.end()) >= 1);
  CHECK(*std::max_element(contrasts.begin(), contrasts.end()) == Approx(195).margin(5));
}

TEST_CASE("The filaments' waves span a factor of 64, with amplitudes that go as k^-0.8") {
  for (const FilamentWaves waves(threads(3)); const FilamentWaves::Field& field : waves.fields()) {
    const auto harmonic = [](const PlaneWave& wave) {
      return length(wave.wavenumber) * 16 * parsec / (2 * pi);
    };
    CHECK(harmonic(field.front()) == within(0.05, 1));
    CHECK(harmonic(field.back()) == within(0.05, 64));
    CHECK(field[70].amplitude / field[9].amplitude ==
          Approx(std::pow(harmonic(field[70]) / harmonic(field[9]), -0.8)));
  }
}

TEST_CASE("Filaments fade in and out by smooth steps") {
  const FeatureSampler whole({threads(65, {200, 3})});
  const FeatureSampler shell({threads(65, {200, 3, 2 * parsec, 3 * parsec, 10 * parsec, 2 * parsec})});
  const auto [radius, weight] = GENERATE(
      table<double, double>({{1.9, 0}, {2.75, 5.0 / 32}, {3.5, 0.5}, {6, 1}, {8.5, 27.0 / 32}, {10.1, 0}}));
  const Vector3 place = radius * parsec * direction_of(1, 0.4);
  CHECK(std::log(gas_at(shell, place)) / std::log(gas_at(whole, place)) == Approx(weight).margin(1e-9));
}

TEST_CASE("A smooth cavity follows its formula") {
  const FeatureSampler gas({PowerLaw{.cavity = Cavity{3 * parsec, 0.05, 6}}});
  CHECK(gas_at(gas, {}) == Approx(0.05));
  CHECK(gas_at(gas, {0, 3 * parsec, 0}) == Approx(0.525));
  CHECK(gas_at(gas, {0, 0, 6 * parsec}) == Approx(0.05 + 0.95 * 64 / 65));
}

TEST_CASE("An empty centre adds its own volume to the bubble, wherever its edge cuts a cell") {
  Settings settings = iliev_1(1);
  settings.density = 100;
  settings.grid = {6 * parsec, 60};
  const double cavity = GENERATE(0.03, 4.0, 4.02, 4.049, 4.051, 4.09) * parsec;
  const Solution solution = solve(with(settings, PowerLaw{.cavity = Cavity{cavity}}));
  double recombining = 0;  // the volume of the whole gas that would recombine as fast
  for (int shell = 0; shell < 60; ++shell)
    recombining += settings.grid.cell_volume(shell) * std::pow(solution.contrast->at(shell, 0), 2);
  CHECK(recombining == within(1e-6, 4 * pi / 3 * (std::pow(6 * parsec, 3) - std::pow(cavity, 3))));
  const double front = std::cbrt(std::pow(stromgren_radius(settings), 3) + std::pow(cavity, 3));
  CHECK(front_pc(solution) == Approx(front / parsec).margin(0.05));
}

TEST_CASE("The automatic radius holds the shell round an empty centre of any size") {
  Settings settings = iliev_1(1);
  settings.density = 100;
  const double balance = stromgren_radius(settings);
  const double cavity = GENERATE(0.1, 1.0, 3.0, 100.0) * balance;
  settings.features = {PowerLaw{.cavity = Cavity{cavity}}};
  if (GENERATE(false, true)) settings.stars = {{0, 0, settings.photon_rate}};
  const double front = std::cbrt(std::pow(balance, 3) + std::pow(cavity, 3));
  CHECK(automatic_radius(settings) / front == Approx(1.17).margin(0.12));
}

TEST_CASE("The quick sampler gives the gas that the exact one does") {
  const std::vector<Feature> features{threads(65, {200, 0.28, 2 * parsec, 3 * parsec, 9 * parsec, 2 * parsec}),
                                      threads(7, {0.1, 0.5}),
                                      Turbulence{44, 0.65, 12 * parsec},
                                      Turbulence{144, 0.3, 2.4 * parsec},
                                      Turbulence{2, 0.2, 40 * parsec},
                                      PowerLaw{.cavity = Cavity{3 * parsec, 0.05, 6}},
                                      PowerLaw{.cavity = Cavity{0.77 * parsec}},
                                      PowerLaw{7.2 * parsec, -7},
                                      Cloud{{4.5 * parsec, 0, 0}, 4.5 * parsec, 0.35, Edge::smooth},
                                      Cloud{{0, 5 * parsec, 0}, 3 * parsec, 9000, Edge::exponential},
                                      Sector{parsec, 5 * parsec, 3, 1, 4}};
  const Grid grid =
      GENERATE(Grid{10 * parsec, 3, 5, 1}, Grid{10 * parsec, 50, 11, 3}, Grid{10 * parsec, 777, 17, 1});
  const QuickSampler quick(features, grid);
  const GasSampler exact(features);
  Field found(grid);
  Field wanted(grid);
  for (int tile = 0; tile < tile_count(grid); ++tile) quick.sample_tile(tile, found.tile(tile));
  for (int ray = 0; ray < grid.rays(); ++ray) exact.sample(grid.direction(ray), grid, ray, wanted);
  int astray = 0;
  for (std::size_t cell = 0; cell < found.bytes() / sizeof(float); ++cell)
    astray += std::abs(found[cell] - wanted[cell]) <= 1e-3F * wanted[cell] ? 0 : 1;
  CHECK(astray == 0);
}

TEST_CASE("Filaments far finer or far larger than the grid still give gas within bounds") {
  const Grid grid{10 * parsec, 300, 16};
  Field found(grid);
  QuickSampler({Turbulence{1, 0, GENERATE(1e-8, 1e15, 1e28), Filaments{1e4, 0.01}}}, grid)
      .sample_tile(0, found.tile(0));
  CHECK(std::all_of(found.tile(0), found.tile(0) + grid.cells(),
                    [](float each) { return each > 0.999F && each <= 1e4F; }));
}

TEST_CASE("Filaments and cavities that make no sense are refused") {
  CHECK_THROWS_WITH(check(with({}, threads(1, {200, 0}))), Catch::Contains("thickness"));
  CHECK_THROWS_WITH(check(with({}, PowerLaw{.cavity = Cavity{-1}})), Catch::Contains("Cavity"));
}

}  // namespace
}  // namespace ionfront::testing
