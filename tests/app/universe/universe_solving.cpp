#include <catch2/catch.hpp>

#include "app/charts/universe/light_cone.hpp"
#include "app/solving/universe/universe_solver.hpp"
#include "support/small_universe.hpp"

namespace ionfront::testing {
namespace {

const UniverseSolver& cube_solver(const Experiment& experiment) { return universe_of(experiment.run()); }

TEST_CASE("A still picture of the universe is the engine's own solution", "[universe]") {
  Experiment experiment(small_universe(16, 430));
  UniverseSimulation simulation(experiment.settings());
  const std::vector<float> expected = simulation.run_to(experiment.time()).fractions;
  SECTION("a frame at a time") {
    while (!experiment.picture_is_exact()) experiment.advance(0, slow_frame());
    CHECK(experiment.run().picture()->square->fractions == expected);
  }
  SECTION("at once") { CHECK(experiment.exact_picture().square->fractions == expected); }
  SECTION("after going on, and coming back") {
    experiment.seek(800 * megayear);
    settle(experiment);
    experiment.seek(430 * megayear);
    settle(experiment);
    CHECK(experiment.run().picture()->square->fractions == expected);
  }
}

TEST_CASE("Playing the universe blends its steps, stays near the solution, and is never called exact",
          "[universe]") {
  Experiment experiment(small_universe(16, 0));
  settle(experiment);
  UniverseSimulation simulation(experiment.settings());
  experiment.play();
  int frames = 0;
  for (experiment.advance(0.9, slow_frame()); experiment.playing(); experiment.advance(0.9, slow_frame())) {
    const Picture& picture = *experiment.run().picture();
    REQUIRE(picture.goal.time == experiment.time());
    CHECK(!experiment.picture_is_exact());
    CHECK(!experiment.awaits_picture());
    const double shown = mean_ionised_fraction(*picture.square).volume;
    CHECK(cube_solver(experiment).mean_ionised().volume == Approx(shown).margin(1e-3));
    CHECK(shown == Approx(mean_ionised_fraction(simulation.run_to(experiment.time())).volume).margin(0.02));
    ++frames;
  }
  CHECK(frames == 13);  // of 0.9 s, in 12 s
}

TEST_CASE("A kept step holds even a trace of atoms or of ions, and few steps are kept in little memory",
          "[universe]") {
  const Experiment experiment(small_universe(16, 0));
  const std::size_t step_bytes = std::size_t{2} * 16 * 16 * 16;
  CosmicRun run(experiment.run().setup.settings, CosmicRun::Detail::full, 4 * step_bytes);
  run.walk(CosmicRun::to_the_end, Budget::unlimited());
  CHECK(run.kept_bytes() == 4 * step_bytes);
  CHECK(run.covers(experiment.settings().end_time));

  CosmicRun roomy(experiment.run().setup.settings, CosmicRun::Detail::full);
  roomy.walk(CosmicRun::to_the_end, Budget::unlimited());
  CHECK(roomy.thomson_depth() == run.thomson_depth());
  const double time = roomy.history()[roomy.history().size() / 2].time;
  const SquareSolution kept = roomy.blend(time);
  const auto exact = roomy.solve(time, Budget::unlimited());
  double worst = 0;
  for (std::size_t cell = 0; cell < kept.fractions.size(); ++cell) {
    for (const auto read : {&SquareSolution::ionised_fraction, &SquareSolution::neutral_fraction}) {
      const double wanted = (*exact.*read)(cell);
      worst = std::max(worst, std::abs((kept.*read)(cell)-wanted) / (wanted + 1e-30));
    }
  }
  CHECK(worst <= 1.0 / 255);
}

TEST_CASE("A drag that changes the universe on every frame gets rough pictures and whole curves",
          "[slow][universe]") {
  Experiment experiment(small_universe(64, 430));
  experiment.set("view.depth", "0.99");
  const auto frame = [&] {
    experiment.advance(0, Budget(200, [ticks = std::make_shared<double>()] { return ++*ticks; }));
  };
  while (!cube_solver(experiment).charted() || !cube_solver(experiment).charted()->is_complete()) frame();
  const double first_depth = cube_solver(experiment).charted()->thomson_depth().value_or(0);

  experiment.begin_gesture();
  std::vector<double> depths{first_depth};
  for (int step = 1; depths.size() < 3; ++step) {
    REQUIRE(step < 500);
    experiment.set("universe.escape_fraction", std::to_string(0.3 + 0.001 * step));
    frame();
    const Picture& picture = *experiment.run().picture();
    CHECK(picture.is_preview);
    CHECK(picture.image().request.plane.value_or(SlicePlane{}).layer == 31);
    const auto run = cube_solver(experiment).charted();
    REQUIRE(run->is_complete());
    if (run->thomson_depth() != depths.back()) depths.push_back(run->thomson_depth().value_or(0));
  }
  CHECK(std::is_sorted(depths.begin(), depths.end()));
  CHECK(thomson_depth_of(cube_solver(experiment).history_before()) == Approx(first_depth).epsilon(1e-3));
}

TEST_CASE("The preview of a universe gives way to its full grid", "[slow][universe]") {
  Experiment experiment(small_universe(36, 200));
  while (experiment.run().picture() == nullptr) experiment.advance(0, slow_frame());
  CHECK(experiment.run().picture()->is_preview);
  CHECK(experiment.awaits_picture());
  while (!experiment.picture_is_exact()) experiment.advance(0, slow_frame());
  CHECK(experiment.run().picture()->square->grid.side == 36);
  CHECK(cube_solver(experiment).charted()->is_rough());
  settle(experiment);
  CHECK(!cube_solver(experiment).charted()->is_rough());
}

TEST_CASE("Looking at the universe in another way solves nothing again", "[universe]") {
  Experiment experiment(small_universe(16, 430));
  settle(experiment);
  const auto solution = experiment.run().picture()->square;
  for (const auto& [key, value] : {std::pair("view.depth", "0.1"), std::pair("view.field", "21cm"),
                                   std::pair("view.slice", "surface"), std::pair("view.yaw", "10 deg")}) {
    experiment.set(key, value);
    experiment.advance(0, Budget(0));
    CHECK(experiment.settled());
    CHECK(experiment.run().picture()->square == solution);
  }
  const auto& image = std::get<SquareImage>(experiment.run().picture()->shaped);
  for (const int column : {0, 5, 15})
    CHECK(image.ionised[solution->grid.index(column, 7)] ==
          solution->ionised_fraction(solution->grid.index(column, 7, 1)));
}

TEST_CASE("The light cone is as long as cosmology says, and has the 21-cm signal of its times", "[universe]") {
  // Between redshifts 15 and 5 matter rules, to 0.3%.
  const double matter_alone = 2 * light_speed / (hubble_constant * std::sqrt(matter_share)) *
                              (1 / std::sqrt(6.0) - 1 / std::sqrt(16.0));
  CHECK(comoving_distance(0, time_at_redshift(5)) == Approx(matter_alone).epsilon(0.004));

  Experiment experiment(small_universe(16, 0));
  experiment.set("universe.fluctuations", "0");
  settle(experiment);
  const double end = experiment.settings().end_time;
  const LightCone cone = light_cone(*cube_solver(experiment).charted(), quantity("21cm"), {0, end}, 20);
  REQUIRE(cone.values.size() == std::size_t{20} * 16);
  for (std::size_t cell = 0; cell < cone.values.size(); cell += 7) {
    const std::size_t column = cell / 16;
    const double redshift = redshift_at_time((static_cast<double>(column) + 0.5) * end / 20);
    const double neutral_signal = 27 * std::sqrt((1 + redshift) / 10);  // mK; Furlanetto, Oh and Briggs 2006
    CHECK(cone.values[cell] == Approx((1 - cone.ionised[cell]) * neutral_signal).epsilon(0.04).margin(1e-4));
  }
  CHECK(cone.values.front() > 30);
  CHECK(cone.values.back() < 0.1);
}

}  // namespace
}  // namespace ionfront::testing
