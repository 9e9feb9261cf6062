// Many stars and the universe, as a scenario gives them. Nothing here runs a solver.
#include <nlohmann/json.hpp>

#include "engine/simulation.hpp"
#include "engine/theory.hpp"
#include "io/link.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/key_names.hpp"
#include "scenario/moments.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

Scenario with_value(Scenario scenario, std::string_view key, std::string_view value) {
  set_value(scenario, key, value);
  return scenario;
}

std::string all_warnings(const Scenario& scenario) { return join(input_warnings(scenario), "\n"); }

TEST_CASE("A star takes from the source what it does not give itself") {
  Scenario scenario = read_scenario(R"({"source": {"photon_rate": "2e49 /s", "lifetime": "3 Myr"}, "stars": [{},
      {"x": "-2 kpc", "y": "5 pc", "photon_rate": "1e48 /s", "birth": "1 Myr", "lifetime": "forever"}]})",
                                    "file");
  const Settings settings = resolve(scenario);
  CHECK(settings.stars ==
        std::vector<PlacedStar>{{0, 0, 2e49, 0, 3 * megayear}, {-2 * kiloparsec, 5 * parsec, 1e48, megayear}});
  CHECK(resolve(with_value(scenario, "stars[0].y", "1 kpc")).stars[0].y == kiloparsec);
  CHECK(geometry_of(resolve(with_value(scenario, "stars", "[]"))) == Geometry::polar);
  CHECK(scenario_json(with_values_resolved(scenario, settings))["stars"][0]["lifetime"] == "3 Myr");
  CHECK_FALSE(scenario_json({}).contains("stars"));
  CHECK_THROWS_WITH(Simulation(settings), Catch::Contains("PlaneSimulation"));
}

TEST_CASE("Bad stars are refused with their key") {
  const auto refused = [](const char* key, const std::string& value, std::initializer_list<const char*> words) {
    check_refusal([&] { resolve(with_value(preset("two-stars"), key, value)); }, words);
  };
  refused("stars", "{}", {"stars", "a JSON list"});
  refused("stars", "[{}, 3]", {"stars.1", "a JSON object"});
  refused("stars", R"([{}, {"x": 3}])", {"stars.1.x", "needs a unit"});
  refused("stars", R"([{"brith": "1 Myr"}])", {"Did you mean stars.0.birth"});
  refused("stars", "[" + join(std::vector<std::string>(65, "{}"), ",") + "]", {"stars", "65", "limit of 64"});
  refused("stars.0.birth", "-1 Myr", {"stars.0.birth", "out of range"});
  refused("stars.2.x", "1 pc", {"stars.2.x", "has 2"});
  refused("grid.radial", "2049", {"grid.radial", "4098", "limit of 4096"});
  refused("grid.cell_size", "1 pc", {"grid.cell_size", "limit of 4096"});
  for (const auto& [key, value] :
       {std::pair("physics.gas_motion", "true"), std::pair("physics.diffuse", "true"),
        std::pair("physics.expansion", "true"), std::pair("physics.scheme", "paper"),
        std::pair("grid.polar", "2"), std::pair("grid.adaptive", "true"), std::pair("medium.type", "other"),
        std::pair("medium.type", "universe")})
    refused(key, value, {key, "not available with many stars"});

  const LabelledKeys labelled;
  refused("stars.1.x", "far", {"\"Position x\""});
}

TEST_CASE("What the stars leave idle is hidden, and warned of") {
  const Scenario own = with_value({}, "stars", R"([{"photon_rate": "1e49 /s", "lifetime": "1 Myr"}])");
  for (const auto& [key, value] :
       {std::pair("grid.azimuthal", "8"), std::pair("source.luminosity", "1e50 eV/s"),
        std::pair("source.lifetime", "2 Myr")}) {
    CHECK_FALSE(applies(own, find_parameter(own, key)));
    CHECK(applies({}, find_parameter(own, key)));
    CHECK_THAT(all_warnings(with_value(own, key, value)),
               Catch::StartsWith(std::string(key) + " has no effect"));
  }
  CHECK_THAT(all_warnings(read_scenario(R"({"grid": {"azimuthal": 8}, "stars": [{}]})", "file")),
             Catch::StartsWith("grid.azimuthal has no effect"));
  CHECK(all_warnings(with_value(with_value({}, "stars", "[{}]"), "source.lifetime", "2 Myr")).empty());
}

