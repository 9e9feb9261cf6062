// The cube's beams, with plain sources in gas that does not expand.
#include "engine/internal/cartesian/cube/cube_sweep.hpp"

#include <numeric>

#include "engine/internal/model/fractions.hpp"
#include "support/dice.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing::cube_beams {

/// Iliev et al.'s gas. Each source's `photons` is its rate, /s.
struct StaticCube {
  int side = 64;
  double size = 13.2 * kiloparsec;
  double density = 1e-3;
  double first_ionised = 0;
  std::vector<CubeSource> sources;
  int merging_distance = 0;  // 0 chooses
  bool shares_all_work = false;

  std::size_t cells() const { return static_cast<std::size_t>(side) * side * side; }
};

struct Outcome {
  std::vector<float> ionised;
  CubeState state;
};

/// Each step ends 1.25 times later than the last.
Outcome run(const StaticCube& cube, double end_time, int steps = 16) {
  const std::vector<float> contrast(cube.cells(), 1);
  const int chosen = first_merging_distance(cube.side, static_cast<int>(cube.sources.size()));
  CubeSweep sweep(cube.side, cube.merging_distance > 0 ? cube.merging_distance : chosen, contrast);
  Outcome outcome{std::vector<float>(cube.cells())};
  outcome.state.fractions = raw_floats(cube.cells());
  std::fill_n(outcome.state.fractions.get(), cube.cells(), cube.first_ionised);

  const double width = cube.size / cube.side;
  double time = 0;
  for (int left = steps - 1; left >= 0; --left) {
    const double duration = end_time * std::pow(1.25, -left) - time;
    CubeStep step{.duration = duration,
                  .atoms = cube.density * width * width * width,
                  .depth = 6.3e-18 * cube.density * width,
                  .recombination = 2.59e-13 * cube.density * duration,
                  .sources = cube.sources};
    for (CubeSource& source : step.sources) source.photons *= duration;
    CubeState next;
    Agenda agenda = cube.shares_all_work ? Agenda(0) : Agenda();
    sweep.plan(step, outcome.state, next, outcome.ionised, agenda);
    agenda.finish();
    outcome.state = std::move(next);
    time += duration;
  }
  for (float& fraction : outcome.ionised) fraction = unpack_ionised(fraction);
  return outcome;
}

/// `place` is in cells, from the centre of the first. The spline is Catmull and Rom's: straight lines would
/// blur a bubble of 11 cells' radius, and so shrink it by about 0.1%.
double interpolated(const std::vector<float>& values, int side, Vector3 place) {
  double sum = 0;
  for (int neighbour = 0; neighbour < 64; ++neighbour) {
    double weight = 1;
    int index = 0;
    int digits = neighbour;
    for (const double along : {place.z, place.y, place.x}) {
      const int cell = static_cast<int>(std::floor(along)) - 1 + digits % 4;
      const double gap = std::abs(along - cell);
      weight *= gap < 1 ? 1 + gap * gap * (1.5 * gap - 2.5) : 0.5 * (1 - gap) * (2 - gap) * (2 - gap);
      index = index * side + (cell + side) % side;
      digits /= 4;
    }
    sum += weight * values[index];
  }
  return sum;
}

/// Where the gas is half ionised, in pc, along each of 200 directions that cover the sphere evenly.
std::vector<double> fronts(const StaticCube& cube, const Outcome& outcome, double centre) {
  std::vector<double> radii;
  for (int ray = 0; ray < 200; ++ray) {
    const Vector3 direction = direction_of(2.399963 * ray, std::asin((ray + 0.5) / 100 - 1));
    double radius = 0;
    for (int halvings = 2; halvings < 18; ++halvings) {
      const double further = radius + std::ldexp(cube.side, -halvings);
      const Vector3 place = Vector3{centre, centre, centre} + further * direction;
      if (interpolated(outcome.ionised, cube.side, place) > 0.5) radius = further;
    }
    radii.push_back(radius * cube.size / cube.side / parsec);
  }
  return radii;
}

