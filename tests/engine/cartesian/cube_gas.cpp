// The universe's gas and galaxies, before any light.
#include <numeric>

#include "support/universes.hpp"

namespace ionfront::testing::cube_gas {

std::vector<float> gas_of(const Universe& universe) {
  return *UniverseSimulation(settings_for(universe)).run_to(0).contrast;
}

std::vector<Galaxy> galaxies_of(const Universe& universe) {
  UniverseSimulation simulation(settings_for(universe));
  simulation.run_to(0);
  return {simulation.galaxies().begin(), simulation.galaxies().end()};
}

/// The logarithm of the gas less its mean, averaged over `blocks`³ equal blocks.
std::vector<double> coarse_overdensity(const Universe& universe, int blocks) {
  const std::vector<float> gas = gas_of(universe);
  const int side = universe.cells;
  const int width = side / blocks;
  std::vector<double> means(static_cast<std::size_t>(blocks) * blocks * blocks);
  for (int cell = 0; cell < side * side * side; ++cell) {
    const int block =
        cell % side / width + blocks * (cell / side % side / width + blocks * (cell / side / side / width));
    means[block] += std::log(gas[cell]) / (width * width * width);
  }
  const double mean = std::accumulate(means.begin(), means.end(), 0.0) / static_cast<double>(means.size());
  for (double& value : means) value -= mean;
  return means;
}

double covariance(const std::vector<double>& one, const std::vector<double>& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0) / static_cast<double>(one.size());
}

/// Bardeen et al. 1986 with Planck's parameters, in Mpc, but for a constant factor.
double spectrum_shape(double k) {
  const double q =
      k / (0.3111 * 0.6766 * 0.6766 * std::exp(-0.04897 - std::sqrt(2 * 0.6766) * 0.04897 / 0.3111));
  const double transfer =
      std::log(1 + 2.34 * q) / (2.34 * q) *
      std::pow(1 + 3.89 * q + std::pow(16.1 * q, 2) + std::pow(5.46 * q, 3) + std::pow(6.71 * q, 4), -0.25);
  return std::pow(k, 0.9665) * transfer * transfer;
}

/// At z = 8, of the means in `blocks`³ blocks, from the waves that the cells can hold.
double expected_variance(const Universe& universe, int blocks) {
  double in_spheres = 0;
  for (int point = 0; point < 5000; ++point) {
    const double k = (point + 0.5) * 0.001;
    const double x = k * 8 / 0.6766;
    in_spheres += 0.001 * k * k * spectrum_shape(k) *
                  std::pow(3 * (std::sin(x) - x * std::cos(x)) / (x * x * x), 2) / (2 * pi * pi);
  }
  const double size = universe.size / (1e6 * parsec);
  const int highest = (universe.cells - 1) / 2;
  const auto window = [&](int n) {
    return n == 0 ? 1 : 2 * std::pow(std::sin(pi * n / blocks) / (pi * n / blocks), 2);
  };
  double sum = 0;
  for (int a = 0; a <= highest; ++a) {
    for (int b = 0; b <= highest; ++b) {
      for (int c = a + b == 0 ? 1 : 0; c <= highest; ++c) {
        sum += spectrum_shape(2 * pi / size * std::sqrt(a * a + b * b + c * c)) * window(a) * window(b) *
               window(c);
      }
    }
  }
  return std::pow(universe.fluctuations * 0.8102 * 1.27 / 9, 2) * sum / (in_spheres * size * size * size);
}

TEST_CASE("The cosmic gas varies as its power spectrum says, from cell to cell and from block to block") {
  const auto [megaparsecs, fluctuations, blocks] =
      GENERATE(table<double, double, int>({{64, 1, 36}, {64, 1, 12}, {8, 0.5, 36}, {600, 3, 36}, {600, 3, 9}}));
  CAPTURE(megaparsecs, blocks);
  Universe universe{
      .size = megaparsecs * 1e6 * parsec, .cells = 36, .galaxies = 1, .fluctuations = fluctuations};
  double variance = 0;
  for (universe.seed = 1; universe.seed <= 6; ++universe.seed) {
    const std::vector<double> field = coarse_overdensity(universe, blocks);
    variance += covariance(field, field) / 6;
  }
  CHECK(variance == within(0.06, expected_variance(universe, blocks)));
}