TEST_CASE("The automatic grid holds every star's bubble, and not much more") {
  Settings settings = resolve(preset("iliev-1"));
  settings.end_time = 20 * recombination_time(settings);
  const double one = stromgren_radius(settings);
  const auto check_room = [&](double needed) {
    CHECK(automatic_radius(settings) > needed);
    CHECK(automatic_radius(settings) < 1.35 * needed);
  };
  settings.stars = {{.photon_rate = settings.photon_rate},
                    {.y = -5 * one, .photon_rate = 8 * settings.photon_rate}};
  check_room(7 * one);
  settings.stars.assign(27, {.x = one, .photon_rate = settings.photon_rate});
  check_room(4 * one);
  // In gas an eighth as dense, a Strömgren sphere is four times as wide.
  settings.stars.resize(1);
  settings.features = {Sector{.contrast = 1.0 / 8}};
  settings.end_time *= 8;
  check_room(5 * one);
}

TEST_CASE("Choosing the universe loses nothing, and names what it sets aside") {
  const Settings plain = resolve(preset("reionisation"));
  CHECK(plain.end_time == within(0.01, 0.90e9 * year));  // Planck 2018: 0.27 Gyr at z = 15, and 1.17 at 5
  for (const std::string& name : preset_names()) {
    const Scenario& before = preset(name);
    if (!before.stars.empty() || name == "reionisation") continue;
    if (resolve(before).abundances.any()) continue;  // which are refused there, as stars are
    CAPTURE(name);
    const Scenario universe = with_value(before, "medium.type", "universe");
    CHECK(resolve(universe) == plain);
    CHECK(with_value(read_scenario(write_scenario(universe), "file"), "medium.type",
                     before.values["medium.type"].text) == before);
    if (!before.features.empty()) CHECK_THAT(all_warnings(universe), Catch::Contains("medium.features"));
    if (before.values["medium.density"].is_number())
      CHECK_THAT(all_warnings(universe), Catch::Contains("medium.density"));
  }
  const Scenario file = read_scenario(
      R"({"medium": {"type": "universe", "features": [{"type": "cloud"}]}, "time": {"end": "1 Gyr"}})", "file");
  CHECK(input_warnings(file) ==
        Notes{"time.end has no effect unless medium.type is other than universe.",
              "medium.features has no effect unless medium.type is other than universe."});
  check_refusal([&] { resolve(with_value(file, "time.step", "1 kyr")); }, {"time.step", "too short"});
  check_refusal([&] { with_value(file, "universe.cells", "257"); }, {"universe.cells", "256"});
}

TEST_CASE("A redshift is a moment wherever the universe expands") {
  const Settings universe = resolve(preset("reionisation"));
  const std::vector<Value> moments = parse_moments(universe, "z=6, 15,100 Myr,Z = 8", "--at");
  REQUIRE(moments.size() == 4);
  CHECK(moments[0].number == within(0.01, 0.66e9 * year));  // Planck 2018: 0.93 Gyr at z = 6
  CHECK(moments[1].number == 0);
  CHECK(moments[2].number == 100 * megayear);
  CHECK(read_link("?time=z=8&medium.type=universe").state.time == moments[3].number);
  for (const char* given : {"z=16", "z=-1", "z=", "z=8,20"})
    check_refusal([&] { parse_moments(universe, given, "--at"); }, {"--at", "z=15", "z=0"});
  check_refusal([&] { parse_moments(universe, "8", "--at"); }, {"needs a unit"});
  check_refusal([&] { parse_moments(universe, "14 Gyr", "--at"); }, {"after today"});

  Settings star = resolve(preset("paper-z10"));
  check_refusal([&] { parse_moment(star, "z=8", "at"); }, {"physics.expansion"});
  star.expansion = true;
  CHECK(epoch_at(star, parse_moment(star, "z=8", "at").number).scale_factor == within(1e-9, 11.0 / 9));
}

TEST_CASE("A link may move, replace or remove a preset's stars") {
  for (const char* list : {"[]", R"([{"birth": "1 kyr"}])"}) {
    const SavedState state{{"two-stars", with_value(preset("two-stars"), "stars", list)}};
    CHECK(read_link(link_fragment(state)).state == state);
    CHECK(read_link(std::string("?preset=two-stars&stars=") + list).state.document == state.document);
  }
  CHECK(resolve(read_link("?preset=two-stars&stars.1.x=2kpc").state.document.scenario).stars[1].x ==
        2 * kiloparsec);
}

}  // namespace
}  // namespace ionfront::testing
