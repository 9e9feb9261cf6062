// A universe depends only on its settings and the time, however it is driven.
#include "support/dice.hpp"
#include "support/universes.hpp"

namespace ionfront::testing::cube_seeking {

const Settings small = settings_for({.cells = 13, .galaxies = 60});

bool same(const SquareSolution& one, const SquareSolution& other) {
  const auto entries = [](const Ledger& ledger) {
    return std::array{ledger.emitted, ledger.ionised, ledger.recombined, ledger.escaped, ledger.discarded};
  };
  return one.time == other.time && one.redshift == other.redshift && *one.contrast == *other.contrast &&
         one.fractions == other.fractions && entries(one.ledger) == entries(other.ledger);
}

int calls_to_reach(UniverseSimulation& simulation, double time) {
  simulation.seek(time);
  int calls = 1;
  while (!simulation.work(2048)) ++calls;
  return calls;
}

TEST_CASE("A universe is the same after any seeks, finished or not, with any room for checkpoints") {
  UniverseSimulation simulation(small);
  const std::size_t room = GENERATE(0, 60'000, 100'000'000);
  simulation.limit_checkpoint_memory(room);
  Dice dice(static_cast<unsigned>(room));
  const auto any_time = [&] {
    return dice.chance(0.5) ? simulation.step_times()[dice.whole(0, 17)] : dice.between(0, small.end_time);
  };
  for (int trial = 0; trial < 12; ++trial) {
    for (int interruption = dice.whole(0, 2); interruption > 0; --interruption) {
      simulation.seek(any_time());
      simulation.work(static_cast<std::size_t>(dice.log_between(1, 1e6)));
    }
    const double time = any_time();
    CAPTURE(room, trial, time);
    calls_to_reach(simulation, time);
    CHECK(same(simulation.solution(), UniverseSimulation(small).run_to(time)));
  }
}

TEST_CASE("The number of threads changes no bit of a universe") {
  Settings settings = settings_for({.cells = 60, .galaxies = 30});
  settings.step = 330 * megayear;
  set_thread_count(1);
  const SquareSolution alone = UniverseSimulation(settings).run_to(settings.step);
  set_thread_count(3);
  const SquareSolution shared = UniverseSimulation(settings).run_to(settings.step);
  set_thread_count(0);
  CHECK(same(alone, shared));
}

TEST_CASE("A universe's steps run to today whatever its end time, and its history follows them") {
  Settings settings = small;
  settings.end_time = 100 * megayear;
  UniverseSimulation simulation(settings);
  const UniverseSimulation longer(small);
  const std::span<const double> times = simulation.step_times();
  CHECK(std::equal(times.begin(), times.end(), longer.step_times().begin(), longer.step_times().end()));
  CHECK(times.front() == 0);
  CHECK(times.back() == time_at_redshift(0));
  CHECK(simulation.galaxies().empty());

  simulation.run_to((times[5] + times[6]) / 2);
  const SquareSolution& solution = simulation.run_to(times[5]);
  REQUIRE(simulation.history().size() == 6);
  const CosmicMoment& moment = simulation.history().back();
  CHECK(moment.time == solution.time);
  CHECK(moment.redshift == solution.redshift);
  CHECK(moment.ledger.ionised == solution.ledger.ionised);
  CHECK(moment.ionised.volume == within(1e-6, mean_ionised_fraction(solution).volume));
  CHECK(moment.ionised.mass == within(1e-6, mean_ionised_fraction(solution).mass));

  settings.step = 50 * megayear;
  CHECK(UniverseSimulation(settings).step_times()[7] == 7 * settings.step);
}

TEST_CASE("Going back in a universe costs one step, and progress only rises") {
  UniverseSimulation simulation(small);
  const std::span<const double> times = simulation.step_times();
  simulation.seek(times[9]);
  std::vector<double> progress{simulation.progress()};
  while (!simulation.ready()) {
    simulation.work(2048);
    progress.push_back(simulation.progress());
  }
  CHECK(std::is_sorted(progress.begin(), progress.end()));
  CHECK(progress.front() == 0);
  CHECK(progress[progress.size() - 2] > 0.9);
  CHECK(progress.back() == 1);

  const int one_step = calls_to_reach(simulation, times[10]);
  CHECK(one_step > 10);
  simulation.run_to(times.back());
  CHECK(calls_to_reach(simulation, (times[9] + times[10]) / 2) < 1.2 * one_step);
}

TEST_CASE("A universe refuses what it cannot run, by name") {
  using Catch::Contains;
  Settings settings = small;
  CHECK_THROWS_WITH(UniverseSimulation(Settings{}), Contains("universe.enabled"));
  CHECK_THROWS_WITH(UniverseSimulation(settings_for({.cells = 257})), Contains("universe.cells"));
  settings.step = year;
  CHECK_THROWS_WITH(UniverseSimulation(settings), Contains("step must be"));
  UniverseSimulation simulation(small);
  for (const double time : {-1.0, std::nan(""), 1.01 * time_at_redshift(0)}) {
    CHECK_THROWS_WITH(simulation.seek(time), Contains("from 0 to today"));
  }
}

}  // namespace ionfront::testing::cube_seeking
