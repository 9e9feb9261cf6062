// Edits, their undo, and those that are refused.
#include "support/experiments.hpp"
#include "support/refusals.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("A change re-solves at the same time, and undo goes back") {
  Experiment experiment(paused_at("paper-z5", 2.7));
  experiment.set("medium.redshift", "15");
  CHECK(experiment.time() == 2.7 * megayear);
  CHECK(front_pc(experiment.exact_picture().solution) == within(0.003, 1687.8));
  experiment.undo();
  CHECK(front_pc(experiment.exact_picture().solution) == within(0.003, 4816.5));
  experiment.redo();
  CHECK(experiment.scenario().values.number("medium.redshift") == 15);
}

TEST_CASE("Bad input leaves the run as it was") {
  Controller controller(paused_at("cloud-shadow", 1));
  const SavedState before = controller.experiment.save();
  check_refusal([&] { controller.experiment.set("grid.polar", "4000"); }, {"limit"});
  check_refusal([&] { controller.experiment.set("medium.features.3.size", "1 pc"); }, {"1 features"});
  check_refusal([&] { controller.experiment.seek(9 * megayear); }, {"outside the run"});
  check_refusal([&] { controller.open_link("?preset=quasar&lesson=none"); }, {"no lesson"});
  check_refusal([&] { controller.open_link("?preset=quasar&time=1Gyr"); }, {"outside the run"});
  check_refusal([&] { controller.open_file("a.json", "{1"); }, {"a.json"});
  CHECK_FALSE(controller.attempt([&] { type_into_control(controller.experiment, "medium.redshift", "soon"); }));
  CHECK_THAT(controller.notice(), Catch::Contains("soon"));
  CHECK(controller.experiment.save() == before);
  CHECK_FALSE(controller.experiment.can_undo());
}

TEST_CASE("A small link cannot ask for endless work in one frame, or for endless memory") {
  Controller controller(paused_at("paper-z5", 1));
  const std::string blackbody = "&source.spectrum.type=blackbody&physics.frequency_bins=1024";
  check_refusal([&] { controller.open_link("?preset=paper-z5&grid.radial=200000" + blackbody); },
                {"on one ray", "limit"});
  check_refusal([&] { controller.open_link("?grid.radial=1024&physics.diffuse=true"); },
                {"cells on screen", "limit"});
  check_refusal([&] { controller.open_link("?preset=starbench&time.end=20Gyr"); }, {"time steps", "limit"});

  controller.open_link(
      "?preset=fading-bubble&medium.features.0.scale=0.01pc&grid.radial=20000&grid.azimuthal=1&time=8Myr");
  CHECK(controller.experiment.exact_picture().image().contours.back().segments.size() < 110'000);
}

}  // namespace
}  // namespace ionfront::testing
