// How pictures reach the telescope: what is solved, in what order, and what is not solved again.
#include "app/picture/nebula/glow.hpp"
#include "app/picture/polar/surface.hpp"
#include "support/experiments.hpp"

namespace ionfront::testing {
namespace {

SavedState finished_showpiece(int radial, int azimuthal, int polar) {
  Controller controller(preset_state("paper-z5"));
  controller.open_link("?preset=rosette-like&grid.radial=" + std::to_string(radial) +
                       "&grid.azimuthal=" + std::to_string(azimuthal) + "&grid.polar=" + std::to_string(polar));
  return controller.experiment.save();
}

/// The looks at the clock until all is settled. There is one for each piece of work.
int pieces_to_settle(Experiment& experiment) {
  int pieces = 0;
  do {
    experiment.advance(0, Budget(1e9, [&] { return ++pieces; }));
  } while (!experiment.settled());
  return pieces;
}

TEST_CASE("A nebula opens finished, and plays from the dark") {
  Experiment experiment(finished_showpiece(8, 8, 5));
  CHECK_FALSE(experiment.playing());
  CHECK(experiment.time() == experiment.settings().end_time);
  const double finished = experiment.exact_picture().glow->total[1];
  experiment.play();
  CHECK(experiment.exact_picture().glow->total[1] < 1e-6 * finished);
}

TEST_CASE("Looking at a nebula in another way solves nothing") {
  Experiment experiment(finished_showpiece(12, 16, 7));
  settle(experiment);
  const Picture& picture = *experiment.seen_picture();
  const std::shared_ptr<const Glow> glow = picture.glow;
  const std::shared_ptr<const Nebula> nebula = picture.nebula;
  const std::shared_ptr<const Settings> solved = picture.solution.settings;
  const int idle = pieces_to_settle(experiment);

  for (const char* key : {"view.yaw", "view.pitch", "view.probe"}) experiment.set(key, "40 deg");
  CHECK(experiment.settled());

  for (const auto& [key, value] : {std::pair{"view.cutaway", "0.7"},
                                   {"view.yaw", "100 deg"},
                                   {"view.pitch", "-20 deg"},
                                   {"view.field", "temperature"}}) {
    CAPTURE(key);
    experiment.set(key, value);
    CHECK(pieces_to_settle(experiment) <= idle + 2);
    CHECK(picture.glow == glow);
    CHECK(picture.image().request.plane == experiment.plane());
  }

  experiment.set("view.palette", "eye");
  settle(experiment);
  CHECK(picture.glow->palette == Palette::eye);
  CHECK(picture.glow->dust == glow->dust);
  experiment.set("view.slice", "meridional");
  settle(experiment);
  CHECK(picture.glow == nullptr);
  experiment.set("view.slice", "telescope");
  experiment.set("view.palette", "hubble");
  settle(experiment);
  CHECK(picture.glow == glow);
  CHECK(picture.nebula == nebula);
  CHECK(picture.solution.settings == solved);
}

TEST_CASE("The telescope's slice faces the viewer") {
  Experiment experiment(finished_showpiece(16, 64, 63));
  experiment.set("view.yaw", "70 deg");
  experiment.set("view.pitch", "35 deg");
  const Orientation sky(70 * degree, 35 * degree);
  const Grid& grid = experiment.settings().grid;
  for (const double angle : {0.0, 1.0, 2.5, 4.0}) {
    const Vector3 way = std::cos(angle) * sky.right + std::sin(angle) * sky.up;
    CHECK(length(grid.direction(ray_towards(experiment.plane(), grid, angle)) - way) < 0.06);
  }
}

TEST_CASE("A large nebula's previews give way to the exact picture, and then to finer dust", "[slow]") {
  Experiment experiment(finished_showpiece(32, 64, 33));
  const auto stages_until_settled = [&] {
    std::vector<std::array<std::size_t, 2>> stages;  // cells of light and of dust
    do {
      experiment.advance(0.016, slow_frame());
      const Picture* picture = experiment.seen_picture();
      if (picture == nullptr || picture->goal.settings != experiment.run().setup.settings) continue;
      const std::array stage{picture->glow->light.grid.cells(), picture->glow->dust->grid.cells()};
      if (stages.empty() || stages.back() != stage) stages.push_back(stage);
      if (picture->is_preview != (picture->solution.grid() != experiment.settings().grid)) FAIL();
      if (picture->solution.settings->step != experiment.settings().step) FAIL("a preview takes more steps");
    } while (!experiment.settled());
    return stages;
  };
  const std::size_t cells = experiment.settings().grid.cells();
  const auto stages = stages_until_settled();
  REQUIRE(stages.size() >= 3);
  CHECK(stages.front()[0] <= cells / 3);
  CHECK(stages[stages.size() - 2] == std::array{cells, cells});
  CHECK(stages.back() == std::array{cells, 8 * cells});
  CHECK(experiment.run().series()->is_preview);

  // Another star shines on the same dust, which the first preview already has.
  const std::shared_ptr<const Volume> dust = experiment.seen_picture()->glow->dust;
  experiment.set("source.spectrum.temperature", "48000 K");
  CHECK(stages_until_settled().front()[1] == 8 * cells);
  CHECK(experiment.seen_picture()->glow->dust == dust);
  Simulation alone(experiment.settings());
  CHECK(experiment.seen_picture()->nebula->light.h_beta() ==
        within(1e-6, nebula_of(alone.run_to(experiment.time())).light.h_beta()));
}

TEST_CASE("The telescope sees a flat grid's cloud as a ball, and leaves the run alone") {
  Experiment experiment(paused_at("paper-z5", 1));
  experiment.set("view.slice", "telescope");
  CHECK(experiment.exact_picture().glow->light.grid.rays() == 1);
  CHECK(experiment.seen_picture() == experiment.run().picture());

  experiment.set("view.slice", "equatorial");
  experiment.set("grid.radial", "16");
  experiment.set("medium.features", R"([{"type": "cloud", "distance": "2 kpc", "size": "1 kpc"}])");
  const Document document = experiment.document();
  const double front = experiment.exact_picture().front->mean;
  experiment.set("view.slice", "telescope");
  CHECK(experiment.exact_picture().front->mean == front);
  CHECK(experiment.document() == document);

  const Picture& seen = *experiment.seen_picture();
  const Grid& grid = seen.solution.grid();
  const int shell = grid.shell_at(2 * kiloparsec);
  CHECK(seen.solution.contrast->at(shell, grid.nearest_ray(0, 0)) == 10);
  CHECK(seen.solution.contrast->at(shell, grid.nearest_ray(0, 60 * degree)) == 1);
  CHECK(seen.glow->light.grid == grid);
  CHECK_THAT(seen.warnings.at(0), Catch::Contains("again in 3D"));
}

TEST_CASE("A pinned nebula has its lines, but no glow") {
  Experiment experiment(finished_showpiece(8, 8, 5));
  experiment.set_pinned(true);
  settle(experiment);
  const Picture& pinned = *experiment.pinned()->picture();
  CHECK(pinned.glow == nullptr);
  CHECK(pinned.nebula->light.lines == experiment.seen_picture()->nebula->light.lines);
}

}  // namespace
}  // namespace ionfront::testing
