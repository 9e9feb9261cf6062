// Spectra, helium and heating in the plane.
#include "support/planes.hpp"

namespace ionfront::testing {
namespace {

Settings hot_star_in_helium(double end_myr, int radial) {
  Settings settings = iliev_2(end_myr);
  settings.helium = 0.08;
  settings.grid = {8 * kiloparsec, radial};
  return settings;
}

TEST_CASE("One hot star in the plane has the polar solver's fronts, temperatures and ledger", "[slow]") {
  Settings settings = hot_star_in_helium(30, 64);
  settings.yield = GENERATE(Yield::single, Yield::secondary_electrons);
  const Solution polar = solve(settings);
  const SquareSolution plane = solve_plane(with_stars(settings, 128, {{}}));
  const Profile expected = ray_profile(polar, 0);
  for (const double azimuth : {0.0, 2.0}) {
    for (const Front front : {Front::h_ii, Front::he_ii, Front::he_iii})
      CHECK(front_pc(plane, {0, 0, azimuth}, front) == within(0.005, *front_radius(polar, 0, front) / parsec));
    const Profile found = ray_profile(plane, {0, 0, azimuth});
    for (const std::size_t cell : {5, 15, 30, 50}) {
      CHECK(found.temperature[cell] == within(0.03, expected.temperature[cell]));
      CHECK(found.electron_density[cell] == within(0.02, expected.electron_density[cell]));
      CHECK(found.photon_flux[cell] == within(0.02, expected.photon_flux[cell]));
    }
  }
  const Ledger& ledger = polar.state.ledger;
  CHECK(plane.ledger.helium_ionised == within(0.02, ledger.helium_ionised));
  CHECK(plane.ledger.secondary ==
        within(0.1, ledger.secondary));  // the square's corners catch more hard photons
  CHECK(plane.ledger.energy.heated == within(0.02, ledger.energy.heated));
  CHECK(plane.ledger.imbalance() < 1e-4);
  CHECK(plane.ledger.energy.imbalance() < 1e-4);
}

TEST_CASE("Two halves of a hot star in one place are the whole star") {
  const Settings settings = hot_star_in_helium(30, 16);
  const PlacedStar half{300 * parsec, -100 * parsec, 2.5e48};
  const SquareSolution halves = solve_plane(with_stars(settings, 32, {half, half}));
  const SquareSolution whole = solve_plane(with_stars(settings, 32, {{half.x, half.y}}));
  CHECK(greatest_difference(halves, whole) < 1e-3);
  const std::size_t cell = cell_of(whole, 2 * kiloparsec, 0);
  CHECK(halves.temperature[cell] == within(0.005, whole.temperature[cell]));
  CHECK(halves.he_iii[cell] == within(0.005, whole.he_iii[cell]));
}

TEST_CASE("Stars share real gas fairly: with a trace of helium, the pair merges as in hydrogen", "[slow]") {
  Settings settings = iliev_pair(100);
  settings.helium = 1e-6;
  const SquareSolution solution = solve_plane(settings);
  CHECK(front_pc(solution, {3200 * parsec, 0, 0}) == within(0.01, 4592));
  CHECK(front_pc(solution, {-3200 * parsec, 0, pi}) == within(0.01, 4592));
  CHECK(front_pc(solution, {0, 0, pi / 2}) == within(0.025, 3477));
  CHECK(solution.neutral_fraction(cell_of(solution, 0, 0)) == within(0.02, 5.87e-3));
}

TEST_CASE("Hot gas in the plane cools and recombines after its star dies, as in the polar solver") {
  Settings settings = hot_star_in_helium(200, 24);
  settings.lifetime = 20 * megayear;
  const Profile expected = ray_profile(solve(settings), 0);
  const SquareSolution plane = solve_plane(with_stars(settings, 48, {{.lifetime = settings.lifetime}}));
  const Profile found = ray_profile(plane, {});
  CHECK(found.temperature[4] == within(0.03, expected.temperature[4]));
  CHECK(found.ionised_fraction[4] == within(0.03, expected.ionised_fraction[4]));
  CHECK(found.he_ii_fraction[4] == within(0.03, expected.he_ii_fraction[4]));
  CHECK(plane.ledger.imbalance() < 1e-4);
}

// Iliev et al. 2006, test 3: the range of seven codes. A star 1 Mpc away, across a void, gives the plane wave.
// All the gas starts as cold as the clump, which the thin gas forgets as soon as it is lit.
TEST_CASE("A clump traps the front of a plane wave where other codes put it") {
  Settings settings = iliev_2(15);
  settings.density = 2e-4;
  settings.temperature = 40;
  settings.grid.radius = 3.3 * kiloparsec;
  settings.features = {Cloud{{1.7 * kiloparsec, 0, 0}, 0.8 * kiloparsec, 200},
                       Sector{.inner = settings.grid.radius, .contrast = least_contrast}};
  const double distance = 1000 * kiloparsec;
  PlaneSimulation simulation(with_stars(settings, 96, {{-distance, 0, 1e6 * 4 * pi * distance * distance}}));
  for (const auto [myr, least, greatest] :
       {std::array{1.0, 4220.0, 4430.0}, {3, 4460, 4790}, {15, 4970, 5360}}) {
    const double front = front_pc(simulation.run_to(myr * megayear), {-settings.grid.radius, 0, 0});
    CHECK(front > least);
    CHECK(front < greatest);
  }
}

}  // namespace
}  // namespace ionfront::testing
