#include "key_names.hpp"

#include <algorithm>

#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

int labelling_scopes = 0;

/// The catalogue's key for the control's label, or for the heading over several.
std::string label_key(std::string_view key) {
  if (key == "grid") return "grid.radial";
  if (key.starts_with("stars.")) return "stars" + std::string(key.substr(key.rfind('.')));
  if (!key.starts_with("medium.features")) return std::string(key);
  const bool is_one_value = std::count(key.begin(), key.end(), '.') == 3;
  return is_one_value ? "feature" + std::string(key.substr(key.rfind('.'))) : "features";
}

/// What stands in quotes is the user's own text, or is already a label.
std::string labelled_error(std::string_view key, const Fillings& fillings) {
  const std::string for_control = std::string(key) + "@control";
  const std::string message = text(has_text(for_control) ? for_control : key, fillings);
  std::string result;
  bool in_quotes = false;
  for (std::string_view rest = message; !rest.empty();) {
    std::string_view word = rest.substr(0, rest.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_."));
    if (word.ends_with('.')) word.remove_suffix(1);
    if (word.empty()) word = rest.substr(0, 1);
    in_quotes = in_quotes != (word == "\"");
    const bool may_be_key =
        word.find('.') != std::string_view::npos || (result.empty() && rest.starts_with("grid:"));
    result += may_be_key && !in_quotes ? key_name(word) : std::string(word);
    rest.remove_prefix(word.size());
  }
  return result;
}

}  // namespace

LabelledKeys::LabelledKeys() {
  ++labelling_scopes;
  InputError::wording = labelled_error;
}

LabelledKeys::~LabelledKeys() {
  if (--labelling_scopes == 0) InputError::wording = nullptr;
}

std::string key_name(std::string_view key) {
  return labelling_scopes > 0 && has_text(label_key(key)) ? quote(text(label_key(key))) : std::string(key);
}

std::string value_name(std::string_view key, const std::string& value) {
  if (labelling_scopes == 0) return value;
  if (const std::string choice = label_key(key) + "." + value; has_text(choice)) return quote(text(choice));
  return has_text("word." + value) ? text("word." + value) : value;
}

std::string setting_name(std::string_view key, const std::string& value) {
  if (labelling_scopes == 0) return std::string(key) + "=" + value;
  if (value == "true") return key_name(key);
  return text("setting", {{"key", key_name(key)}, {"value", value_name(key, value)}});
}

}  // namespace ionfront
