// Our parsers, as the fuzzer and its replay in the tests call them. Each may throw only InputError.
#pragma once

#include <array>

#include "app/solving/run.hpp"
#include "io/link.hpp"
#include "io/spectrum_reader.hpp"
#include "io/table_reader.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/value_list.hpp"
#include "text/catalogue.hpp"

namespace ionfront::testing {

/// Whatever is accepted must also start, and come back from its own file.
inline void use_scenario(const Scenario& scenario) {
  input_warnings(scenario);
  const Setup setup({"", scenario});
  check(*setup.settings);
  const std::string file = write_scenario(scenario);
  try {
    read_scenario(file, "file");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("a saved scenario does not open: ") + error.what());
  }
}

struct Parser {
  std::string_view name;  // its samples in tests/fixtures/fuzz start with this
  void (*read)(std::string_view bytes);

  void attempt(std::string_view bytes) const {
    try {
      read(bytes);
    } catch (const InputError&) {
      return;
    }
  }
};

inline constexpr auto parsers = std::to_array<Parser>({
    {"quantities",
     [](std::string_view bytes) {
       if (bytes.empty()) return;
       const Parameter& row =
           scenario_table()[static_cast<std::size_t>(bytes[0] & 0x7F) % scenario_table().size()];
       // A first byte with its top bit set asks for a list.
       const Value value = (bytes[0] & 0x80) != 0 ? parse_list(row, bytes.substr(1), row.key).back()
                                                  : parse_value(row, bytes.substr(1), row.key);
       const Value again = parse_value(row, value.text, row.key);
       if (again != value || !again.doubt.empty()) throw std::logic_error("a value does not read back");
     }},
    {"tables",
     [](std::string_view bytes) {
       const Rows rows =
           is_headed_as_spectrum(bytes) ? read_spectrum(bytes, "table") : read_table(bytes, "table");
       rows.columns == 2 ? Scenario().set_spectrum_table(rows, "table")
                         : FeatureSpec("map").set_rows(rows, "table");
     }},
    // A checksum guards what is packed, so that is fuzzed unpacked too.
    {"links",
     [](std::string_view bytes) {
       use_scenario(
           (bytes.starts_with('{') ? read_state(bytes, "link") : read_link(bytes).state).document.scenario);
     }},
    {"scenarios", [](std::string_view bytes) { use_scenario(read_scenario(bytes, "file")); }},
});

}  // namespace ionfront::testing
