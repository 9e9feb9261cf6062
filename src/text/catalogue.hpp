// All text that users read, from locales/<language>.json and its parts, <language>.<part>.json.
// A missing translation falls back to English.
#pragma once

#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ionfront {

/// Values for the {names} in a piece of text. They are inserted as they are, and never searched for names.
using Fillings = std::vector<std::pair<std::string_view, std::string>>;

/// Throws std::logic_error for a key that English lacks.
const std::string& text(std::string_view key);
std::string text(std::string_view key, const Fillings& fillings);
bool has_text(std::string_view key);

/// While there are any, "<key>@other" is used where there is one, with these names filled in. A name that
/// has an entry "name.<name>" is translated.
void set_other_names(Fillings names);

std::vector<std::string> languages();
const std::string& language();

/// What one of languages() calls itself.
const std::string& language_name(const std::string& name);

/// Takes a tag such as "es" or "es-MX". Returns false, and changes nothing, if there is no such catalogue.
bool set_language(std::string_view tag);

/// From "number.point" and the like, in the language in use.
struct NumberStyle {
  std::string point = ".";
  std::string thousands = ",";
  std::string percent = "%";
};

const NumberStyle& number_style();

/// Things that the user should know about what they gave, though it can be used.
using Notes = std::vector<std::string>;

/// Something that the user gave cannot be used. The message is meant for them.
class InputError : public std::runtime_error {
 public:
  explicit InputError(std::string_view key, const Fillings& fillings = {})
      : runtime_error(wording != nullptr ? wording(key, fillings) : text(key, fillings)) {}

  /// While there is one, it is used in place of text().
  static inline std::string (*wording)(std::string_view key, const Fillings& fillings) = nullptr;
};

}  // namespace ionfront
