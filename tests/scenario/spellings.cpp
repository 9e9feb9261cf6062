// Values as people type them.
#include "engine/embedded.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/value_list.hpp"
#include "support/languages.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {

EmbeddedFiles typed_value_samples();

namespace testing {
namespace {

Value typed_as(std::string_view key, std::string_view typed) {
  return parse_value(Record(scenario_table()).parameter(key), typed, key);
}

std::vector<std::string> sample_cells(std::string_view line) {
  std::vector<std::string> cells(1);
  bool in_quotes = false;
  for (const char letter : line) {
    if (letter == '"') {
      in_quotes = !in_quotes;
    } else if (letter == ',' && !in_quotes) {
      cells.emplace_back();
    } else {
      cells.back() += letter;
    }
  }
  return cells;
}

TEST_CASE("Each sample spelling means its clean equivalent, or earns a warning") {
  const std::vector<std::string> lines = split(trim(typed_value_samples()[0].bytes), '\n');
  REQUIRE(lines.size() > 40);
  for (const char* language : {"en", "es"}) {
    const InLanguage in_language(language);
    for (const std::string& line : std::span(lines).subspan(1)) {
      CAPTURE(language, line);
      const std::vector<std::string> cells = sample_cells(line);
      const std::string& key = cells[0];
      Scenario scenario;
      if (const auto first = split(cells[3], '='); first.size() == 2) set_value(scenario, first[0], first[1]);
      set_value(scenario, key, cells[1]);
      const std::string warnings = join(input_warnings(scenario), "\n");
      if (cells[2].starts_with("WARN")) {
        CHECK_THAT(warnings, Catch::StartsWith(key));
      } else {
        CHECK(warnings.empty());
        CHECK(scenario.values.number(key) == within(1e-14, typed_as(key, cells[2]).number));
      }
      const Scenario saved = read_scenario(write_scenario(scenario), "file");
      CHECK(saved == scenario);
      CHECK(input_warnings(saved).empty());
    }
  }
}

TEST_CASE("Other spellings of the same kinds are read, and tidied") {
  const auto [key, typed, tidied] = GENERATE(table<const char*, const char*, std::string>({
      {"source.spectrum.temperature", "25\u2009000 K", "25000 K"},
      {"source.spectrum.temperature", "25'000 kelvins", "25000 K"},
      {"source.spectrum.temperature", "30k", "30000 K"},
      {"medium.temperature", "10K", "10 K"},
      {"medium.temperature", "1.5 MK", "1.5 MK"},
      {"grid.radial", "1,000", "1000"},
      {"grid.radial", "1.5k", "1500"},
      {"time.end", "2.700.000 años", "2.7e6 yr"},
      {"time.end", "1.500,5 kyr", "1500.5 kyr"},
      {"time.end", "1,500e3 yr", "1500 yr"},
      {"time.end", "2,7 millones de años", "2.7 Myr"},
      {"time.end", "2 mil millones de años", "2 Gyr"},
      {"time.end", "5 hundred thousand years", "500000 yr"},
      {"time.end", "3 megayears", "3 Myr"},
      {"time.end", "90 seconds", "90 s"},
      {"time.end", "5 milliseconds", "5 ms"},
      {"time.end", "2 myr", "2 Myr"},
      {"grid.radius", "5 megaparsecs", "5 Mpc"},
      {"grid.radius", "5 MPC", "5 Mpc"},
      {"grid.radius", "10k pc", "10 kpc"},
      {"grid.radius", "300 años luz", "300 ly"},
      {"grid.radius", "2 centimeters", "2 cm"},
      {"source.lifetime", "for ever", "forever"},
      {"source.photon_rate", "10^(48.5) photon s⁻¹", "3.16228e48 /s"},
      {"source.photon_rate", "2×10^{49} photons/sec", "2e49 /s"},
      {"source.photon_rate", "1e49 photons s^-1", "1e49 /s"},
      {"source.luminosity", "1e39 ergs per second", "1e39 erg/s"},
      {"source.luminosity", "1 million solar luminosities", "1e6 Lsun"},
      {"medium.density", "100 atoms per cubic centimetre", "100 cm^-3"},
      {"medium.density", "10k per cc", "10000 cm^-3"},
      {"other.speed", "3 kilometres per second", "3 km/s"},
      {"source.spectrum.energy", "91.2 nm", "13.6 eV"},
      {"source.spectrum.energy", "911.75 \u212B", "13.6 eV"},
      {"source.spectrum.energy", "3.288e15 Hz", "13.6 eV"},
      {"source.spectrum.energy", "228 A", "54.42 eV"},
      {"source.spectrum.energy", "54.4 eV", "54.4 eV"},
      {"source.spectrum.energy", "10 PHz", "41.3567 eV"},
      {"source.spectrum.energy", "2 kiloelectronvolts", "2 keV"},
      {"medium.redshift", "Z ~ 6,5", "6.5"},
      {"source.mass", "120 suns", "120"},
      {"source.mass", "1e2 M_{\\odot}", "100"},
      {"source.o_type", "O5 V((f))z", "5"},
      {"source.star", "o6.5 v", "O6.5V"},
  }));
  CAPTURE(typed);
  const Value value = typed_as(key, typed);
  CHECK(value.text == tidied);
  CHECK(value.doubt.empty());
}

TEST_CASE("A spelling that could be misread is refused") {
  const auto [key, typed, cause] = GENERATE(table<const char*, const char*, const char*>({
      {"medium.temperature", "25,000 K", "thousands or decimals"},
      {"medium.redshift", "2,000", "thousands or decimals"},
      {"source.spectrum.temperature", "1,000 K", "out of range"},
      {"source.spectrum.temperature", "30K", "out of range"},
      {"source.spectrum.energy", "1.000 eV", "out of range"},
      {"source.spectrum.energy", "1216 A", "out of range"},
      {"source.spectrum.energy", "13.5 eV", "out of range"},
      {"source.spectrum.energy", "0 nm", "out of range"},
      {"source.spectrum.energy", "20 meV", "not allowed"},
      {"medium.temperature", "5 mK", "not allowed"},
      {"grid.radius", "5 milliparsecs", "not allowed"},
      {"grid.radius", "5 megametres", "not allowed"},
      {"grid.radius", "5 kms", "not allowed"},
      {"other.cross_section", "1 km^2", "not allowed"},
      {"time.end", "3 million", "needs a unit"},
      {"time.end", "1 billón de años", "not allowed"},
      {"time.end", "2,70,000 yr", "not allowed"},
      {"time.end", "25 00 yr", "not allowed"},
      {"medium.helium", "z=0.1", "not allowed"},
      {"source.o_type", "O6III", "not an O dwarf"},
      {"source.o_type", "O9.5 Ia", "not an O dwarf"},
      {"source.o_type", "O6VI", "not an O dwarf"},
      {"source.o_type", "O6V+O7V", "not an O dwarf"},
      {"source.star", "B3V", "not an O dwarf"},
      {"source.star", "O2V", "out of range"},
      {"source.star", "1 Msun", "out of range"},
      {"source.star", "100", "not allowed"},
  }));
  CAPTURE(typed);
  check_refusal([key = key, typed = typed] { typed_as(key, typed); }, {key, typed, cause});
}

TEST_CASE("A doubtful spelling keeps its released reading, and the warning gives both") {
  const auto [key, typed, reading, other] = GENERATE(table<const char*, const char*, const char*, const char*>({
      {"medium.temperature", "10k", "10 K", "10000 K"},
      {"grid.radius", "5 mpc", "5 Mpc", "5e-9 Mpc"},
      {"grid.radius", "5 Mm", "5 mm", "5e9 mm"},
      {"time.end", "5 Ms", "5 ms", "5e9 ms"},
      {"other.speed", "5 Mm/s", "5 mm/s", "5e9 mm/s"},
  }));
  const Value value = typed_as(key, typed);
  CHECK(value.text == reading);
  CHECK_THAT(value.doubt, Catch::Contains(typed) && Catch::Contains(reading) && Catch::Contains(other));
  CHECK(typed_as(key, value.text).doubt.empty());
}

TEST_CASE("In Spanish a comma marks decimals and a point thousands, where only that is allowed") {
  const InLanguage spanish("es");
  CHECK(typed_as("medium.redshift", "7,085").text == "7.085");
  CHECK(typed_as("source.spectrum.temperature", "25.000 K").text == "25000 K");
  CHECK(typed_as("source.lifetime", "para siempre").text == "forever");
  CHECK(typed_as("time.end", readable(123'000 * year, Dimension::time)).number == within(1e-12, 123e3 * year));
  check_refusal([] { typed_as("time.end", "2,700 Myr"); }, {"miles o decimales"});
  CHECK(typed_as("medium.temperature", "10.000 K").text == "10 K");
  CHECK_THAT(typed_as("medium.temperature", "10.000 K").doubt, Catch::Contains("10000 K"));
  CHECK(typed_as("time.end", "1.125 Myr").doubt.empty());
}

TEST_CASE("A table's cell may have thousands, but no words") {
  CHECK(read_leading_number("1,500.5")->value == 1500.5);
  CHECK(read_leading_number("-25 000,5", Comma::decimal)->value == -25000.5);
  CHECK(read_leading_number("1,500")->ambiguous);
  CHECK_FALSE(read_leading_number("1,500", Comma::decimal)->ambiguous);
  CHECK(read_leading_number("10k")->rest == "k");
  CHECK(read_leading_number("1.500.25")->rest == ".25");
}

TEST_CASE("In a list a comma divides values, unless it can only mark thousands") {
  const auto listed = [](const char* key, const char* list) {
    std::string found;
    for (const Value& value : parse_list(Record(scenario_table()).parameter(key), list, key))
      found += value.text + (value.doubt.empty() ? ";" : "?;");
    return found;
  };
  CHECK(listed("grid.radial", "64,128,256") == "64;128;256;");
  CHECK(listed("grid.radial", "512,1,024,2,048") == "512;1024;2048;");
  CHECK(listed("grid.radial", "2,048") == "2?;48;");
  CHECK(listed("source.spectrum.temperature", "25,000 K,30 000 K") == "25000 K;30000 K;");
  CHECK(listed("time.end", "1 Myr,2,700,000 yr") == "1 Myr;2.7e6 yr;");
  check_refusal([&] { listed("time.end", "100,200,300 yr"); }, {"needs a unit"});
  check_refusal([&] { listed("time.end", "2,7 Myr"); }, {"needs a unit"});
  check_refusal([&] { listed("medium.temperature", "25,000 K"); }, {"thousands or decimals"});
}

TEST_CASE("A spectral type or a mass chooses that star") {
  const auto read = [](const std::string& source) {
    return read_scenario("{\"source\":" + source + "}", "file");
  };
  CHECK(read(R"({"star": "O6V"})") == read(R"({"star": "o_star", "o_type": 6})"));
  CHECK(read(R"({"star": "100 Msun", "mass": 100})") == read(R"({"star": "population_iii", "mass": 100})"));
  check_refusal([&] { read(R"({"star": "O6V", "o_type": 7})"); }, {"source.o_type", "disagree"});
  Scenario scenario;
  set_value(scenario, "source.star", "O6V");
  // Martins et al. 2005.
  CHECK(resolve(scenario).photon_rate == within(1e-3, std::pow(10, 48.96)));
  CHECK(input_warnings(scenario).empty());
}

}  // namespace
}  // namespace testing
}  // namespace ionfront
