// Reads a file's bytes into a scenario, as the command line does.
#pragma once

#include "readers/scenario_files.hpp"
#include "scenario/scenario_json.hpp"
#include "support/refusals.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {

struct Opened {
  Scenario scenario;
  std::string notes;

  const Rows& rows() const { return *scenario.features.at(0).rows; }
};

/// Any "file" that `json` names holds `bytes`.
inline Opened open_with(const std::string& json, const std::string& bytes) {
  Opened opened{read_scenario(json, "scenario", [&](const std::string& name) {
    return std::make_shared<const DataFile>(DataFile{name, bytes});
  })};
  opened.notes = join(read_files(opened.scenario), "\n");
  return opened;
}

/// `keys` are members of a JSON object, each followed by a comma.
inline Opened open_spectrum(const std::string& bytes, const std::string& keys = "",
                            const std::string& name = "star") {
  return open_with(R"({"source": {"spectrum": {)" + keys + R"("file": ")" + name + "\"}}}", bytes);
}

inline Opened open_gas(const std::string& bytes, const std::string& keys = R"("extent": "4 pc",)",
                       const std::string& type = "map") {
  return open_with(R"({"medium": {"density": "10 cm^-3", "features": [{)" + keys +
                       R"("file": "gas", "type": ")" + type + "\"}]}}",
                   bytes);
}

}  // namespace ionfront::testing
