// Hydrogen in the plane, against theory, the polar solver and a separate code with long rays and 25 pc cells.
#include "support/planes.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("Two bubbles merge as a separate code says, whichever star is first") {
  struct Figures {
    double myr, outward, neck;
  };
  const auto figures = GENERATE(Figures{100, 4592, 3477}, Figures{500, 5784, 5444});
  Settings settings = iliev_pair(figures.myr);
  if (GENERATE(false, true)) std::swap(settings.stars[0], settings.stars[1]);
  const SquareSolution solution = solve_plane(settings);
  CHECK(front_pc(solution, {3200 * parsec, 0, 0}) == within(0.01, figures.outward));
  CHECK(front_pc(solution, {-3200 * parsec, 0, pi}) == within(0.01, figures.outward));
  CHECK(front_pc(solution, {0, 0, pi / 2}) == within(0.025, figures.neck));
  CHECK(solution.neutral_fraction(cell_of(solution, 0, 0)) == within(0.02, 5.87e-3));
  CHECK(solution.ledger.emitted == within(1e-9, 1e49 * settings.end_time));
  CHECK(solution.ledger.imbalance() < 1e-5);
  CHECK(solution.ledger.discarded < 1e-4 * solution.ledger.emitted);
}

TEST_CASE("Two bubbles merge as they should on the way to a far later end") {
  PlaneSimulation simulation(iliev_pair(GENERATE(500, 20'000)));
  CHECK(front_pc(simulation.run_to(100 * megayear), {0, 0, pi / 2}) == within(0.025, 3477));
}

TEST_CASE("A pair at rest, turned about its axis, recombines as fast as it shines") {
  const SquareSolution solution = solve_plane(iliev_pair(20'000));
  const SquareGrid& grid = solution.grid;
  std::vector<double> rates;
  plane_values(solution, 0, &Profile::recombination_rate, rates);
  double recombinations = 0;
  for (int row = 0; row < grid.side; ++row) {
    const double half_ring = pi * std::abs(grid.centre(row)) * grid.cell_width() * grid.cell_width();
    for (int column = 0; column < grid.side; ++column)
      recombinations += half_ring * rates[grid.index(column, row)];
  }
  CHECK(recombinations == within(0.002, 1e49));
}

TEST_CASE("One step takes a sharp front across dozens of thick cells") {
  Settings settings = iliev_1(1);
  settings.density = 0.1;
  settings.step = settings.end_time;
  settings = with_stars(settings, 132, {{50 * parsec, 50 * parsec, 5e52}});
  CHECK(mean_front(solve_plane(settings), settings.stars[0]) == within(0.005, 4441 * parsec));
}

TEST_CASE("An opaque disc casts its geometric shadow, which a second star fills in") {
  const double azimuth = GENERATE(30, 45) * degree;
  const double cell = 100 * parsec;
  const Vector3 star{-79.5 * cell, -79.5 * cell, 0};
  const auto from_star = [&](double cells, double turn) {
    return star + cells * cell * direction_of(azimuth + turn, 0);
  };
  Settings settings = with(iliev_1(2), Cloud{from_star(64, 0), 16 * cell, 1e4});
  settings.grid.radius = 100 * cell;
  settings = with_stars(settings, 200, {{star.x, star.y, 5e52}});
  const auto neutral_angle = [&] {
    const SquareSolution solution = solve_plane(settings);
    double angle = 0;
    for (int step = -200; step < 200; ++step) {
      const Vector3 place = from_star(180, (step + 0.5) * 0.1 * degree);
      if (solution.ionised_fraction(cell_of(solution, place.x, place.y)) < 0.5) angle += 0.1 * degree;
    }
    return angle;
  };
  CHECK(neutral_angle() == within(0.07, 2 * std::asin(0.25)));
  settings.stars.push_back({-70 * cell, 80 * cell, 5e52});
  CHECK(neutral_angle() == 0);
}

TEST_CASE("One star in the plane has the polar solver's front, ledger and light, wherever it is in its cell") {
  const Settings alone = iliev_1(GENERATE(10, 100, 500));
  const Solution polar = solve(alone);
  const double cell = alone.grid.radius / 128;
  const PlacedStar star =
      GENERATE_COPY(PlacedStar{0.5 * cell, 0.5 * cell}, PlacedStar{-3.2 * cell, 1.9 * cell});
  const SquareSolution plane = solve_plane(with_stars(alone, 256, {star}));
  CHECK(mean_front(plane, star) == within(0.003, *front_radius(polar, 0)));
  CHECK(mean_front(solve_plane(with_stars(alone, 128, {star}), Effort::preview), star) ==
        within(0.015, *front_radius(polar, 0)));
  CHECK(plane.ledger.ionised == within(0.005, polar.state.ledger.ionised));
  CHECK(plane.ledger.recombined == within(0.02, polar.state.ledger.recombined));

  const Profile along = ray_profile(plane, {star.x, star.y, 1});
  const double flux = ray_profile(polar, 0).photon_flux[122];
  const double radius = alone.grid.centre(122) / cell - 0.5;
  const auto before = static_cast<std::size_t>(radius);
  CHECK(std::lerp(along.photon_flux[before], along.photon_flux[before + 1], radius - before) ==
        within(0.01, flux));
  const std::size_t lit = cell_of(plane, kiloparsec, 0);
  CHECK(plane.ionisation_rate[lit] == within(1e-5, alone.cross_section * plane.photon_flux[lit]));
}

TEST_CASE("One star in the opening scene's lumpy gas has the polar solver's fronts") {
  const auto cloud = [](double distance, double azimuth, double size, double contrast) {
    return Cloud{distance * kiloparsec * direction_of(azimuth * degree, 0), size * kiloparsec, contrast,
                 Edge::smooth};
  };
  Settings settings;
  settings.finite_light_speed = false;
  settings.features = {Turbulence{7, 0.45, 7 * kiloparsec}, cloud(2.5, 35, 0.85, 30), cloud(3.2, 143, 0.65, 30),
                       cloud(2.6, 236, 1, 20)};
  settings.grid = {7 * kiloparsec, 512, 240};
  const Solution polar = solve(settings);
  const SquareSolution plane = solve_plane(with_stars(settings, 384, {{0, 0, settings.photon_rate}}));
  double squares = 0;
  for (int ray = 0; ray < 240; ++ray)
    squares += std::pow(front_pc(plane, {0, 0, settings.grid.azimuth(ray)}) / front_pc(polar, ray) - 1, 2);
  CHECK(std::sqrt(squares / 240) < 0.005);
}

TEST_CASE("The plane honours the settings that change hydrogen's front") {
  Settings settings = iliev_1(30);
  const auto change = GENERATE(
      as<void (*)(Settings&)>{}, [](Settings& s) { s.initial_ionised_fraction = 0.3; },
      [](Settings& s) { s.spectrum = line(18); }, [](Settings& s) { s.step = 4 * megayear; },
      [](Settings& s) {
        s.spectrum = line(28);
        s.yield = Yield::paper_floor;
      },
      [](Settings& s) {
        s.temperature = 50;
        s.temperature_mode = TemperatureMode::two_phase;
        s.recombination_follows_temperature = true;
      });
  change(settings);
  const Solution polar = solve(settings);
  const SquareSolution plane = solve_plane(with_stars(settings, 160, {{}}));
  CHECK(mean_front(plane, {}) == within(0.005, *front_radius(polar, 0)));
  CHECK(plane.ledger.imbalance() < 1e-4);
}

TEST_CASE("A star outside the grid must ionise the gas on its way") {
  Settings alone = iliev_1(100);
  const double front = *front_radius(solve(alone), 0);
  alone.grid.radius = 1.5 * kiloparsec;
  const double azimuth = GENERATE(0, 25, 45, 250) * degree;
  const Vector3 place = -4 * kiloparsec * direction_of(azimuth, 0);
  const SquareSolution plane = solve_plane(with_stars(alone, 64, {{place.x, place.y}}));
  CHECK(front_pc(plane, {place.x, place.y, azimuth}) == within(0.005, front / parsec));
  CHECK(plane.ledger.imbalance() < 1e-5);
}

TEST_CASE("A star lights the gas from its birth to its death, and the gas then recombines") {
  const PlacedStar star{.birth = 7 * megayear, .lifetime = 20 * megayear};
  PlaneSimulation simulation(with_stars(iliev_1(300), 128, {star}));
  const std::size_t near = cell_of(simulation.run_to(0), kiloparsec, 0);
  CHECK(simulation.run_to(6.99 * megayear).photon_flux[near] == 0);
  CHECK(bubbles_of(simulation.run_to(star.birth)).count == 0);
  CHECK(simulation.run_to(17 * megayear).ledger.emitted == within(1e-9, 5e48 * 10 * megayear));
  CHECK(simulation.solution().photon_flux[near] > 0);
  CHECK(mean_front(simulation.solution(), star) == within(0.005, *front_radius(solve(iliev_1(10)), 0)));

  const double at_death = simulation.run_to(star.birth + star.lifetime).ionised_fraction(near);
  CHECK(simulation.solution().photon_flux[near] == 0);
  const double since = GENERATE(30, 3000) * megayear;
  const SquareSolution& later = simulation.run_to(star.birth + star.lifetime + since);
  CHECK(later.ionised_fraction(near) ==
        within(0.005, 1 / (1 / at_death + since / recombination_time(simulation.settings()))));
  CHECK(later.ledger.emitted == within(1e-9, 5e48 * star.lifetime));
  CHECK(later.ledger.imbalance() < 1e-5);
}

TEST_CASE("Stars that take turns in one place shine as one that lives throughout") {
  std::vector<PlacedStar> relay;
  relay.reserve(most_stars);
  for (int i = 0; i < most_stars; ++i) relay.push_back({.birth = i * megayear, .lifetime = megayear});
  const Settings alone = iliev_1(most_stars);
  PlaneSimulation simulation(with_stars(alone, 96, relay));
  CHECK(simulation.passes_to(alone.end_time) < 2 * most_stars);
  CHECK(mean_front(simulation.run_to(alone.end_time), {}) == within(0.005, *front_radius(solve(alone), 0)));
}

TEST_CASE("A bubble shrinks to what the survivor can keep when a brighter star dies") {
  const Settings alone = iliev_1(3000);
  const Settings settings = with_stars(alone, 128, {{}, {kiloparsec, 0, 5e49, 0, 10 * megayear}});
  CHECK(mean_front(solve_plane(settings), {}) == within(0.005, *front_radius(solve(alone), 0)));
}

TEST_CASE("The plane's estimate of what infinite light speed costs is what the polar solver finds") {
  Settings settings = paper_star(5, GENERATE(0.01, 0.1, 2.7));
  if (GENERATE(false, true)) settings.features = {Sector{.contrast = 0.2}};
  settings.grid.radius *= 2;
  const double at_once = *front_radius(solve(settings), 0);
  const std::vector<PlacedStar> halves(2, {0, 0, settings.photon_rate / 2});
  CHECK(light_speed_error(solve_plane(with_stars(settings, 32, halves))) == 0);
  settings.finite_light_speed = true;
  CHECK(light_speed_error(solve_plane(with_stars(settings, 32, halves))) ==
        within(0.15, 1 - *front_radius(solve(settings), 0) / at_once));
}

}  // namespace
}  // namespace ionfront::testing
