#include "imports.hpp"

#include "text/decoding.hpp"
#include "text/strings.hpp"

namespace ionfront {

bool is_scenario_file(std::string_view name, std::string_view bytes) {
  return lower_case(name).ends_with(".json") || trim(decode_text(bytes.substr(0, 256))).starts_with('{');
}

void apply_import(Experiment& experiment, const Scenario& imported, FileKind kind) {
  const double radius = experiment.settings().grid.radius;
  experiment.edit([&](Scenario& scenario) { scenario = imported; });
  if (kind == FileKind::spectrum) {
    experiment.set("view.profile_plot", "spectrum");
    experiment.set("view.magnifier", "false");  // which takes the plots' place
  }
  if (experiment.settings().grid.radius != radius) experiment.fit();
}

}  // namespace ionfront
