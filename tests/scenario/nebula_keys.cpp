// Metals, dust, cavities and filaments, as a scenario gives them. Nothing here runs a solver.
#include <nlohmann/json.hpp>

#include "scenario/input_warnings.hpp"
#include "scenario/nebula/line_names.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/warnings.hpp"
#include "support/refusals.hpp"
#include "support/scenarios.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("The metals scale the Sun's abundances, and each element's key overrides that") {
  CHECK_FALSE(resolve({}).abundances.any());
  const Settings settings = resolve(read_scenario(
      R"({"medium": {"metals": 0.5, "dust": 2, "abundances": {"oxygen": 1e-4, "neon": 0}}})", "file"));
  CHECK(settings.abundances == Abundances{2.69e-4 / 2, 6.76e-5 / 2, 1e-4, 0, 1.32e-5 / 2});
  CHECK(settings.dust == 2);
  CHECK(resolve(after_setting("medium.abundances.sulphur=1e-5")).abundances == Abundances{.sulphur = 1e-5});
  check_refusal([] { after_setting("medium.abundances.oxygen=8.69"); }, {"medium.abundances.oxygen", "0.02"});
  check_refusal([] { after_setting("medium.abundances.sulfur=1e-5"); }, {"medium.abundances.sulphur"});
}

TEST_CASE("Changing the metals of a result, whose abundances are all numbers, earns a warning") {
  const Scenario first = after_setting("medium.metals=1");
  const Scenario again = read_scenario(write_scenario(with_values_resolved(first, resolve(first))), "file");
  CHECK(again.values.number("medium.abundances.oxygen") == Approx(4.9e-4));
  CHECK(warned(again).empty());
  CHECK_THAT(warned(after_setting("medium.metals=2", again)), Catch::StartsWith("medium.metals has no effect"));
}

TEST_CASE("Metals and dust are refused by name where they cannot be solved") {
  const std::string nebula = GENERATE("medium.metals=1", "medium.abundances.neon=0.001", "medium.dust=1");
  const auto [other, words] =
      GENERATE(table<std::string, const char*>({{"physics.scheme=paper", "physics.scheme=paper"},
                                                {"medium.type=other", "medium.type=other"},
                                                {"medium.type=universe", "medium.type=universe"},
                                                {"stars=[{}]", "many stars"}}));
  const Scenario scenario = after_setting(nebula + ";" + other);
  check_refusal([&] { resolve(scenario); }, {nebula.c_str(), words});
}

TEST_CASE("A cavity leaves even gas on one ray, and filaments do not") {
  const Settings hollow =
      resolve(after_setting(R"(medium.cavity=1 kpc;medium.features=[{"type": "cavity", "size": "2 kpc"}])"));
  CHECK(hollow.grid.rays() == 1);
  CHECK(hollow.features == std::vector<Feature>{PowerLaw{.cavity = Cavity{2 * kiloparsec, 0.05, 6}},
                                                PowerLaw{.cavity = Cavity{kiloparsec}}});

  const Scenario web = after_setting(
      R"(medium.features=[{"type": "filaments", "seed": 65, "inner": "2 pc", "fade_in": "3 pc", "outer": "10 pc", "fade_out": "1 pc"}])");
  CHECK(resolve(web).grid.rays() > 1);
  CHECK(resolve(web).features ==
        std::vector<Feature>{
            Turbulence{65, 0, 16 * parsec, Filaments{200, 0.28, 2 * parsec, 3 * parsec, 10 * parsec, parsec}}});
  check_refusal([&] { resolve(after_setting("medium.features.0.outer=1 pc", web)); },
                {"medium.features.0", "outer radius"});
}

TEST_CASE("A cavity or filaments that the grid cannot hold earn a warning") {
  const auto doubts = [](std::string_view assignments) {
    return join(gas_warnings(resolve(after_setting(assignments, preset("lexington-hii40")))), " ");
  };
  CHECK(doubts("medium.cavity=3e18 cm").empty());
  CHECK_THAT(doubts("medium.cavity=6 pc"), Catch::Contains("fills the grid"));
  CHECK_THAT(doubts("medium.cavity=20 pc;grid.radius=auto"), Catch::Contains("under two cells"));
  CHECK(doubts("medium.cavity=20 pc;grid.radius=auto;grid.radial=4096").empty());
  CHECK(doubts(R"(medium.features=[{"type": "filaments"}])").empty());
  CHECK_THAT(doubts(R"(medium.features=[{"type": "filaments", "scale": "0.2 pc"}])"),
             Catch::Contains("finer than the cells"));
}

TEST_CASE("The view's ions are the engine's, in order") {
  std::vector<std::string> keys;
  keys.reserve(metal_ions.size());
  for (const std::string_view ion : metal_ions) keys.push_back(ion_key(ion));
  CHECK(Record(view_table()).parameter("view.ion").word_list() == keys);
}

TEST_CASE("A line may be written in any of the usual ways") {
  const auto [written, label] =
      GENERATE(table<const char*, std::string>({{"O III 5007", "[O III] 5007"},
                                                {" [OIII]λ5007 Å", "[O III] 5007"},
                                                {"o_iii_5008", "[O III] 5007"},
                                                {"O III 500.7 nm", "[O III] 5007"},
                                                {"O3_5007A", "[O III] 5007"},
                                                {"H  1 6562.80A", "H I 6563"},
                                                {"5007", "[O III] 5007"},
                                                {"[N II] 6584", "[N II] 6583"},
                                                {"Halpha", "H I 6563"},
                                                {"Hβ", "H I 4861"},
                                                {"H-gamma", "H I 4340"},
                                                {"Lyman alpha", "H I 1216"},
                                                {"He II 4686", "He II 4686"},
                                                {"O III 88 µm", "[O III] 88.36 um"},
                                                {"S II 6717 + 6731", "[S II] 6716+6731"},
                                                {"Ha, H I 6563", "H I 6563"}}));
  const std::vector<NamedLine> lines = parse_lines(written, "--line");
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].label() == label);
}

TEST_CASE("Every line is found again by its label and by its key") {
  for (std::size_t place = 0; place < spectral_lines().size(); ++place) {
    const NamedLine line{{place}};
    CAPTURE(line.label(), line.first().wavelength);
    CHECK(parse_lines(line.label() + "," + line.key(), "--line") == std::vector{line});
  }
}

TEST_CASE("A name that is no line's, or two lines', is refused with the nearest") {
  const auto [written, advice] =
      GENERATE(table<const char*, const char*>({{"O II 3727", "[O II] 3726, [O II] 3729"},
                                                {"O III 5070", "are [O III] 5007"},
                                                {"Fe II 5007", "are [O III] 5007"},
                                                {"O III", "[O III] 5007"},
                                                {"O III 5007 K", "Write an ion"},
                                                {"O III 5007+", "Write an ion"},
                                                {"", "Write an ion"},
                                                {"purple", "Write an ion"}}));
  const std::string name = written;
  check_refusal([&] { parse_lines(name, "--line"); }, {"--line", written, advice});
}

}  // namespace
}  // namespace ionfront::testing
