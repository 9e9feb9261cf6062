#include "catalogue.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <unordered_map>

#include "engine/embedded.hpp"
#include "strings.hpp"

namespace ionfront {

EmbeddedFiles locale_files();

namespace {

struct KeyHash : std::hash<std::string_view> {
  using is_transparent = void;
};
using Catalogue = std::unordered_map<std::string, std::string, KeyHash, std::equal_to<>>;

/// Catalogues are never unloaded, so references to their text stay valid.
const Catalogue& catalogue(const std::string& name) {
  static std::map<std::string, std::pair<Catalogue, std::size_t>> loaded;
  auto& [entries, files_read] = loaded[name];
  // In the page, more files may come later.
  for (const EmbeddedFiles files = locale_files(); files_read < files.size(); ++files_read) {
    const EmbeddedFile& file = files[files_read];
    if (file.name.substr(0, file.name.find('.')) != name) continue;
    const auto json = nlohmann::ordered_json::parse(std::string(file.bytes));
    for (const auto& [key, value] : json.items()) entries.emplace(key, value.get<std::string>());
  }
  return entries;
}

std::string& chosen_language() {
  static std::string name = "en";
  return name;
}

NumberStyle& chosen_style() {
  static NumberStyle style;
  return style;
}

const std::string* find_text(std::string_view key) {
  const auto find_in = [key](const Catalogue& entries) {
    const auto found = entries.find(key);
    return found != entries.end() ? &found->second : nullptr;
  };
  const std::string* translated = find_in(catalogue(chosen_language()));
  return translated != nullptr ? translated : find_in(catalogue("en"));
}

std::string filled(std::string_view rest, const Fillings& fillings) {
  std::string result;
  for (auto open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const auto close = rest.find('}', open);
    const std::string_view name = rest.substr(open + 1, close - open - 1);
    const auto filling =
        std::find_if(fillings.begin(), fillings.end(), [&](const auto& entry) { return entry.first == name; });
    const bool known = filling != fillings.end() && close != std::string_view::npos;
    result += rest.substr(0, known ? open : open + 1);
    if (known) result += filling->second;
    rest.remove_prefix((known ? close : open) + 1);
  }
  return result += rest;
}

Fillings& other_names() {
  static Fillings names;
  return names;
}

const std::string* find_other_text(std::string_view key) {
  const std::string* found = other_names().empty() ? nullptr : find_text(std::string(key) + "@other");
  if (found == nullptr) return nullptr;
  Fillings names = other_names();
  for (auto& name : names) {
    if (const std::string* translated = find_text("name." + name.second)) name.second = *translated;
  }
  static std::set<std::string> kept;  // so that references stay valid
  return &*kept.insert(filled(*found, names)).first;
}

}  // namespace

bool has_text(std::string_view key) { return find_text(key) != nullptr; }

const std::string& text(std::string_view key) {
  const auto find = [key] {
    const std::string* other = find_other_text(key);
    return other != nullptr ? other : find_text(key);
  };
  if (const std::string* found = find()) return *found;
  if (fetch_missing_files != nullptr) fetch_missing_files(key);
  if (const std::string* found = find()) return *found;
  throw std::logic_error("locales/en.json has no text for " + std::string(key));
}

std::string text(std::string_view key, const Fillings& fillings) { return filled(text(key), fillings); }

void set_other_names(Fillings names) { other_names() = std::move(names); }

std::vector<std::string> languages() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : locale_files()) {
    if (file.name.find('.') == std::string_view::npos) names.emplace_back(file.name);
  }
  return names;
}

const std::string& language() { return chosen_language(); }

const std::string& language_name(const std::string& name) { return catalogue(name).at("language.name"); }

bool set_language(std::string_view tag) {
  const std::string name = lower_case(tag.substr(0, tag.find_first_of("-_.")));
  if (find_file(locale_files(), name).empty()) return false;
  chosen_language() = name;
  chosen_style() = {text("number.point"), text("number.thousands"), text("number.percent")};
  return true;
}

const NumberStyle& number_style() { return chosen_style(); }

}  // namespace ionfront
