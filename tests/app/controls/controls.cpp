// The sliders, the typed values and the brush.
#include "app/charts/readouts.hpp"
#include "app/controls/gas_editing.hpp"
#include "support/experiments.hpp"
#include "support/refusals.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("Another medium has its own words and units, which stay text") {
  Experiment experiment(paused_at("ants", 1e-10));
  experiment.exact_picture();
  CHECK_THAT(describe_run(experiment), Catch::Matches(".*of 12.0 h.*sending out ants.*Final radius: 5.26 m.*"));
  CHECK(quantity_in(experiment.settings(), "density").title_with_unit() == "Density of crumbs (cm⁻²)");
  experiment.set("other.labels.length", "cm");
  experiment.set("other.labels.quanta", "<b>%s%n</b>");
  CHECK_THAT(describe_run(experiment),
             Catch::Contains("sending out <b>%s%n</b>.") && Catch::Contains("526 cm"));
  check_refusal([&] { experiment.set("other.labels.quanta", "{now}"); },
                {"other.labels.quanta", "without braces"});
  check_refusal([&] { experiment.set("medium.helium", "0.1"); },
                {"medium.type=other", "medium.helium=0.1", "no physical meaning"});
  check_refusal([&] { experiment.set("grid.polar", "3"); }, {"other.dimensions=2", "grid.polar=3"});
  check_refusal([&] { experiment.set("medium.type", "hydrogen"); }, {"time.end", "for hydrogen"});
  experiment.open_preset("paper-z5");
  CHECK(quantity("ionised").title() == "Ionised fraction");
}

TEST_CASE("A stroke is a shape, so its shadow outlives a change of resolution") {
  Experiment experiment(paused_at("paper-z5", 2.7));
  experiment.set("view.tool", "cloud");
  experiment.begin_gesture();
  Brush brush(experiment, 6 * kiloparsec);
  for (const double x : {-0.4, 0.0, 0.4}) brush.move_to(experiment, {x * kiloparsec, 2 * kiloparsec});
  experiment.end_gesture();
  CHECK(experiment.scenario().features.size() == 1);
  for (const char* cells : {"64", "200"}) {
    experiment.set("grid.radial", cells);
    const Solution& solution = experiment.exact_picture().solution;
    CHECK(front_pc(solution, solution.grid().nearest_ray(90 * degree)) == within(0.2, 1900));
    CHECK(front_pc(solution, solution.grid().nearest_ray(270 * degree)) == within(0.01, 4816.5));
  }
}

TEST_CASE("A feature that comes or moves during a drag has its controls") {
  Experiment experiment(paused_at("cloud-shadow", 1));
  experiment.begin_gesture();
  Brush(experiment, 6 * kiloparsec).move_to(experiment, {kiloparsec, 0});
  CHECK(describe_control(experiment, "medium.features.1.contrast").value == "100");
  remove_feature(experiment, 1);
  add_feature(experiment, "turbulence");
  remove_feature(experiment, 0);
  slide_control(experiment, "medium.features.0.strength", 0.5);
  CHECK(describe_control(experiment, "medium.features.0.strength").value == "1");
}

TEST_CASE("Every control has its words in every language, and every slider can go to both ends") {
  for (const std::string& name : languages()) {
    set_language(name);
    for (const Table table : {scenario_table(), view_table()}) {
      for (const Parameter& row : table) {
        CAPTURE(row.key);
        Experiment experiment(preset_state("cloud-shadow"));
        experiment.set("grid.radial", "32");
        experiment.set("grid.azimuthal", "32");
        CHECK_FALSE(describe_control(experiment, row.key).caption.empty());
        if (row.group.empty() || !row.is_numeric()) continue;
        experiment.begin_gesture();
        for (const double end : {0.0, 1.0}) {
          slide_control(experiment, row.key, end);
          CHECK(describe_control(experiment, row.key).position == Approx(end).margin(1e-6));
        }
      }
    }
  }
  set_language("en");
}

TEST_CASE("A logarithmic slider can start from none") {
  Experiment experiment(paused_at("paper-z5", 0));
  CHECK(describe_control(experiment, "medium.abundances.neon").position == 0);
  slide_control(experiment, "medium.abundances.neon", 1);
  CHECK(experiment.settings().abundances.neon == Approx(3e-3));
}

TEST_CASE("A typed number takes the unit on show") {
  Experiment experiment(preset_state("paper-z5"));
  type_into_control(experiment, "time.end", "2");
  CHECK(experiment.settings().end_time == within(1e-12, 2 * megayear));
  experiment.open_preset("quasar-21cm");
  CHECK_THROWS_WITH(type_into_control(experiment, "time.end", "10k"), Catch::Contains("needs a unit"));
  type_into_control(experiment, "source.spectrum.cutoff", "40");
  CHECK(describe_control(experiment, "source.spectrum.cutoff").value == "40 eV");
}

TEST_CASE("A main slider has an effect in every preset, and a nudge changes the gas only a little") {
  for (const std::string& name : preset_names()) {
    CAPTURE(name);
    Experiment experiment(preset_state(name));
    const std::string key = main_keys(experiment)[experiment.has_metals() ? 1 : 0];
    if (experiment.is_universe()) continue;  // whose gas is the cosmic mean
    if (!experiment.settings().medium.enabled)
      CHECK((key == "medium.density") == experiment.scenario().values["medium.density"].is_number());
    const double before = experiment.settings().density;
    nudge_control(experiment, key, 1);
    CHECK(experiment.settings().density > before);
    CHECK(experiment.settings().density < 2 * before);
  }
  Controller controller(preset_state("orion"));
  controller.experiment.set("medium.redshift", "1");
  CHECK(controller.experiment.settings().density == 2000);
  controller.command("use_redshift");
  CHECK(main_keys(controller.experiment).front() == "medium.redshift");
  CHECK(controller.experiment.settings().density == within(1e-9, 8 * 5e-6));
}

TEST_CASE("No handle jumps: each stands for its value, and stays where it is put") {
  for (const std::string& name : preset_names()) {
    const Experiment opened(preset_state(name));
    std::vector<std::string> keys = main_keys(opened);
    for (const std::string_view group : control_groups) {
      for (const std::string& key : keys_in_group(opened, group)) keys.push_back(key);
    }
    for (const std::string& key : keys) {
      const Control before = describe_control(opened, key);
      if (key.starts_with("view.") || before.kind != Kind::quantity || !before.has_handle) continue;
      CAPTURE(name, key, before.shown);
      Controller controller(preset_state(name));
      Experiment& experiment = controller.experiment;
      experiment.begin_gesture();
      if (!controller.attempt([&] { slide_control(experiment, key, before.position); })) continue;
      experiment.end_gesture();
      CHECK(describe_control(experiment, key).position == Approx(before.position).margin(0.03));
      const double value = opened.run().setup.resolved.number(key);
      if (value != 0) CHECK(experiment.run().setup.resolved.number(key) == within(0.06, value));
    }
  }
  Experiment experiment(preset_state("paper-z5"));
  experiment.set("grid.radial", "6000");
  slide_control(experiment, "grid.radial", describe_control(experiment, "grid.radial").position);
  CHECK(experiment.settings().grid.radial == within(0.03, 6000));
}

}  // namespace
}  // namespace ionfront::testing
