#include "presets.hpp"

#include <algorithm>
#include <map>

#include "preset_files.hpp"
#include "scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {

namespace {

struct MenuLine {
  std::string name;
  std::string group;
  std::vector<std::string> view;  // KEY=VALUE, among words for the site's build
};

/// In scenarios/menu.txt, "[group]" starts a group. Each other line is a name, then the view that suits it.
const std::vector<MenuLine>& menu() {
  static const std::vector<MenuLine> lines = [] {
    std::vector<MenuLine> found;
    std::string group;
    for (const std::string& line : split(trim(find_file(preset_files(), "menu")), '\n')) {
      const std::vector<std::string> words = split(trim(line), ' ');
      if (line.starts_with('[')) {
        group = line.substr(1, line.find(']') - 1);
      } else {
        found.push_back({words[0], group, {words.begin() + 1, words.end()}});
      }
    }
    return found;
  }();
  return lines;
}

}  // namespace

const std::vector<std::string>& preset_names() {
  static const std::vector<std::string> names = [] {
    std::vector<std::string> found;
    for (const MenuLine& line : menu()) found.push_back(line.name);
    return found;
  }();
  return names;
}

std::string preset_group(std::string_view name) {
  for (const MenuLine& line : menu()) {
    if (line.name == name) return line.group;
  }
  return "";
}

Record preset_view(std::string_view name) {
  Record view(view_table());
  for (const MenuLine& line : menu()) {
    for (std::size_t i = 0; line.name == name && i < line.view.size(); ++i) {
      const std::vector<std::string> pair = split(line.view[i], '=');
      if (pair[0].starts_with("view.")) view.write(pair[0], pair[1]);
    }
  }
  return view;
}

bool opens_finished(std::string_view name) {
  return std::any_of(menu().begin(), menu().end(), [&](const MenuLine& line) {
    return line.name == name && std::find(line.view.begin(), line.view.end(), "finished") != line.view.end();
  });
}

bool is_preset(std::string_view name) {
  return std::find(preset_names().begin(), preset_names().end(), name) != preset_names().end();
}

const Scenario& preset(std::string_view name) {
  if (!is_preset(name))
    throw InputError("error.preset", {{"value", quote(name)}, {"known", join(preset_names(), ", ")}});
  static std::map<std::string, Scenario, std::less<>> read;
  const auto found = read.find(name);
  if (found != read.end()) return found->second;
  return read.emplace(name, read_scenario(find_file(preset_files(), name), name)).first->second;
}

const std::string& preset_title(std::string_view name) { return text("preset." + std::string(name)); }

const std::string& preset_description(std::string_view name) {
  return text("preset." + std::string(name) + ".help");
}

}  // namespace ionfront
