#include "engine/internal/physics/nebula/dust.hpp"

#include "engine/internal/physics/dusty_sphere.hpp"
#include "support/real_scenes.hpp"
#include "support/scenes.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

constexpr double dust_at_threshold = 2.33e-21 * (1 - 0.248);  // cm², from Draine's extinction and albedo

double dustless_radius(const Settings& settings) {
  return std::cbrt(3 * settings.photon_rate /
                   (4 * pi * settings.recombination_coefficient * settings.density * settings.density));
}

/// Hydrogen whose dust has this optical depth across the Strömgren radius that it would have without any.
Settings dusty_sphere(double depth) {
  Settings settings;
  settings.photon_rate = 1e50;
  settings.density = 1e3;
  settings.redshift = 0;
  settings.finite_light_speed = false;
  settings.end_time = 100 * recombination_time(settings);
  settings.dust = depth / (dust_at_threshold * settings.density * dustless_radius(settings));
  settings.grid = {dustless_radius(settings), 400};
  return settings;
}

/// Petrosian, Silk and Field 1972: the radius shrinks by y, where 3 ∫ x² e^(τx) dx from 0 to y is 1.
double petrosian_radius(double depth) {
  constexpr double width = 1e-5;
  double radius = 0;
  for (double sum = 0; sum < 1; radius += width)
    sum += 3 * std::pow(radius + width / 2, 2) * std::exp(depth * (radius + width / 2)) * width;
  return radius;
}

/// Of the source's photons, over the last tenth of the run.
double late_dust_share(const Settings& settings) {
  Simulation simulation(settings);
  const Ledger before = simulation.run_to(0.9 * settings.end_time).state.ledger;
  const Ledger& after = simulation.run_to(settings.end_time).state.ledger;
  return (after.dust - before.dust) / (after.emitted - before.emitted);
}

}  // namespace

TEST_CASE("The dusty Strömgren sphere has the radius and the share of photons of Petrosian, Silk and Field") {
  const double depth = GENERATE(0.1, 1.0, 3.0, 10.0, 30.0);
  Settings settings = dusty_sphere(depth);
  const int kind = GENERATE(0, 1, 2, 3);
  CAPTURE(depth, kind);
  if (kind == 1) settings.step = settings.end_time / 2;
  if (kind == 2) settings.grid = {.radius = settings.grid.radius, .radial = 40, .adaptive = true};
  settings.finite_light_speed = kind == 3;
  const double shrinking = petrosian_radius(depth);
  const double radius = shrinking * dustless_radius(settings);
  settings.grid.radius = 1.2 * radius;
  const Solution solution = solve(settings);
  CHECK(front_pc(solution) == within(0.005, radius / parsec));
  CHECK(1 - late_dust_share(settings) == within(0.003, std::pow(shrinking, 3)));
  CHECK(solution.state.ledger.imbalance() < 1e-5);
  CHECK(stromgren_radius(settings) == within(0.002, radius));
}

TEST_CASE("Dust takes its share from a skin that is far thinner than a cell") {
  // In a plane, recombinations get t / (e^t − 1) of the photons, where t = ln(1 + σ F / α n).
  const double depth = GENERATE(0.1, 0.5, 2.0);
  Settings settings = dusty_sphere(1);
  settings.photon_rate = 1e49;
  settings.density = 1e4;
  settings.end_time = 1e5 * recombination_time(settings);
  settings.grid = {parsec, 100};
  settings.features = {PowerLaw{.cavity = Cavity{0.99 * parsec}}};
  const double flux = settings.photon_rate / settings.grid.shell_area(99);
  settings.dust =
      std::expm1(depth) * settings.recombination_coefficient * settings.density / (dust_at_threshold * flux);
  CAPTURE(depth, settings.dust);
  CHECK(late_dust_share(settings) == within(0.03, 1 - depth / std::expm1(depth)));
}

