// What a change of scenario does to the screen: what is held for comparison, and what must not linger.
#include <set>

#include "app/controls.hpp"
#include "app/exports.hpp"
#include "app/labels.hpp"
#include "support/benches.hpp"

namespace ionfront::testing {
namespace {

double ghost_radius(const Session& session) {
  const Ghost* ghost = session.comparison().ghost();
  REQUIRE(ghost != nullptr);
  return ghost->outline.fronts[0] * ghost->outline.radius / ghost->outline.radial;
}

TEST_CASE("A drag holds the scale, leaves a ghost that fades, and is undone as one") {
  Workbench bench(paused_at("paper-z5", 2.7));
  Session& session = bench.session;
  bench.advance(10, Budget::unlimited());
  const double scale = bench.camera.radius();
  session.begin_gesture();
  for (const double position : {0.3, 0.4, 0.5}) {
    slide_control(session, "medium.redshift", position);
    bench.advance(10, Budget::unlimited());
  }
  session.end_gesture();
  bench.advance(1, Budget::unlimited());
  CHECK(bench.camera.radius() == within(1e-5, scale));
  CHECK(ghost_radius(session) == within(0.003, 4816.5 * parsec));
  CHECK(labels_of(session, *session.run().picture(), {}, {}, {}).front().title == "Before your change (z = 5)");
  bench.advance(10, Budget::unlimited());
  CHECK(session.comparison().ghost() == nullptr);
  CHECK(bench.camera.radius() == within(1e-5, scale));

  bench.command("fit");
  bench.advance(10, Budget::unlimited());
  CHECK(bench.camera.radius() < scale / 2);
  session.undo();
  CHECK(session.scenario() == preset("paper-z5"));
}

TEST_CASE("The view zooms out, smoothly, only when the front would leave it, and fits a new scenario") {
  Workbench bench(paused_at("paper-z10", 1));
  Session& session = bench.session;
  bench.advance(10, Budget::unlimited());
  const double scale = bench.camera.radius();
  session.set("medium.redshift", "8");
  bench.advance(10, Budget::unlimited());
  CHECK(bench.camera.radius() == within(1e-5, scale));

  session.set("medium.redshift", "2");
  for (int frame = 0; frame < 120; ++frame) {
    const double before = bench.camera.radius();
    bench.advance(1.0 / 60, Budget::unlimited());
    REQUIRE(bench.camera.radius() >= before);
    REQUIRE(bench.camera.radius() < 1.3 * before);
  }
  CHECK(session.run().picture()->front->max == within(0.1, bench.camera.radius()));
  CHECK(session.run().picture()->front->max < bench.camera.radius());

  bench.open_preset("paper-z15");
  bench.advance(0, Budget::unlimited());
  CHECK(bench.camera.radius() == session.settings().grid.radius);
}

TEST_CASE("Nothing of an earlier scenario is left, on any frame") {
  Workbench bench(coarse("cloud-shadow"));
  Session& session = bench.session;
  const std::vector<std::function<void()>> changes{
      [&] { bench.open_preset("iliev-1"); }, [&] { session.undo(); }, [&] { session.redo(); },
      [&] { bench.open_link("?preset=ants&grid.radial=32"); }, [&] { bench.open_scenario(preset("quasar")); }};
  for (const auto& change : changes) {
    session.pause();
    session.seek(session.settings().end_time / 2);
    settle(session);
    bench.advance(0, Budget::unlimited());
    const Caption old = bench.narrator.caption();
    change();
    for (int frame = 0; frame < 40; ++frame) {
      const Run& run = session.run();
      if (run.picture() != nullptr) REQUIRE(run.picture()->goal.settings == run.setup.settings);
      if (run.history() != nullptr) REQUIRE(run.history()->goal.settings == run.setup.settings);
      REQUIRE(session.comparison().ghost() == nullptr);
      bench.advance(0.016, slow_frame());
      REQUIRE(bench.narrator.caption() != old);
    }
    // The plot is not left blank while the run plays.
    for (int frame = 0; frame < 2000 && !session.run().historian.has_finished(); ++frame)
      bench.advance(0.001, slow_frame());
    CHECK(session.run().historian.has_finished());
  }
}

TEST_CASE("A changed preset says so in its title and its files, and has a way back") {
  Workbench bench(paused_at("paper-z5", 1));
  Session& session = bench.session;
  const auto headers = [&] {
    settle(session);
    std::set<std::string> last_cells;
    for (const TextExport& file : text_exports().subspan(1)) {
      const std::string csv = file.write(session);
      const std::string header = csv.substr(0, csv.find('\n'));
      last_cells.insert(header.substr(header.rfind(',') + 1));
    }
    REQUIRE(last_cells.size() == 1);
    return *last_cells.begin();
  };
  session.set("medium.redshift", "9");
  CHECK(scenario_title(session) == preset_title("paper-z5") + " (changed)");
  CHECK(export_name(session, ".png") == "ionfront-paper-z5-changed.png");
  const std::string header = headers();
  REQUIRE_THAT(header, Catch::StartsWith("scenario=paper-z5 changed s="));
  const Scenario changed = session.scenario();

  bench.command("revert");
  CHECK(scenario_title(session) == preset_title("paper-z5"));
  CHECK(session.time() == megayear);
  CHECK(headers() == "scenario=paper-z5");
  bench.open_link("#" + header.substr(header.rfind(' ') + 1));
  CHECK(session.scenario() == changed);
}

TEST_CASE("The gas goes on beyond the grid, and is unsolved only where light has left") {
  Workbench bench(paused_at("cloud-shadow", 2.7));
  Session& session = bench.session;
  session.set("grid.radial", "64");
  const Cloud cloud = std::get<Cloud>(session.settings().features.at(0));
  const Point middle{cloud.centre.x, cloud.centre.y};
  const double distance = length(cloud.centre);
  bench.advance(10, Budget::unlimited());
  session.set("medium.redshift", "25");
  bench.advance(10, Budget::unlimited());
  REQUIRE(session.settings().grid.radius < distance);
  const Surroundings::Samples& gas = bench.surroundings.samples();
  const auto ray = std::lround(std::atan2(middle.y, middle.x) / (2 * pi) * gas.rays);
  const auto shell = static_cast<long>(distance / gas.radius * gas.radial);
  CHECK(gas.contrast.at(static_cast<std::size_t>(ray * gas.radial + shell)) == within(0.01, cloud.contrast));
  CHECK(ground_at(*session.run().picture(), middle) == Ground::neutral);

  session.set("medium.redshift", "5");
  session.set("grid.radius", "4 kpc");
  const Picture& picture = session.exact_picture();
  CHECK(ground_at(picture, {2.5 * middle.x, 2.5 * middle.y}) == Ground::neutral);
  CHECK(ground_at(picture, {-2.5 * middle.x, -2.5 * middle.y}) == Ground::unsolved);
}

TEST_CASE("The first frame of a scenario has its own gas beyond the grid, however little time there is") {
  Workbench bench(paused_at("first-star", 0));
  bench.advance(10, Budget::unlimited());
  bench.open_preset("cloud-shadow");
  bench.advance(0, Budget(0));
  const Cloud cloud = std::get<Cloud>(bench.session.settings().features.at(0));
  const Surroundings::Samples& gas = bench.surroundings.samples();
  const int first_rays = gas.rays;
  CHECK(*std::min_element(gas.contrast.begin(), gas.contrast.end()) == 1);  // none of the turbulence
  CHECK(*std::max_element(gas.contrast.begin(), gas.contrast.end()) >= 0.99 * cloud.contrast);
  bench.advance(0, Budget::unlimited());
  CHECK(gas.rays > first_rays);
}

TEST_CASE("A main slider has an effect in every preset, and a nudge changes the gas only a little") {
  for (const std::string& name : preset_names()) {
    CAPTURE(name);
    Session session(preset_state(name));
    const std::string key = main_keys(session).front();
    if (!session.settings().medium.enabled)
      CHECK((key == "medium.density") == session.scenario().values["medium.density"].is_number());
    const double before = session.settings().density;
    nudge_control(session, key, 1);
    CHECK(session.settings().density > before);
    CHECK(session.settings().density < 2 * before);
  }
  Workbench bench(preset_state("orion"));
  bench.session.set("medium.redshift", "1");
  CHECK(bench.session.settings().density == 2000);
  bench.command("use_redshift");
  CHECK(main_keys(bench.session).front() == "medium.redshift");
  CHECK(bench.session.settings().density == within(1e-9, 8 * 5e-6));
}

TEST_CASE("No handle jumps: each stands for its value, and stays where it is put") {
  for (const std::string& name : preset_names()) {
    const Session opened(preset_state(name));
    std::vector<std::string> keys = main_keys(opened);
    for (const std::string_view group : control_groups) {
      for (const std::string& key : keys_in_group(opened, group)) keys.push_back(key);
    }
    for (const std::string& key : keys) {
      const Control before = describe_control(opened, key);
      if (key.starts_with("view.") || before.kind != Kind::quantity || !before.has_handle) continue;
      CAPTURE(name, key, before.shown);
      Workbench bench(preset_state(name));
      Session& session = bench.session;
      session.begin_gesture();
      if (!bench.attempt([&] { slide_control(session, key, before.position); })) continue;
      session.end_gesture();
      CHECK(describe_control(session, key).position == Approx(before.position).margin(0.03));
      const double value = opened.run().setup.resolved.number(key);
      if (value != 0) CHECK(session.run().setup.resolved.number(key) == within(0.06, value));
    }
  }
  Session session(preset_state("paper-z5"));
  session.set("grid.radial", "6000");
  slide_control(session, "grid.radial", describe_control(session, "grid.radial").position);
  CHECK(session.settings().grid.radial == within(0.03, 6000));
}

TEST_CASE("The opening scene goes to 3D and back in one action each") {
  Workbench bench(preset_state(preset_names().front()));
  bench.command("3d");
  CHECK(bench.session.shows_surface());
  bench.command("3d");
  CHECK_FALSE(bench.session.shows_surface());
  CHECK_FALSE(bench.session.run().setup.is_changed);
}

}  // namespace
}  // namespace ionfront::testing
