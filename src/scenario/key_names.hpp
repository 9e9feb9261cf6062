// What a message calls a parameter: its key, or the label of its control.
#pragma once

#include <string>
#include <string_view>

namespace ionfront {

/// While one of these lives, the functions below give labels, and so does every InputError in place of the keys
/// in its message. An error may have a wording of its own for this, as "<key>@control" in the catalogue.
class LabelledKeys {
 public:
  LabelledKeys();
  ~LabelledKeys();
  LabelledKeys(const LabelledKeys&) = delete;
  LabelledKeys& operator=(const LabelledKeys&) = delete;
};

/// Takes a scenario's or a view's key, a star's, or a feature's, such as "medium.features.0.extent".
std::string key_name(std::string_view key);

/// What a message calls one of that key's values.
std::string value_name(std::string_view key, const std::string& value);

/// "physics.scheme=paper", or the two labels.
std::string setting_name(std::string_view key, const std::string& value);

}  // namespace ionfront
