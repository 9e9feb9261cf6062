// Keys that have no effect, and the files and links that must open with no word about them.
#include <nlohmann/json.hpp>

#include "io/link.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/presets.hpp"
#include "scenario/result.hpp"
#include "scenario/scenario_json.hpp"
#include "support/refusals.hpp"
#include "support/scenarios.hpp"
#include "support/scenes.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("A key with no effect is named, with all that would make it count") {
  const auto [assignments, warning] = GENERATE(table<const char*, std::string>({
      {"source.spectrum.temperature=1e5 K",
       "source.spectrum.temperature has no effect unless source.spectrum.type is blackbody."},
      {"physics.frequency_bins=8",
       "physics.frequency_bins has no effect unless source.spectrum.type is other than line."},
      {"medium.redshift=7;medium.type=other", "medium.redshift has no effect unless medium.type is hydrogen."},
      {"other.width=2 cm", "other.width has no effect unless medium.type is other and other.dimensions is 2."},
      {"grid.radial=64;grid.cell_size=9 pc", "grid.radial has no effect unless grid.cell_size is auto."},
      {"grid.cell_size=9 pc;grid.radial=64",
       "grid.cell_size has no effect, because grid.radial comes after it"},
      {"source.lifetime=1 Myr;source.star=quasar",
       "source.lifetime has no effect, because source.star comes after it"},
      {"source.o_type=5;source.star=O6V", "source.o_type has no effect, because source.star comes after it"},
      {"source.star=o_star;source.mass=50", "source.mass has no effect unless source.star is population_iii."},
      {"source.spectrum.table=[[20,1],[40,1]];source.spectrum.type=line",
       "source.spectrum.table has no effect unless"},
      {R"(medium.features=[{"type": "sector", "azimuth": "9 deg"}])",
       "medium.features.0.azimuth has no effect unless medium.features.0.width is other than 360 deg."},
  }));
  const Notes warnings = input_warnings(after_setting(assignments));
  CAPTURE(assignments);
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], Catch::StartsWith(warning));
}

TEST_CASE("A key that counts in the end, or that the user did not set, earns no warning") {
  CHECK(warned(after_setting("source.spectrum.temperature=4e4 K;source.spectrum.type=blackbody")).empty());
  CHECK(warned(after_setting("source.mass=50;source.star=population_iii")).empty());
  CHECK(warned(after_setting("source.star=o_star;source.o_type=5;source.lifetime=1 Myr")).empty());
  CHECK(warned(after_setting("source.star=o_star;source.spectrum.type=line")).empty());
  CHECK(warned(after_setting("source.star=o_star;source.luminosity=1e50 eV/s")).empty());
  CHECK(warned(after_setting("medium.temperature=10k;medium.temperature=10 K")).empty());
  CHECK(warned(after_setting("grid.radial=64;source.star=quasar", preset("paper-z5"))).empty());
  CHECK(warned(after_setting("source.spectrum.type=line", preset("iliev-2"))).empty());

  const Scenario file =
      read_scenario(R"({"medium": {"density_law": "planck"}, "physics": {"albedo": 0.5}})", "file");
  CHECK(warned(file) == "physics.albedo has no effect unless physics.diffuse is true.");
  CHECK(warned(after_setting("physics.diffuse=true;medium.density=1 cm^-3", file)).empty());
}

TEST_CASE("Presets, saved files and shared links open with no warning") {
  for (const std::string& name : preset_names()) {
    CAPTURE(name);
    CHECK(warned(preset(name)).empty());
    Scenario scenario =
        after_setting("physics.albedo=0.3;other.width=3 cm;source.spectrum.index=-2", preset(name));
    scenario.features.emplace_back("sector").values.set("azimuth", "9 deg");
    REQUIRE_FALSE(warned(scenario).empty());
    CHECK(warned(read_scenario(write_scenario(scenario), "file")).empty());
    SavedState state{{name, scenario}};
    state.view.set("view.meridian", "9 deg");
    const Link link = read_link(link_fragment(state));
    CHECK(warned(link.state.document.scenario).empty());
    CHECK(input_warnings(link.state.view).empty());
  }
}

TEST_CASE("A saved file that was edited by hand keeps its warnings where they are sure") {
  const std::string saved = write_scenario(preset("orion"));
  CHECK_THAT(warned(read_scenario(replace_all(saved, "\"o_type\": 7", "\"o_type\": 5"), "file")),
             Catch::StartsWith("source.star has no effect, because source.photon_rate"));
  CHECK_THAT(warned(read_scenario(replace_all(saved, "9000 K", "9k"), "file")),
             Catch::StartsWith("medium.temperature: \"9k\" is read as 9 K"));
}

TEST_CASE("A sweep warns only of a key that counts in none of its runs") {
  CommonWarnings common;
  common.add(after_setting("physics.albedo=0.5;source.spectrum.index=-2"));
  common.add(after_setting("physics.albedo=0.5;source.spectrum.index=-2;source.spectrum.type=power_law"));
  CHECK(common.notes() == Notes{"physics.albedo has no effect unless physics.diffuse is true."});
}

