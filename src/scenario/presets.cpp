#include "presets.hpp"

#include <algorithm>

#include "scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/embedded.hpp"
#include "text/strings.hpp"

namespace ionfront {

EmbeddedFiles preset_files();

namespace {

/// Each line of scenarios/menu.txt is a name, then the KEY=VALUE pairs of the view that suits it.
std::vector<std::vector<std::string>> menu() {
  std::vector<std::vector<std::string>> lines;
  for (const std::string& line : split(trim(find_file(preset_files(), "menu")), '\n')) {
    lines.push_back(split(trim(line), ' '));
  }
  return lines;
}

}  // namespace

const std::vector<std::string>& preset_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> found;
    for (const auto& line : menu()) found.push_back(line[0]);
    return found;
  }();
  return names;
}

Record preset_view(std::string_view name) {
  Record view(view_table());
  for (const auto& line : menu()) {
    for (std::size_t i = 1; line[0] == name && i < line.size(); ++i) {
      const std::vector<std::string> pair = split(line[i], '=');
      view.set(pair[0], pair[1]);
    }
  }
  return view;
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
