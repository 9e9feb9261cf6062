#include <catch2/catch.hpp>

#include "app/gas_editing.hpp"
#include "app/readouts.hpp"
#include "app/workbench.hpp"
#include "scenario/presets.hpp"
#include "support/dice.hpp"

namespace ionfront::testing {
namespace {

std::vector<std::string> keys_on_show(const Session& session) {
  std::vector<std::string> keys = main_keys(session);
  const auto add = [&](const std::vector<std::string>& more) {
    keys.insert(keys.end(), more.begin(), more.end());
  };
  for (const std::string_view group : control_groups) add(keys_in_group(session, group));
  for (std::size_t i = 0; i < session.scenario().features.size(); ++i) add(keys_of_feature(session, i));
  return keys;
}

void work_a_control(Session& session, Dice& dice) {
  const Control control = describe_control(session, dice.pick(keys_on_show(session)));
  if (control.kind == Kind::choice) {
    session.set(control.key, dice.pick(control.choices).word);
  } else if (control.kind == Kind::flag) {
    session.set(control.key, control.value == "true" ? "false" : "true");
  } else if (control.kind == Kind::label || dice.chance(0.2)) {
    type_into_control(session, control.key, dice.pick(std::array{"0", "1e9", "1e-30", "auto", "%s%n", "3 pc"}));
  } else {
    slide_control(session, control.key, dice.between(0, 1));
  }
}

void act(Workbench& bench, Dice& dice) {
  Session& session = bench.session;
  const double radius = session.settings().grid.radius;
  switch (dice.whole(0, 11)) {
    case 0:
      return session.in_gesture() ? session.end_gesture() : session.begin_gesture();
    case 1:
      return dice.chance(0.3) ? bench.open_preset(dice.pick(preset_names())) : session.cancel_gesture();
    case 2:
      return add_feature(session, dice.pick(addable_features()).word);
    case 3:
      return remove_feature(session, static_cast<std::size_t>(dice.whole(0, 3)));
    case 4:
      return Brush(session, radius).move_to(session, {dice.between(-radius, radius), 0.3 * radius});
    case 5:
      return session.seek(dice.between(0, session.settings().end_time));
    case 6:
      return dice.pick(commands()).run(bench);
    default:
      return work_a_control(session, dice);
  }
}

/// All that the page would say now.
std::string words_on_show(const Session& session) {
  std::string words = describe_run(session) + " " + clock_text(session);
  for (const std::string& key : keys_on_show(session)) {
    const Control control = describe_control(session, key);
    words += " " + control.shown + " " + std::to_string(control.position);
  }
  for (const auto& rows :
       {readouts(session), cell_readouts(session, {session.settings().grid.radius / 3, 0})}) {
    for (const Readout& row : rows) words += " " + row.value;
  }
  return words;
}

// The browser's test of this kind depends on how its frames fall. This one has a clock of its own.
TEST_CASE("After any actions in any order, everything on show can be described", "[slow]") {
  const unsigned seed = GENERATE(range(0U, 4U));
  Dice dice(seed);
  Workbench bench(preset_state("cloud-shadow"));
  for (int action = 0; action < 150; ++action) {
    CAPTURE(seed, action);
    bench.attempt([&] { act(bench, dice); });
    bench.advance(0.05, Budget(100, [ticks = std::make_shared<double>()] { return ++*ticks; }));
    const std::string words = words_on_show(bench.session);
    for (const char* strange : {"nan", "inf "}) REQUIRE_THAT(words, !Catch::Contains(strange));
  }
  bench.open_preset("paper-z5");  // which puts hydrogen's words back for the other tests
}

}  // namespace
}  // namespace ionfront::testing