TEST_CASE("The cosmic gas has a mean contrast of 1") {
  const std::vector<float> gas =
      gas_of({.cells = GENERATE(8, 17, 30), .fluctuations = GENERATE(0.0, 1.0, 3.0)});
  CHECK(std::accumulate(gas.begin(), gas.end(), 0.0) == within(2e-8, static_cast<double>(gas.size())));
}

TEST_CASE("Finer cells hold the same large structures, and another seed others") {
  const std::vector<double> coarse = coarse_overdensity({.cells = 27}, 9);
  const std::vector<double> fine = coarse_overdensity({.cells = 54}, 9);
  const std::vector<double> other = coarse_overdensity({.cells = 27, .seed = 2}, 9);
  const double variance = covariance(coarse, coarse);
  CHECK(covariance(coarse, fine) > 0.99 * std::sqrt(variance * covariance(fine, fine)));
  CHECK(std::abs(covariance(coarse, other)) < 0.3 * variance);
}

TEST_CASE("More galaxies, or finer cells, leave the first galaxies as they were") {
  const std::vector<Galaxy> few = galaxies_of({.cells = 8, .galaxies = 40});
  const std::vector<Galaxy> many = galaxies_of({.cells = 23, .galaxies = 1234});
  REQUIRE(few.size() == 40);
  REQUIRE(many.size() == 1234);
  CHECK(std::equal(few.begin(), few.end(), many.begin(), [](const Galaxy& one, const Galaxy& other) {
    return one.place == other.place && one.light == other.light && one.birth == other.birth;
  }));
}

// These are not physics: they pin the universe that a shared link stands for, natively and in WebAssembly.
TEST_CASE("A seed gives the same universe on every platform") {
  const Universe universe{.cells = 16, .galaxies = 20'000};
  std::vector<std::int64_t> places;  // in 2^21 parts of the cube's side
  for (const Galaxy& galaxy : galaxies_of(universe)) {
    for (const double along : {galaxy.place.x, galaxy.place.y, galaxy.place.z}) {
      places.push_back(static_cast<std::int64_t>((along / universe.size + 0.5) * (1 << 21)));
    }
  }
  CHECK(std::vector(places.begin(), places.begin() + 6) ==
        std::vector<std::int64_t>{1377438, 1311014, 792124, 753562, 275591, 139399});
  CHECK(std::accumulate(places.begin(), places.end(), std::int64_t{0}) == 64022075751);
  CHECK(gas_of(universe)[1000] == within(2e-5, 0.73272));
}

TEST_CASE("Galaxies lie where the gas is dense, with odds of its fourth power") {
  const Universe universe{.cells = 32, .galaxies = 20'000, .fluctuations = GENERATE(0.5, 1.0)};
  const std::vector<float> gas = gas_of(universe);
  double odds = 0;
  double expected = 0;
  for (const float contrast : gas) {
    odds += std::pow(contrast, 4);
    expected += std::pow(contrast, 4) * std::log(contrast);
  }
  const SquareGrid grid = square_grid_of(settings_for(universe));
  double found = 0;
  for (const Galaxy& galaxy : galaxies_of(universe)) {
    const Vector3& place = galaxy.place;
    found += std::log(gas[grid.index(grid.cell_at(place.x), grid.cell_at(place.y), grid.cell_at(place.z))]);
  }
  CHECK(found / universe.galaxies == Approx(expected / odds).margin(0.008));
}

TEST_CASE("In even gas galaxies lie anywhere, and one in eleven has ten times the least light") {
  const std::vector<Galaxy> galaxies = galaxies_of({.cells = 8, .galaxies = 16'000, .fluctuations = 0});
  std::array<int, 8> octants{};
  int bright = 0;
  int unborn = 0;
  for (const Galaxy& galaxy : galaxies) {
    ++octants[(galaxy.place.x > 0 ? 1 : 0) + (galaxy.place.y > 0 ? 2 : 0) + (galaxy.place.z > 0 ? 4 : 0)];
    bright += galaxy.light > 10 ? 1 : 0;
    unborn += galaxy.birth > time_at_redshift(6) ? 1 : 0;
  }
  for (const int count : octants) CHECK(count == within(0.08, 2000));
  CHECK(bright == within(0.08, 16'000 / 11.0));
  CHECK(unborn == 0);
}

}  // namespace ionfront::testing::cube_gas
