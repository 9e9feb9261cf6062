// Random scenarios from the parameter tables themselves, so that a new row is covered without a word here.
#include "io/link.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/star_choice.hpp"
#include "support/dice.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {
namespace {

void roll(Dice& dice, Record& record, double chance) {
  for (const Parameter& row : record.table()) {
    if (!dice.chance(chance) || row.kind == Kind::label) continue;
    const std::vector<std::string> words = row.word_list();
    const auto [min, max] = row.range;
    if (row.kind == Kind::choice || row.kind == Kind::flag || (!words.empty() && dice.chance(0.3))) {
      record.set(row.key, words[static_cast<std::size_t>(dice.whole(0, static_cast<int>(words.size()) - 1))]);
    } else if (min == 0 && max > 1e4) {
      record.set_number(row.key, dice.log_between(max * 1e-14, max));
    } else {
      record.set_number(row.key, min > 0 ? dice.log_between(min, max) : dice.between(min, max));
    }
  }
}

/// Only the counts of cells and steps are held down, to keep it quick.
Scenario random_scenario(Dice& dice) {
  Scenario scenario;
  Record& values = scenario.values;
  const double chance = dice.chance(0.5) ? 1 : 0.3;
  roll(dice, values, chance);
  // Most sets of options would otherwise hold a pair that is refused.
  const auto reset = [&](std::initializer_list<const char*> keys) {
    for (const char* key : keys) values.set(key, values.parameter(key).initial);
  };
  if (dice.chance(0.6) || values.is("medium.type", "universe")) reset({"medium.type"});
  if (values.is("medium.type", "other") || dice.chance(0.6)) {
    reset({"medium.metals", "medium.abundances.carbon", "medium.abundances.nitrogen",
           "medium.abundances.oxygen", "medium.abundances.neon", "medium.abundances.sulphur", "medium.dust"});
  }
  if (dice.chance(0.7)) reset({"medium.cavity"});
  if (values.is("medium.type", "other")) {
    reset({"physics.gas_motion", "medium.helium", "physics.temperature", "source.spectrum.type",
           "source.spectrum.energy", "physics.yield", "physics.expansion", "physics.scheme"});
  } else {
    for (const auto& [key, least] : {std::pair("grid.radius", 1e-4 * parsec), std::pair("time.end", year),
                                     std::pair("source.lifetime", year)}) {
      if (values.number(key) < least)
        values.set_number(key, dice.log_between(least, values.parameter(key).range.max));
    }
  }
  for (const char* key : {"physics.gas_motion", "physics.diffuse", "grid.adaptive", "physics.scheme"}) {
    if (dice.chance(0.5)) reset({key});
  }
  relabel_changed_star(values);
  if (values.is("source.spectrum.type", "table")) {
    scenario.set_spectrum_table({2,
                                 {dice.between(1, 20), dice.between(0, 1), 30, 1, dice.log_between(31, 1e5),
                                  dice.log_between(1e-20, 1e20)}},
                                "rows");
  }
  if (values["physics.frequency_bins"].is_number())
    values.set_number("physics.frequency_bins", dice.whole(6, 30));
  values.set_number("grid.radial", dice.whole(2, 40));
  values.set_number("grid.azimuthal", dice.whole(1, 6));
  values.set_number("grid.polar", dice.whole(1, 3));
  if (values["time.step"].is_number() || values.is("physics.scheme", "paper")) {
    values.set_number("time.step", values.number("time.end") / dice.log_between(0.1, 100));
  }
  for (const FeatureType& type : feature_types()) {
    if (!dice.chance(0.2)) continue;
    FeatureSpec& feature = scenario.features.emplace_back(type.name);
    roll(dice, feature.values, chance);
    if (!type.data_key.empty())
      feature.set_rows({2, {dice.log_between(1e-6, 1e4), 1, 2, dice.log_between(1e-6, 1e4)}}, "rows");
  }
  return scenario;
}

bool is_sound(const Solution& solution) {
  const auto within_0_and = [](double most, const std::vector<double>& values) {
    return std::all_of(values.begin(), values.end(), [&](double value) { return value >= 0 && value <= most; });
  };
  for (int ray = 0; ray < solution.grid().rays(); ++ray) {
    const Profile profile = ray_profile(solution, ray);
    if (!within_0_and(1, profile.ionised_fraction) || !within_0_and(1, profile.neutral_fraction)) return false;
    if (!within_0_and(1e300, profile.photon_flux) || !within_0_and(1e300, profile.temperature)) return false;
    if (!within_0_and(solution.grid().radius, {front_radius(solution, ray).value_or(0)})) return false;
  }
  return true;
}

TEST_CASE("Any allowed scenario gives sound fractions and a ledger that closes") {
  int ran = 0;
  for (unsigned seed = 1; seed <= 600; ++seed) {
    Dice dice(seed);
    const Scenario scenario = random_scenario(dice);
    Settings settings;
    try {
      settings = resolve(scenario);
    } catch (const InputError&) {
      continue;  // values that make no sense together
    }
    if (estimated_steps(settings) > 400) continue;
    ++ran;
    CAPTURE(seed, write_scenario(scenario));
    Simulation simulation(settings);
    for (const double share : {dice.between(0, 1), 1.0}) {
      const Solution& solution = simulation.run_to(share * settings.end_time);
      CHECK(is_sound(solution));
      CHECK(solution.state.ledger.imbalance() <= 1e-4);
    }
  }
  CHECK(ran > 300);
}

TEST_CASE("A medium beyond what the engine can solve is refused, with the number at fault") {
  Scenario scenario;
  scenario.values.set("medium.type", "other");
  scenario.values.set("grid.radius", "1 pc");
  scenario.values.set("other.rate", "1e-6 /s");
  check_refusal([&] { resolve(scenario); }, {"too faint", "1e-24", "grid.radius"});
  scenario.values.set("other.cross_section", "1e8 cm^2");
  check_refusal([&] { resolve(scenario); }, {"too opaque", "1e18", "grid.radius"});
}

TEST_CASE("Any state comes back whole from a file and from a link") {
  for (unsigned seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    SavedState state{{dice.chance(0.5) ? "first-star" : "", random_scenario(dice)}};
    Scenario& scenario = state.document.scenario;
    if (dice.chance(0.2)) scenario.values.set("medium.type", "universe");
    for (int stars = dice.whole(-6, 6); stars > 0; --stars) roll(dice, scenario.add_star(), 0.7);
    roll(dice, state.view, 0.5);
    state.time = dice.between(0, 1e15);
    state.playing = dice.chance(0.5);
    if (dice.chance(0.3)) state.pinned = Document{"quasar", random_scenario(dice)};
    CHECK(read_link(link_fragment(state)).state == state);
    const std::string file = write_scenario(state.document.scenario);
    CHECK(write_scenario(read_scenario(file, "file")) == file);
  }
}

}  // namespace
}  // namespace ionfront::testing
