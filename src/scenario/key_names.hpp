// What a message calls a parameter: its key, or the label of its control.
#pragma once

#include <string>
#include <string_view>

namespace ionfront {

/// While one of these lives, key_name() gives labels.
class LabelledKeys {
 public:
  LabelledKeys();
  ~LabelledKeys();
  LabelledKeys(const LabelledKeys&) = delete;
  LabelledKeys& operator=(const LabelledKeys&) = delete;
};

/// Takes a scenario's or a view's key, or a feature's, such as "medium.features.0.extent".
std::string key_name(std::string_view key);

}  // namespace ionfront
