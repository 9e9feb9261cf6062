#include <catch2/catch.hpp>

#include "app/charts/readouts.hpp"
#include "app/controller.hpp"
#include "app/controls/gas_editing.hpp"
#include "app/controls/star_editing.hpp"
#include "scenario/presets.hpp"
#include "support/dice.hpp"

namespace ionfront::testing {
namespace {

std::vector<std::string> keys_on_show(const Experiment& experiment) {
  std::vector<std::string> keys = main_keys(experiment);
  const auto add = [&](const std::vector<std::string>& more) {
    keys.insert(keys.end(), more.begin(), more.end());
  };
  for (const std::string_view group : control_groups) add(keys_in_group(experiment, group));
  for (std::size_t i = 0; i < experiment.scenario().features.size(); ++i) add(keys_of_feature(experiment, i));
  for (std::size_t i = 0; i < experiment.scenario().stars.size(); ++i) add(keys_of_star(i));
  return keys;
}

void work_a_control(Experiment& experiment, Dice& dice) {
  const Control control = describe_control(experiment, dice.pick(keys_on_show(experiment)));
  if (control.kind == Kind::choice) {
    experiment.set(control.key, dice.pick(control.choices).word);
  } else if (control.kind == Kind::flag) {
    experiment.set(control.key, control.value == "true" ? "false" : "true");
  } else if (control.kind == Kind::label || dice.chance(0.2)) {
    type_into_control(experiment, control.key,
                      dice.pick(std::array{"0", "1e9", "1e-30", "auto", "%s%n", "3 pc"}));
  } else {
    slide_control(experiment, control.key, dice.between(0, 1));
  }
}

void act(Controller& controller, Dice& dice) {
  Experiment& experiment = controller.experiment;
  const double radius = experiment.settings().grid.radius;
  switch (dice.whole(0, 11)) {
    case 0:
      return experiment.in_gesture() ? experiment.end_gesture() : experiment.begin_gesture();
    case 1:
      return dice.chance(0.3) ? controller.open_preset(dice.pick(preset_names())) : experiment.cancel_gesture();
    case 2:
      return add_feature(experiment, dice.pick(addable_features()).word);
    case 3:
      return remove_feature(experiment, static_cast<std::size_t>(dice.whole(0, 3)));
    case 4:
      return Brush(experiment, radius).move_to(experiment, {dice.between(-radius, radius), 0.3 * radius});
    case 5:
      return experiment.seek(dice.between(0, experiment.settings().end_time));
    case 6:
      return dice.pick(commands()).run(controller);
    default:
      return work_a_control(experiment, dice);
  }
}

/// All that the page would say now.
std::string words_on_show(const Experiment& experiment) {
  std::string words =
      describe_run(experiment) + " " + describe_stage(experiment) + " " + clock_text(experiment);
  for (const std::string& key : keys_on_show(experiment)) {
    const Control control = describe_control(experiment, key);
    words += " " + control.shown + " " + std::to_string(control.position);
  }
  for (const auto& rows :
       {readouts(experiment), cell_readouts(experiment, {experiment.settings().grid.radius / 3, 0})}) {
    for (const Readout& row : rows) words += " " + row.value;
  }
  return words;
}

// The browser's test of this kind depends on how its frames fall. This one has a clock of its own.
TEST_CASE("After any actions in any order, everything on show can be described", "[slow]") {
  const unsigned seed = GENERATE(range(0U, 4U));
  Dice dice(seed);
  Controller controller(
      preset_state(std::array{"cloud-shadow", "two-stars", "cloud-shadow", "reionisation"}[seed]));
  for (int action = 0; action < 150; ++action) {
    CAPTURE(seed, action);
    controller.attempt([&] { act(controller, dice); });
    controller.advance(0.05, Budget(100, [ticks = std::make_shared<double>()] { return ++*ticks; }));
    const std::string words = words_on_show(controller.experiment);
    for (const char* strange : {"nan", "inf "}) REQUIRE_THAT(words, !Catch::Contains(strange));
  }
  controller.open_preset("paper-z5");  // which puts hydrogen's words back for the other tests
}

}  // namespace
}  // namespace ionfront::testing
