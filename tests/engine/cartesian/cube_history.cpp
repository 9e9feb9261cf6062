// How the universe is reionised, against an equation for even gas and against its own ledger.
#include "support/dice.hpp"
#include "support/universes.hpp"

namespace ionfront::testing::cube_history {

constexpr double megaparsec_in_cm = 3.0857e24;
constexpr double atoms_today = 1.9e-7;  // /cm³

struct EvenHistory {
  double ionised = 0;
  double photons = 0;  // for each atom
  double thomson_depth = 0;
};

/// dx/dt = ṅ/n − Cαnx, with Robertson et al.'s photons, in small steps from z = 15 to `redshift`.
EvenHistory even_history(const Universe& universe, double redshift) {
  constexpr int steps = 20'000;
  const double interval = (15 - redshift) / steps;
  EvenHistory history;
  for (int step = 0; step < steps; ++step) {
    const double stretch = 16 - (step + 0.5) * interval;
    const double hubble = 67.66e5 / megaparsec_in_cm * std::sqrt(0.3111 * std::pow(stretch, 3) + 0.6889);
    const double duration = interval / (stretch * hubble);
    const double density = atoms_today * std::pow(stretch, 3);
    const double stars = 0.01376 * std::pow(stretch, 3.26) / (1 + std::pow(stretch / 2.59, 5.68));
    const double photons = universe.escape_fraction * std::pow(10, 53.14) * stars * duration /
                           (atoms_today * std::pow(megaparsec_in_cm, 3));
    const double recombined = universe.clumping * 1.08 * 1.43e-13 * density * history.ionised * duration;
    history.photons += photons;
    history.ionised = std::min(history.ionised + photons - recombined, 1.0);
    history.thomson_depth +=
        2.998e10 * 6.652e-25 * (stretch < 4 ? 1.16 : 1.08) * density * history.ionised * duration;
  }
  return history;
}

double atoms_in(const Universe& universe) { return atoms_today * std::pow(universe.size, 3); }

double redshift_when(const UniverseSimulation& simulation, double MeanIonised::*mean, double ionised) {
  const std::span<const CosmicMoment> history = simulation.history();
  const auto after = std::find_if(history.begin(), history.end(),
                                  [&](const CosmicMoment& moment) { return moment.ionised.*mean >= ionised; });
  REQUIRE(after != history.end());
  const CosmicMoment& before = *(after - 1);
  return std::lerp(before.redshift, after->redshift,
                   (ionised - before.ionised.*mean) / (after->ionised.*mean - before.ionised.*mean));
}

void check_accounts(const SquareSolution& solution) {
  const Universe& universe = solution.settings->universe;
  const Ledger& ledger = solution.ledger;
  CHECK(ledger.imbalance() < 1e-5);
  CHECK(ledger.discarded <= 1e-4 * ledger.emitted);
  CHECK(std::min({ledger.recombined, ledger.escaped, ledger.discarded}) >= 0);
  CHECK(ledger.emitted == within(1e-3, even_history(universe, solution.redshift).photons * atoms_in(universe)));
  CHECK(ledger.ionised == within(1e-5, mean_ionised_fraction(solution).mass * atoms_in(universe)));
  CHECK(std::all_of(solution.fractions.begin(), solution.fractions.end(),
                    [](float packed) { return std::abs(packed) <= 0.50001F; }));
}

TEST_CASE("Even cosmic gas is ionised as the equation for its mean says", "[slow]") {
  const Universe universe{.cells = GENERATE(16, 64), .fluctuations = 0};
  UniverseSimulation simulation(settings_for(universe));
  for (const auto& [redshift, figure] : {std::pair{10.0, 0.137}, {9, 0.215}, {8, 0.348}, {7, 0.589}}) {
    CAPTURE(redshift);
    const double expected = even_history(universe, redshift).ionised;
    CHECK(expected == Approx(figure).margin(0.002));
    const SquareSolution& solution = simulation.run_to(time_at_redshift(redshift));
    CHECK(mean_ionised_fraction(solution).volume == Approx(expected).margin(0.005));
  }
  CHECK(even_history(universe, 0).thomson_depth == Approx(0.0580).margin(2e-4));
  CHECK(run_to_the_end(simulation) == Approx(even_history(universe, 0).thomson_depth).margin(2e-4));
}

TEST_CASE("The Thomson depth is right for bright galaxies, and for those too weak ever to finish") {
  const Universe universe{.cells = 16,
                          .galaxies = 20,
                          .escape_fraction = GENERATE(0.0, 0.002, 0.03, 1.0),
                          .clumping = 1,
                          .fluctuations = 0};
  CAPTURE(universe.escape_fraction);
  UniverseSimulation simulation(settings_for(universe));
  CHECK_FALSE(simulation.thomson_depth());
  CHECK(run_to_the_end(simulation) == within(0.02, even_history(universe, 0).thomson_depth));
  CHECK((simulation.history().back().time == time_at_redshift(0)) == (universe.escape_fraction < 0.01));
}

// The figures are those of a separate prototype. Its partly ionised cells recombined as x², so it ran a little
// early.
TEST_CASE("The default universe is half ionised near z = 7.2, and has a Thomson depth near 0.057", "[slow]") {
  UniverseSimulation simulation(settings_for({.cells = GENERATE(32, 64)}));
  CHECK(run_to_the_end(simulation) == Approx(0.057).margin(0.0015));
  CHECK(redshift_when(simulation, &MeanIonised::mass, 0.5) == Approx(7.2).margin(0.1));
  CHECK(redshift_when(simulation, &MeanIonised::volume, 0.5) == Approx(7.2).margin(0.2));
  CHECK(redshift_when(simulation, &MeanIonised::volume, 0.99) == Approx(5.8).margin(0.15));
  for (const CosmicMoment& moment : simulation.history()) {
    CAPTURE(moment.redshift);
    CHECK(moment.ledger.imbalance() < 1e-5);
    CHECK(moment.ledger.discarded <= 1e-4 * moment.ledger.emitted);
    if (moment.ionised.volume < 0.9) CHECK(moment.ionised.mass >= moment.ionised.volume);  // dense gas is first
  }
}

TEST_CASE("Where recombination holds even gas back, cells that hide the bubbles still give its mean") {
  const Universe universe{
      .size = 1e9 * parsec, .cells = 10, .clumping = GENERATE(10.0, 100.0), .fluctuations = 0};
  UniverseSimulation simulation(settings_for(universe));
  for (const double redshift : {10.0, 8.0, 6.5}) {
    CAPTURE(universe.clumping, redshift);
    const SquareSolution& solution = simulation.run_to(time_at_redshift(redshift));
    CHECK(mean_ionised_fraction(solution).volume ==
          Approx(even_history(universe, redshift).ionised).margin(0.005));
  }
}

TEST_CASE("After reionisation the gas keeps the trace of atoms that its light allows") {
  const Universe universe{.cells = 12, .galaxies = 50, .fluctuations = 0};
  UniverseSimulation simulation(settings_for(universe));
  const SquareSolution& solution = simulation.run_to(time_at_redshift(GENERATE(4.0, 1.0)));
  check_accounts(solution);

  // Each photon goes 1.22 lengths of the cube.
  const double stretch = 1 + solution.redshift;
  const double made =
      0.2 * std::pow(10, 53.14) * 0.01376 * std::pow(stretch, 3.26) / (1 + std::pow(stretch / 2.59, 5.68));
  const double ionising =
      6.3e-18 * made * std::pow(stretch / megaparsec_in_cm, 3) * 1.22 * universe.size / stretch;
  const double recombining = 3 * 1.08 * 1.43e-13 * solution.mean_density;
  CHECK(solution.mean_density == within(1e-9, atoms_today * std::pow(stretch, 3)));
  CHECK(1 - mean_ionised_fraction(solution).volume == within(0.3, recombining / ionising));
}

TEST_CASE("The gas stays ionised as the light fades towards today") {
  Settings settings;
  settings.universe = {.enabled = true, .cells = 8, .galaxies = 50};
  UniverseSimulation simulation(settings);
  // Ionisations outpace recombinations there by 1e5 or more.
  for (const double redshift : {2.0, 1.0, 0.5, 0.2, 0.0})
    CHECK(mean_ionised_fraction(simulation.run_to(time_at_redshift(redshift))).volume > 0.9999);
}

TEST_CASE("Any universe keeps its accounts, at any time") {
  Dice dice(GENERATE(range(1U, 41U)));
  const Universe universe{.size = dice.log_between(1, 1000) * 1e6 * parsec,
                          .cells = dice.whole(8, 15),
                          .galaxies = static_cast<int>(dice.log_between(1, dice.chance(0.2) ? 100'000 : 300)),
                          .escape_fraction = dice.chance(0.05) ? 0 : dice.log_between(1e-6, 1),
                          .clumping = dice.chance(0.05) ? 0 : dice.log_between(1, 100),
                          .fluctuations = dice.between(0, 3),
                          .seed = static_cast<std::uint32_t>(dice.whole(0, 1000))};
  Settings settings = settings_for(universe);
  if (dice.chance(0.3)) settings.step = dice.log_between(300, 20'000) * megayear;
  CAPTURE(universe.size / parsec, universe.cells, universe.galaxies, universe.escape_fraction,
          universe.clumping, universe.fluctuations, universe.seed, settings.step / megayear);
  UniverseSimulation simulation(settings);
  for (const double redshift : {15 - dice.log_between(1e-4, 5), dice.between(0, 10)}) {
    CAPTURE(redshift);
    check_accounts(simulation.run_to(time_at_redshift(redshift)));
  }
}

}  // namespace ionfront::testing::cube_history