double mean_of(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

StaticCube crowd(int side, int count, unsigned seed) {
  StaticCube cube{.side = side};
  Dice dice(seed);
  for (int source = 0; source < count; ++source) {
    cube.sources.push_back({{dice.whole(0, side - 1), dice.whole(0, side - 1), dice.whole(0, side - 1)},
                            dice.log_between(1e48, 1e50) / count});
  }
  return cube;
}

double share_changing_side(const Outcome& one, const Outcome& other) {
  double changed = 0;
  for (std::size_t cell = 0; cell < one.ionised.size(); ++cell) {
    changed += (one.ionised[cell] > 0.5F) != (other.ionised[cell] > 0.5F) ? 1 : 0;
  }
  return changed / static_cast<double>(one.ionised.size());
}

// The radii come from a backward-Euler code with 2000 cells and 5000 to 10,000 steps.
TEST_CASE("In a cube, one star or eight close together give the fronts of Iliev test 1", "[slow]") {
  const auto [megayears, expected] =
      GENERATE(table<double, double>({{10, 2308.9}, {100, 4487.2}, {500, 5590.6}}));
  const int count = GENERATE(1, 8);
  CAPTURE(megayears, count);
  StaticCube cube;
  for (int star = 0; star < count; ++star) {
    cube.sources.push_back({{31 + star % 2, 31 + star / 2 % 2, 31 + star / 4}, 5e48 / count});
  }
  const Outcome outcome = run(cube, megayears * megayear);
  const std::vector<double> radii = fronts(cube, outcome, count == 1 ? 31 : 31.5);
  CHECK(mean_of(radii) == within(0.005, expected));
  CHECK(*std::min_element(radii.begin(), radii.end()) == within(0.02, expected));
  CHECK(*std::max_element(radii.begin(), radii.end()) == within(0.02, expected));
  CHECK(outcome.state.ledger.imbalance() < 1e-5);
  CHECK(outcome.state.ledger.discarded < 1e-4 * outcome.state.ledger.emitted);
}

TEST_CASE("Five stars in a cube ionise as much gas as in pyC2Ray's test 3") {
  StaticCube cube{.size = 14 * kiloparsec, .first_ionised = 1.2e-3};
  cube.sources = {{{32, 32, 32}, 5e48}};
  for (const int x : {16, 48}) {
    for (const int y : {16, 48}) cube.sources.push_back({{x, y, 32}, 5e48});
  }
  const Outcome outcome = run(cube, 10 * megayear);
  CHECK(outcome.state.shown_mean.volume == within(0.015, 0.09488));
  CHECK(outcome.state.ledger.imbalance() < 1e-5);
}

TEST_CASE("A sharp front crosses many thick cells of a cube in one step") {
  const StaticCube cube{
      .side = 47, .size = 9.4 * kiloparsec, .density = 0.1, .sources = {{{23, 23, 23}, 5e52}}};
  const double rate = 2.59e-13 * cube.density;
  const double ions = 5e52 / rate * -std::expm1(-rate * megayear);
  const double radius = std::cbrt(ions / cube.density * 3 / (4 * pi));
  CHECK(mean_of(fronts(cube, run(cube, megayear, 1), 23)) == within(0.005, radius / parsec));
}

TEST_CASE("The cube has no edges: a star in a corner makes the same bubble as one in the middle") {
  StaticCube cube{.side = 21, .size = 7 * kiloparsec, .sources = {{{10, 10, 10}, 5e48}}};
  const Outcome middle = run(cube, 80 * megayear, 6);  // the bubble meets its own images
  cube.sources.front().cell = {0, 20, 0};
  const Outcome corner = run(cube, 80 * megayear, 6);
  double worst = 0;
  for (int cell = 0; cell < 21 * 21 * 21; ++cell) {
    const int moved = (cell % 21 + 11) % 21 + 21 * ((cell / 21 % 21 + 10) % 21 + 21 * ((cell / 441 + 11) % 21));
    worst = std::max<double>(worst, std::abs(middle.ionised[cell] - corner.ionised[moved]));
  }
  CHECK(worst < 1e-4);
  CHECK(corner.state.ledger.imbalance() < 1e-5);
}

TEST_CASE("In thin gas, light goes one length of the cube and then escapes") {
  const StaticCube cube{.side = 12, .density = 1e-7, .sources = {{{3, 4, 5}, 1e44}}};
  const Ledger ledger = run(cube, 0.1 * megayear, 1).state.ledger;

  // From the centre of a cube to its surface is 1.2214 half-sides, on average over directions.
  const double depth = 6.3e-18 * cube.density * 1.2214 * cube.size * (cube.side + 0.5) / cube.side;
  CHECK(ledger.ionised == within(0.02, -std::expm1(-depth) * 1e44 * 0.1 * megayear));
  CHECK(ledger.imbalance() < 1e-5);
}

TEST_CASE("The order of a cube's sources changes nothing") {
  StaticCube cube = crowd(20, GENERATE(7, 900), 5);
  const Outcome forwards = run(cube, 20 * megayear, 4);
  std::reverse(cube.sources.begin(), cube.sources.end());
  const Outcome backwards = run(cube, 20 * megayear, 4);
  CHECK(forwards.state.shown_mean.volume > 0.1);
  CHECK(backwards.state.shown_mean.volume == within(1e-6, forwards.state.shown_mean.volume));
  CHECK(share_changing_side(forwards, backwards) == 0);
}

TEST_CASE("The number of threads changes no bit of a cube") {
  StaticCube cube = crowd(48, GENERATE(3, 5000), 3);
  cube.shares_all_work = true;
  set_thread_count(1);
  const Outcome alone = run(cube, 300 * megayear, 1);
  set_thread_count(3);
  const Outcome shared = run(cube, 300 * megayear, 1);
  set_thread_count(0);
  CHECK(alone.state.ledger.escaped > 0);
  CHECK(alone.ionised == shared.ionised);
  CHECK(alone.state.ledger.recombined == shared.state.ledger.recombined);
  CHECK(alone.state.ledger.escaped == shared.state.ledger.escaped);
  CHECK(alone.state.ledger.discarded == shared.state.ledger.discarded);
}

TEST_CASE("Merging beams keeps the photons and nearly keeps the bubbles") {
  StaticCube cube = crowd(24, GENERATE(60, 600), 2);
  const Outcome merged = run(cube, 60 * megayear, 4);
  cube.merging_distance = cube.side;
  const Outcome apart = run(cube, 60 * megayear, 4);
  CHECK(apart.state.shown_mean.volume == Approx(0.6).margin(0.3));
  CHECK(merged.state.shown_mean.volume == Approx(apart.state.shown_mean.volume).margin(0.005));
  CHECK(share_changing_side(merged, apart) < 0.05);
  CHECK(merged.state.ledger.imbalance() < 1e-5);
}

}  // namespace ionfront::testing::cube_beams
