#include "app/charts/readouts.hpp"
#include "app/controls/exports.hpp"
#include "app/controls/gas_editing.hpp"
#include "app/controls/star_editing.hpp"
#include "app/story/labels.hpp"
#include "engine/theory.hpp"
#include "io/link.hpp"
#include "support/experiments.hpp"

namespace ionfront::testing {
namespace {

using Catch::Contains;

/// Two of the paper's stars, 6 kpc apart in even gas.
SavedState pair_at(double myr) {
  Experiment experiment(paused_at("paper-z5", myr));
  experiment.set("grid.radial", "48");
  experiment.set("stars", R"([{"x": "-3 kpc"}, {"x": "3 kpc"}])");
  experiment.set("grid.radius", "9 kpc");
  experiment.fit();
  return experiment.save();
}

std::vector<std::string> label_names(const Experiment& experiment) {
  std::vector<std::string> names;
  const double radius = experiment.view_radius();
  for (const Label& label : labels_of(experiment, *experiment.run().picture(), {}, {}, {radius, radius}))
    names.push_back(label.name);
  return names;
}

TEST_CASE("A second star keeps the gas and the drawing, and undo or removing it goes back", "[stars]") {
  Experiment experiment(paused_at("first-star", 1));
  experiment.set("view.tool", "cloud");
  Brush(experiment, experiment.view_radius()).move_to(experiment, {2 * kiloparsec, 0});
  const Scenario before = experiment.scenario();

  add_star(experiment, {-6 * kiloparsec, kiloparsec});
  CHECK(experiment.scenario().features == before.features);
  REQUIRE(experiment.settings().stars.size() == 2);
  CHECK(experiment.chosen_star() == 1);
  CHECK(experiment.settings().stars[1].photon_rate == experiment.settings().photon_rate);
  experiment.set("grid.radial", "32");
  experiment.seek(experiment.settings().end_time);
  CHECK(!has_unsolved_gas(experiment.exact_picture()));
  CHECK(read_link(link_fragment(experiment.share())).state.document == experiment.document());

  remove_star(experiment, 1);
  CHECK(experiment.scenario() == before);
  CHECK(experiment.exact_picture().front);
  for (int step = 0; step < 3; ++step) experiment.undo();
  CHECK(experiment.scenario() == before);
}

TEST_CASE("Where many stars cannot be had, it says why and nothing changes", "[stars]") {
  Controller controller(paused_at("starbench", 0));
  const Scenario before = controller.experiment.scenario();
  controller.command("add_star");
  CHECK_THAT(controller.notice(), Contains("is not available with many stars"));
  CHECK(controller.experiment.scenario() == before);

  controller.open_preset("clouds-3d");
  controller.command("add_star");
  CHECK_THAT(controller.notice(), Contains("one plane"));
  CHECK(controller.experiment.has_many_stars());
}

TEST_CASE("The keyboard adds, chooses, moves and removes stars", "[stars]") {
  Controller controller(pair_at(0));
  const Experiment& experiment = controller.experiment;
  controller.camera.follow(experiment, 1);
  controller.press_key("s", false, false);
  REQUIRE(experiment.settings().stars.size() == 3);
  controller.press_key("n", false, false);
  CHECK(experiment.chosen_star() == 0);
  controller.press_key("ArrowUp", false, true);
  CHECK(experiment.settings().stars[0].y > 0);
  controller.press_key("Delete", false, false);
  CHECK(experiment.settings().stars[0].x == within(1e-9, 3 * kiloparsec));
}

TEST_CASE("The contour, the probe and the area agree with the textbook while two bubbles are apart",
          "[stars]") {
  Experiment experiment(pair_at(0.4));
  experiment.set("view.probe_radius", "front");
  experiment.set("view.star", "2");
  const Picture& picture = experiment.exact_picture();
  Settings alone = experiment.settings();
  alone.stars.clear();
  alone.finite_light_speed = false;
  const double radius = sharp_front_radius(alone, experiment.time());

  const std::vector<Segment> front = front_outline(picture, "ghost").contours[0].segments;
  REQUIRE(front.size() > 100);
  for (const Segment& segment : front)
    CHECK(std::hypot(9 * std::abs(segment.x0) - 3, 9 * segment.y0) * kiloparsec == within(0.04, radius));
  const Point probe = experiment.probe_place(picture);
  CHECK(std::hypot(probe.x - 3 * kiloparsec, probe.y) == within(0.03, radius));
  CHECK(probed_gas(experiment, picture).on_front);
  CHECK(picture.bubbles.area == within(0.04, 2 * pi * radius * radius));
}

TEST_CASE("The caption and the labels follow two bubbles as they meet", "[stars]") {
  Experiment experiment(pair_at(0.4));
  settle(experiment);
  CHECK_THAT(caption_of(experiment).now, Contains("each in a bubble of its own"));
  CHECK_THAT(caption_of(experiment).next, Contains("will meet"));
  CHECK_THAT(label_names(experiment), !Catch::VectorContains<std::string>("merged"));

  experiment.seek(2 * megayear);
  settle(experiment);
  CHECK_THAT(caption_of(experiment).now, Contains("have joined"));
  CHECK_THAT(label_names(experiment), Catch::VectorContains<std::string>("merged"));
  for (const TextExport& file : text_exports(experiment)) CHECK_THAT(file.write(experiment), !Contains("nan"));
}

TEST_CASE("A shadow is called filled only when another star lights it", "[stars]") {
  Experiment experiment(pair_at(2.4));
  experiment.set(
      "medium.features",
      R"([{"type": "cloud", "distance": "1 kpc", "azimuth": "180 deg", "size": "0.5 kpc", "contrast": 100}])");
  experiment.set("stars", R"([{"x": "-3 kpc"}, {"x": "1.5 kpc", "y": "3 kpc", "birth": "2.6 Myr"}])");
  experiment.exact_picture();
  CHECK_THAT(label_names(experiment), Catch::VectorContains<std::string>("shadow"));
  experiment.set("stars.1.birth", "0 Myr");
  experiment.exact_picture();
  CHECK_THAT(label_names(experiment), Catch::VectorContains<std::string>("filled"));
}

TEST_CASE("Gas beyond an edge that light has crossed is not shown as solved", "[stars]") {
  Experiment experiment(pair_at(2));
  experiment.set("stars.1.x", "7 kpc");
  const Picture& picture = experiment.exact_picture();
  CHECK(ground_at(picture, {10 * kiloparsec, 0}) == Ground::unsolved);
  CHECK(ground_at(picture, {-10 * kiloparsec, 0}) == Ground::neutral);
  CHECK_THAT(readouts(experiment)[0].value, Contains("over"));
}

}  // namespace
}  // namespace ionfront::testing
