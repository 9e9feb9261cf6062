#include "presets.hpp"

#include <algorithm>

#include "scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/embedded.hpp"
#include "text/strings.hpp"

namespace ionfront {

EmbeddedFiles preset_files();

const std::vector<std::string>& preset_names() {
  static const std::vector<std::string> names = split(trim(find_file(preset_files(), "menu")), '\n');
  return names;
}

bool is_preset(std::string_view name) {
  return std::find(preset_names().begin(), preset_names().end(), name) != preset_names().end();
}

Scenario preset(std::string_view name) {
  if (!is_preset(name))
    throw InputError("error.preset", {{"value", quote(name)}, {"known", join(preset_names(), ", ")}});
  return read_scenario(find_file(preset_files(), name), name);
}

const std::string& preset_title(std::string_view name) { return text("preset." + std::string(name)); }

const std::string& preset_description(std::string_view name) {
  return text("preset." + std::string(name) + ".help");
}

}  // namespace ionfront