TEST_CASE("A front in dust grows as the sharp front does, also in an expanding universe") {
  Settings settings = dusty_sphere(3);
  if (GENERATE(false, true)) {
    settings = paper_star(20, 300);
    settings.photon_rate = 1e54;
    settings.expansion = true;
    settings.dust = 10;
    settings.step = settings.end_time / 300;
    settings.grid.radius = automatic_radius(settings);
  }
  Settings clean = settings;
  clean.dust = 0;
  Simulation simulation(settings);
  for (const double share : {0.001, 0.01, 0.1, 1.0}) {
    const double time = share * settings.end_time;
    CAPTURE(settings.expansion, share);
    CHECK(front_pc(simulation.run_to(time)) * parsec == within(0.005, sharp_front_radius(settings, time)));
    CHECK(sharp_front_radius(settings, time) < 0.9 * sharp_front_radius(clean, time));
  }
}

TEST_CASE("In wholly ionised gas the flux, the rates and the spectrum fall as dust alone dims them") {
  Settings settings = dusty_sphere(1);
  settings.initial_ionised_fraction = 1;
  settings.recombination_coefficient = 1e-20;
  settings.dust = 2;
  settings.grid = {0.3 * parsec, 50};
  settings.spectrum = GENERATE(line(13.6), line(40), blackbody(4e4), blackbody(2e5), power_law(-1.5));
  const Solution solution = solve(settings);
  const auto passing = [&](double energy, double radius) {
    return std::exp(-settings.dust * dust_absorption(energy) * settings.density * radius);
  };
  double escaping = 0;
  double flux = 0;
  double rate = 0;
  for (const PhotonSample& sample : sample_photons(settings.spectrum)) {
    escaping += sample.share * passing(sample.energy, settings.grid.radius);
    const double each = settings.photon_rate * sample.share * passing(sample.energy, settings.grid.centre(20)) /
                        settings.grid.shell_area(20);
    flux += each;
    rate += each * hydrogen_cross_section(sample.energy);
  }
  const Ledger& ledger = solution.state.ledger;
  CHECK(ledger.dust / ledger.emitted == within(0.002, 1 - escaping));
  CHECK(ray_profile(solution, 0).photon_flux[20] == within(0.005, flux));
  CHECK(photoionisation_rates(solution, 0)[20] == within(0.02, rate));
  const SpectrumCurves curves = spectrum_at(solution, 0, 20);
  CHECK(curves.arriving.back() / curves.emitted.back() ==
        within(1e-3, passing(curves.energy.back(), 20 * settings.grid.cell_width())));
}

TEST_CASE("With diffuse light, dust absorbs at the rate that the whole flux gives") {
  Settings settings = dusty_sphere(3);
  settings.diffuse = true;
  settings.albedo = GENERATE(0.0, 0.5);
  settings.grid.adaptive = GENERATE(false, true);
  settings.grid.radial = 100;
  settings.end_time /= 3;
  CAPTURE(settings.albedo, settings.grid.adaptive);
  const Solution solution = solve(settings);
  std::vector<double> flux;
  ray_column(solution, 0, &Profile::photon_flux, flux);
  double absorbed = 0;
  double diffuse = 0;
  for (int shell = 0; shell < settings.grid.radial; ++shell) {
    const double area = settings.dust * dust_at_threshold * settings.density * settings.grid.cell_volume(shell);
    absorbed += area * flux[static_cast<std::size_t>(shell)];
    diffuse += area * solution.diffuse_flux(shell, 0);
  }
  CHECK(diffuse > 0.03 * absorbed);
  CHECK(late_dust_share(settings) == within(0.005, absorbed / settings.photon_rate));
  CHECK(solution.state.ledger.imbalance() < 1e-5);
}

TEST_CASE("The dust that sets a run's scales is within 15% of the table's") {
  for (double energy = 13.6; energy < 2e3; energy *= 1.1) {
    CAPTURE(energy);
    CHECK(rough_dust_absorption(energy * electron_volt) ==
          within(0.15, dust_absorption(energy * electron_volt)));
  }
}

TEST_CASE("Bad dust and abundances are refused by name") {
  const double bad = GENERATE(-1e-9, 1e4, std::nan(""));
  CHECK_THROWS_WITH(check({.dust = bad}), Catch::Contains("dust"));
  CHECK_THROWS_WITH(check({.abundances = {.carbon = bad}}), Catch::Contains("abundances"));
  CHECK_THROWS_WITH(check({.abundances = {.sulphur = bad}}), Catch::Contains("abundances"));
}