/// The settings without what the engine ignores, as the next test checks.
Settings effective_settings(const Scenario& scenario) {
  Settings settings = resolve(scenario);
  if (settings.spectrum.shape == SpectrumShape::line) settings.frequency_bins = 0;
  if (!settings.medium.enabled) return settings;
  settings.temperature = settings.redshift = settings.lyman_alpha_coupling =
      settings.recombination_coefficient = 0;
  if (!settings.finite_light_speed) settings.medium.speed = 0;
  return settings;
}

TEST_CASE("The engine ignores those keys that reach its settings and yet earn a warning") {
  const Scenario plain = preset("photochemistry");
  const Scenario changed = after_setting(
      "medium.temperature=50 K;medium.redshift=30;physics.lyman_alpha=3;physics.frequency_bins=8;"
      "physics.recombination_coefficient=1e-10 cm^3/s;other.speed=1 mm/s",
      plain);
  CHECK(input_warnings(changed).size() == 6);
  const Json differences =
      Json::diff(snapshot_json(solve(resolve(plain)), 0), snapshot_json(solve(resolve(changed)), 0));
  // That column only repeats what was given.
  CHECK(std::all_of(differences.begin(), differences.end(), [](const Json& difference) {
    return value_text(difference.at("path")).starts_with("/ray/temperature_k/");
  }));
}

/// Its other words, and a number that differs from its own.
std::vector<std::string> other_values(const Parameter& row, const Record& resolved, const Value& now) {
  std::vector<std::string> values = row.is_numeric() ? std::vector<std::string>{} : row.word_list();
  std::erase(values, now.text);
  if (!row.is_numeric()) return values;
  Record changed = resolved;
  const double number = resolved[row.key].is_number() ? resolved.number(row.key) : row.slider_range().max;
  changed.set_number(
      row.key, number == 0 ? 0.1 : number * (row.kind == Kind::whole || number == row.range.min ? 2 : 0.8));
  return {changed[row.key].text};
}

TEST_CASE("A key changes the settings if, and only if, it earns no warning") {
  std::vector<Scenario> scenarios;
  for (const char* assignments :
       {"source.spectrum.type=power_law", "physics.scheme=paper", "physics.scheme=paper;time.step=1 kyr",
        "medium.type=other", "medium.type=other;other.dimensions=2;grid.radius=1 pc",
        "medium.type=other;other.reversal=none", "medium.type=universe"})
    scenarios.push_back(after_setting(assignments));
  for (const char* name :
       {"paper-z5", "orion", "population-iii", "soft-shadow", "ants", "photochemistry", "two-stars"})
    scenarios.push_back(preset(name));

  for (const Parameter& row : scenario_table()) {
    if (row.group == "display" || row.reads_file) continue;
    int effects = 0;
    for (Scenario scenario : scenarios) {
      forget_typed(scenario);
      const Record resolved = with_values_resolved(scenario, resolve(scenario)).values;
      for (const std::string& value : other_values(row, resolved, scenario.values[row.key])) {
        if (row.key == "source.star" && value == "custom") continue;  // which keeps the star's values
        if (value == "universe") continue;                            // which warns of all that it sets aside
        const Scenario changed = after_setting(std::string(row.key) + "=" + value, scenario);
        bool has_effect = false;
        try {
          has_effect = effective_settings(changed) != effective_settings(scenario);
        } catch (const InputError&) {
          continue;  // a conflict speaks for itself
        }
        CAPTURE(row.key, value, write_scenario(scenario));
        CHECK(has_effect == warned(changed).empty());
        effects += has_effect ? 1 : 0;
      }
    }
    CAPTURE(row.key);
    CHECK(effects > 0);
  }
}

TEST_CASE("A result opens as its scenario") {
  for (const std::string& name : preset_names()) {
    CAPTURE(name);
    const Settings settings = resolve(preset(name));
    const Json result = result_json(preset(name), settings, {"a warning of its own"});
    const Scenario opened = read_scenario(pretty_json(result), "result");
    CHECK(warned(opened).empty());
    CHECK(opened.features == preset(name).features);
    const Settings again = resolve(opened);
    CHECK(again.grid.radial == settings.grid.radial);
    CHECK(again.grid.rays() == settings.grid.rays());
    CHECK(again.grid.radius == within(1e-13, settings.grid.radius));
    CHECK(again.spectrum == settings.spectrum);
    CHECK(stromgren_radius(again) == within(1e-13, stromgren_radius(settings)));
  }
  check_refusal([] { read_scenario(R"({"scenario": 3, "snapshots": []})", "file"); },
                {"scenario", "a JSON object"});
  check_refusal([] { read_scenario(R"({"scenario": {}, "medium": {}})", "file"); }, {"no key \"scenario\""});
}

}  // namespace
}  // namespace ionfront::testing
