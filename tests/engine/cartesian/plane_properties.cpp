// What must hold in the plane wherever the stars are, and however the work is asked for.
#include "engine/internal/gas/sampler.hpp"
#include "support/dice.hpp"
#include "support/planes.hpp"

namespace ionfront::testing {
namespace {

/// On a cell's edge or middle, on the grid's edge, just outside, or as far away as can be.
double awkward_place(Dice& dice, const SquareGrid& grid) {
  const double side = dice.chance(0.5) ? 1 : -1;
  return side * dice.pick(std::array{0.0, grid.cell_width() / 2, grid.half_width,
                                     dice.between(0, grid.half_width), dice.between(0, grid.half_width),
                                     grid.half_width * (1 + dice.log_between(1e-9, 3)),
                                     grid.half_width * dice.log_between(1, dice.chance(0.5) ? 1e4 : 1e200)});
}

Settings awkward_plane(Dice& dice) {
  Settings settings = dice.chance(0.2) ? iliev_2(1) : iliev_1(1);
  if (!is_plain_hydrogen(settings) && dice.chance(0.5)) settings.helium = 0.08;
  settings.density = dice.log_between(1e-6, 1e6);
  settings.end_time = dice.log_between(1e-3, 1e3) * recombination_time(settings);
  settings.photon_rate = dice.log_between(1e44, 1e56);
  settings.grid = {sharp_front_radius(settings, settings.end_time) * dice.log_between(0.01, 30),
                   dice.whole(2, 11)};
  settings.initial_ionised_fraction = dice.chance(0.3) ? dice.between(0, 1) : 0;
  const SquareGrid grid = square_grid_of(settings);
  for (int count = dice.whole(1, 4); count > 0; --count) {
    PlacedStar star{awkward_place(dice, grid), awkward_place(dice, grid),
                    settings.photon_rate * dice.log_between(1e-3, 1e3)};
    if (dice.chance(0.3)) star.birth = dice.between(0, settings.end_time);
    if (dice.chance(0.3)) star.lifetime = dice.log_between(1e-6, 1) * settings.end_time;
    if (dice.chance(0.3))
      settings.features.emplace_back(Cloud{{star.x, star.y, 0}, 2 * grid.cell_width(), 1e4});
    settings.stars.insert(settings.stars.end(), dice.chance(0.2) ? 2 : 1, star);
  }
  return settings;
}

TEST_CASE("Stars on edges, on corners, on each other, in clouds and outside the grid keep the books",
          "[slow]") {
  const int seed = GENERATE(range(0, 60));
  CAPTURE(seed);
  Dice dice(seed);
  const Settings settings = awkward_plane(dice);
  const SquareSolution solution = solve_plane(settings, dice.chance(0.5) ? Effort::full : Effort::preview);
  const auto all_within = [&](ProfileColumn column, double greatest) {
    std::vector<double> values;
    plane_values(solution, 0, column, values);
    return std::all_of(values.begin(), values.end(),
                       [&](double value) { return value >= 0 && value <= greatest; });
  };
  CHECK(all_within(&Profile::ionised_fraction, 1));
  CHECK(all_within(&Profile::he_iii_fraction, 1 + 1e-6));
  CHECK(all_within(&Profile::temperature, greatest_temperature));
  CHECK(all_within(&Profile::photon_flux, 1e38));

  double emitted = 0;
  for (const PlacedStar& star : settings.stars)
    emitted += star.photon_rate * std::clamp(settings.end_time - star.birth, 0.0, star.lifetime);
  CHECK(solution.ledger.emitted == within(1e-6, emitted));
  CHECK(solution.ledger.imbalance() < 1e-4);
  CHECK(std::isfinite(solution.ledger.ionised + solution.ledger.recombined + solution.ledger.escaped));
  CHECK(light_speed_error(solution) == 0);
}

TEST_CASE("A star on the grid's corner, on its edge or beyond either makes a bubble with the grid's symmetry") {
  Settings settings = iliev_1(200);
  const double edge = settings.grid.radius * GENERATE(1.0, 1.2);
  const bool corner = GENERATE(false, true);
  settings.helium = GENERATE(0.0, 0.08);
  const SquareSolution solution = solve_plane(with_stars(settings, 48, {{edge, corner ? edge : 0}}));
  const SquareGrid& grid = solution.grid;
  SquareSolution mirrored = solution;
  for (int row = 0; row < grid.side; ++row) {
    for (int column = 0; column < grid.side; ++column) {
      mirrored.fractions[grid.index(column, row)] =
          solution.fractions[corner ? grid.index(row, column) : grid.index(column, grid.side - 1 - row)];
    }
  }
  CHECK(greatest_difference(solution, mirrored) < 0.02);
  CHECK(bubbles_of(solution).count == 1);
  CHECK(bubbles_of(solution).reach_edge);
  CHECK(solution.ledger.escaped > 0.49 * solution.ledger.emitted);
}

TEST_CASE("Nothing jumps as a star crosses the edge or the middle of a cell, or leaves the grid") {
  Settings settings = with(iliev_1(20), Turbulence{});
  settings.grid.radius = 4 * kiloparsec;
  settings.helium = GENERATE(0.0, 0.08);
  const double cell = settings.grid.radius / 16;
  const auto [x, y] =
      GENERATE(std::pair{0.0, 0.3}, std::pair{0.0, 0.0}, std::pair{2.5, 0.5}, std::pair{16.0, 3.2});
  CAPTURE(x, y);
  const auto shifted = [&, x = x, y = y](double by) {
    return solve_plane(with_stars(settings, 32, {{(x + by) * cell, (y + by) * cell}}));
  };
  // A front is about a cell wide. A jump would not shrink with the move.
  CHECK(greatest_difference(shifted(-0.03), shifted(0.03)) < 0.2);
  CHECK(greatest_difference(shifted(-3e-5), shifted(3e-5)) < 0.001);
}

TEST_CASE("A plane's solution depends on the time alone, and not on seeks, pauses or threads") {
  Settings settings = with(iliev_1(50), Turbulence{});
  settings.helium = GENERATE(0.0, 0.08);
  settings = with_stars(
      settings, settings.helium > 0 ? 24 : 200,
      {{.lifetime = 20 * megayear}, {.x = 2 * kiloparsec, .birth = 5 * megayear}, {.y = -7 * kiloparsec}});
  set_thread_count(2);
  const SquareSolution direct = PlaneSimulation(settings, Effort::preview).run_to(33 * megayear);
  set_thread_count(1);

  PlaneSimulation simulation(settings, Effort::preview, direct.contrast);
  simulation.run_to(40 * megayear);
  for (const double myr : {12.0, 45.0, 0.0, 21.0, 33.0}) {
    simulation.seek(myr * megayear);
    for (int call = 0; call < 40; ++call) simulation.work(500);
  }
  double progress = 0;
  bool rising = true;
  while (!simulation.work(2000))
    rising &= std::exchange(progress, simulation.progress()) <= simulation.progress();
  set_thread_count(0);
  CHECK(rising);
  CHECK(simulation.solution().fractions == direct.fractions);
  CHECK(simulation.solution().photon_flux == direct.photon_flux);
  CHECK(simulation.solution().ledger.recombined == direct.ledger.recombined);
  CHECK(simulation.passes_to(33.5 * megayear) < 3);

  simulation.run_to(20.001 * megayear);  // and then back to the very end of a step
  CHECK(simulation.run_to(20 * megayear).fractions ==
        PlaneSimulation(settings, Effort::preview).run_to(20 * megayear).fractions);
}

TEST_CASE("The plane's cells have the gas that rays from the origin find at their centres") {
  Settings settings = with_stars(iliev_1(1), 20, {{}});
  const double kpc = kiloparsec;
  settings.features = {Turbulence{},
                       Cloud{{2 * kpc, kpc, 0.5 * kpc}, 2 * kpc, 5, Edge::smooth},
                       Sector{kpc, 5 * kpc, 2, 1, 4, Edge::exponential},
                       PowerLaw{3 * kpc},
                       Stroke{{{-4 * kpc, -kpc, 0}, {kpc, -5 * kpc, 0}}, kpc},
                       Map{2, {1, 2, 3, 4}, 8 * kpc}};
  const SquareSolution solution = PlaneSimulation(settings).run_to(0);
  const FeatureSampler sampler(settings.features);
  double worst = 0;
  for (std::size_t cell = 0; cell < solution.grid.cells(); ++cell) {
    const Vector3 centre{solution.grid.centre(static_cast<int>(cell % 20)),
                         solution.grid.centre(static_cast<int>(cell / 20)), 0};
    double contrast = 0;
    sampler.sample(1 / length(centre) * centre, 2 * length(centre), {&contrast, 1});
    worst = std::max(worst, std::abs((*solution.contrast)[cell] / contrast - 1));
  }
  CHECK(worst < 1e-6);
}

TEST_CASE("Bubbles are counted until they merge, and a ray finds its first front and its last") {
  PlaneSimulation simulation(iliev_pair(100, 128));
  const SquareSolution apart = simulation.run_to(10 * megayear);
  const double radius = *front_radius(solve(iliev_1(10)), 0);
  const PlaneBubbles two = bubbles_of(apart);
  CHECK(two.count == 2);
  CHECK(two.of_star == std::vector{0, 1});
  CHECK(two.area == within(0.04, 2 * pi * radius * radius));
  CHECK_FALSE(two.reach_edge);
  const PlaneRay across{-3200 * parsec, 0, 0};
  CHECK(*front_distance(apart, across, Crossing::first) == within(0.02, radius));
  CHECK(*front_distance(apart, across, Crossing::outermost) == within(0.01, 6400 * parsec + radius));
  CHECK_FALSE(front_distance(apart, across, Crossing::first, Front::he_ii));
  CHECK(ray_profile(apart, {0, 20 * kiloparsec, 0}).radius.empty());
  CHECK(bubbles_of(simulation.run_to(100 * megayear)).of_star == std::vector{0, 0});
}

TEST_CASE("Unlit square cells read as polar ones do") {
  Settings settings = iliev_1(1);
  settings.helium = 0.08;
  settings.temperature = 30;
  settings.initial_ionised_fraction = 0.2;
  settings.temperature_mode = GENERATE(TemperatureMode::two_phase, TemperatureMode::evolving);
  const Profile expected = ray_profile(Simulation(settings).run_to(0), 0);
  const SquareSolution plane = PlaneSimulation(with_stars(settings, 4, {{}})).run_to(0);
  for (const ProfileColumn column :
       {&Profile::ionised_fraction, &Profile::neutral_fraction, &Profile::density, &Profile::recombination_rate,
        &Profile::temperature, &Profile::he_ii_fraction, &Profile::he_iii_fraction, &Profile::electron_density,
        &Profile::brightness_21cm}) {
    CHECK(cell_value(plane, 5, column) == (expected.*column)[0]);
  }
}

// Furlanetto, Oh and Briggs 2006 give about 27 mK at z = 9.
TEST_CASE("The universe's neutral cells shine at 21 cm as gas far hotter than the CMB does") {
  Settings settings;
  settings.universe.enabled = true;
  const SquareSolution cube{.settings = std::make_shared<const Settings>(settings),
                            .grid = {1, 1, 1},
                            .redshift = 9,
                            .mean_density = density_at_redshift(9, DensityLaw::planck),
                            .contrast = std::make_shared<const std::vector<float>>(1, 1.0F),
                            .fractions = {0}};
  CHECK(cell_value(cube, 0, &Profile::brightness_21cm) == within(0.05, 0.027));
  std::vector<double> values{1};
  plane_values(cube, 0, &Profile::photon_flux, values);
  CHECK(values.empty());
}

TEST_CASE("A plane refuses what it cannot run") {
  const Settings settings = iliev_pair(1, 8);
  CHECK_THROWS_WITH(PlaneSimulation(iliev_1(1)), Catch::Contains("no stars"));
  CHECK_THROWS_WITH(PlaneSimulation(settings, Effort::full, std::make_shared<const std::vector<float>>(3)),
                    Catch::Contains("another grid"));
  CHECK_THROWS_WITH(PlaneSimulation(settings).seek(-1), Catch::Contains("not negative"));
}

}  // namespace
}  // namespace ionfront::testing
