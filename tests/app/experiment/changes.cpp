// What a change of scenario does to the screen: what is held for comparison, and what must not linger.
#include <set>

#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/story/labels.hpp"
#include "support/experiments.hpp"

namespace ionfront::testing {
namespace {

double ghost_radius(const Experiment& experiment) {
  const Ghost* ghost = experiment.comparison().ghost();
  REQUIRE(ghost != nullptr);
  return ghost->outline.radius_towards(0);
}

TEST_CASE("A drag holds the scale, leaves a ghost that fades, and is undone as one") {
  Controller controller(paused_at("paper-z5", 2.7));
  Experiment& experiment = controller.experiment;
  controller.advance(10, Budget::unlimited());
  const double scale = controller.camera.radius();
  experiment.begin_gesture();
  for (const double position : {0.3, 0.4, 0.5}) {
    slide_control(experiment, "medium.redshift", position);
    controller.advance(10, Budget::unlimited());
  }
  experiment.end_gesture();
  controller.advance(1, Budget::unlimited());
  CHECK(controller.camera.radius() == within(1e-5, scale));
  CHECK(ghost_radius(experiment) == within(0.003, 4816.5 * parsec));
  CHECK(labels_of(experiment, *experiment.run().picture(), {}, {}, {}).front().title ==
        "Before your change (z = 5)");
  controller.advance(10, Budget::unlimited());
  CHECK(experiment.comparison().ghost() == nullptr);
  CHECK(controller.camera.radius() == within(1e-5, scale));

  controller.command("fit");
  controller.advance(10, Budget::unlimited());
  CHECK(controller.camera.radius() < scale / 2);
  experiment.undo();
  CHECK(experiment.scenario() == preset("paper-z5"));
}

TEST_CASE("The view zooms out, smoothly, only when the front would leave it, and fits a new scenario") {
  Controller controller(paused_at("paper-z10", 1));
  Experiment& experiment = controller.experiment;
  controller.advance(10, Budget::unlimited());
  const double scale = controller.camera.radius();
  experiment.set("medium.redshift", "8");
  controller.advance(10, Budget::unlimited());
  CHECK(controller.camera.radius() == within(1e-5, scale));

  experiment.set("medium.redshift", "2");
  for (int frame = 0; frame < 120; ++frame) {
    const double before = controller.camera.radius();
    controller.advance(1.0 / 60, Budget::unlimited());
    REQUIRE(controller.camera.radius() >= before);
    REQUIRE(controller.camera.radius() < 1.3 * before);
  }
  CHECK(experiment.run().picture()->front->max == within(0.1, controller.camera.radius()));
  CHECK(experiment.run().picture()->front->max < controller.camera.radius());

  controller.open_preset("paper-z15");
  controller.advance(0, Budget::unlimited());
  CHECK(controller.camera.radius() == experiment.settings().grid.radius);
}

TEST_CASE("Nothing of an earlier scenario is left, on any frame") {
  Controller controller(coarse("cloud-shadow"));
  Experiment& experiment = controller.experiment;
  const std::vector<std::function<void()>> changes{[&] { controller.open_preset("iliev-1"); },
                                                   [&] { experiment.undo(); }, [&] { experiment.redo(); },
                                                   [&] { controller.open_link("?preset=ants&grid.radial=32"); },
                                                   [&] { controller.open_scenario(preset("quasar")); }};
  for (const auto& change : changes) {
    experiment.pause();
    experiment.seek(experiment.settings().end_time / 2);
    settle(experiment);
    controller.advance(0, Budget::unlimited());
    const Caption old = controller.narrator.caption();
    change();
    for (int frame = 0; frame < 40; ++frame) {
      const Run& run = experiment.run();
      if (run.picture() != nullptr) REQUIRE(run.picture()->goal.settings == run.setup.settings);
      if (run.series() != nullptr) REQUIRE(run.series()->goal.settings == run.setup.settings);
      REQUIRE(experiment.comparison().ghost() == nullptr);
      controller.advance(0.016, slow_frame());
      REQUIRE(controller.narrator.caption() != old);
    }
    // The plot is not left blank while the run plays.
    for (int frame = 0; frame < 2000 && !experiment.run().series_solver.has_finished(); ++frame)
      controller.advance(0.001, slow_frame());
    CHECK(experiment.run().series_solver.has_finished());
  }
}

TEST_CASE("A changed preset says so in its title and its files, and has a way back") {
  Controller controller(paused_at("paper-z5", 1));
  Experiment& experiment = controller.experiment;
  const auto headers = [&] {
    settle(experiment);
    std::set<std::string> last_cells;
    for (const TextExport& file : text_exports(experiment)) {
      if (!file.needs_results) continue;
      const std::string csv = file.write(experiment);
      const std::string header = csv.substr(0, csv.find('\n'));
      last_cells.insert(header.substr(header.rfind(',') + 1));
    }
    REQUIRE(last_cells.size() == 1);
    return *last_cells.begin();
  };
  experiment.set("medium.redshift", "9");
  CHECK(scenario_title(experiment) == preset_title("paper-z5") + " (changed)");
  CHECK(export_name(experiment, ".png") == "ionfront-paper-z5-changed.png");
  const std::string header = headers();
  REQUIRE_THAT(header, Catch::StartsWith("scenario=paper-z5 changed s="));
  const Scenario changed = experiment.scenario();

  controller.command("revert");
  CHECK(scenario_title(experiment) == preset_title("paper-z5"));
  CHECK(experiment.time() == megayear);
  CHECK(headers() == "scenario=paper-z5");
  controller.open_link("#" + header.substr(header.rfind(' ') + 1));
  CHECK(experiment.scenario() == changed);
}

TEST_CASE("The gas goes on beyond the grid, and is unsolved only where light has left") {
  Controller controller(paused_at("cloud-shadow", 2.7));
  Experiment& experiment = controller.experiment;
  experiment.set("grid.radial", "64");
  const Cloud cloud = std::get<Cloud>(experiment.settings().features.at(0));
  const Point middle{cloud.centre.x, cloud.centre.y};
  const double distance = length(cloud.centre);
  controller.advance(10, Budget::unlimited());
  experiment.set("medium.redshift", "25");
  controller.advance(10, Budget::unlimited());
  REQUIRE(experiment.settings().grid.radius < distance);
  const Surroundings::Samples& gas = controller.surroundings.samples();
  const auto ray = std::lround(std::atan2(middle.y, middle.x) / (2 * pi) * gas.rays);
  const auto shell = static_cast<long>(distance / gas.radius * gas.radial);
  CHECK(gas.contrast.at(static_cast<std::size_t>(ray * gas.radial + shell)) == within(0.01, cloud.contrast));
  CHECK(ground_at(*experiment.run().picture(), middle) == Ground::neutral);

  experiment.set("medium.redshift", "5");
  experiment.set("grid.radius", "4 kpc");
  const Picture& picture = experiment.exact_picture();
  CHECK(ground_at(picture, {2.5 * middle.x, 2.5 * middle.y}) == Ground::neutral);
  CHECK(ground_at(picture, {-2.5 * middle.x, -2.5 * middle.y}) == Ground::unsolved);
}

TEST_CASE("The first frame of a scenario has its own gas beyond the grid, however little time there is") {
  Controller controller(paused_at("first-star", 0));
  controller.advance(10, Budget::unlimited());
  controller.open_preset("cloud-shadow");
  controller.advance(0, Budget(0));
  const Cloud cloud = std::get<Cloud>(controller.experiment.settings().features.at(0));
  const Surroundings::Samples& gas = controller.surroundings.samples();
  const int first_rays = gas.rays;
  CHECK(*std::min_element(gas.contrast.begin(), gas.contrast.end()) == 1);  // none of the turbulence
  CHECK(*std::max_element(gas.contrast.begin(), gas.contrast.end()) >= 0.99 * cloud.contrast);
  controller.advance(0, Budget::unlimited());
  CHECK(gas.rays > first_rays);
}

TEST_CASE("The opening scene goes to 3D and back in one action each") {
  Controller controller(preset_state(preset_names().front()));
  controller.command("3d");
  CHECK(controller.experiment.shows_surface());
  controller.command("3d");
  CHECK_FALSE(controller.experiment.shows_surface());
  CHECK_FALSE(controller.experiment.run().setup.is_changed);
}

}  // namespace
}  // namespace ionfront::testing
