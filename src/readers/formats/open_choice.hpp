#pragma once

#include "text/catalogue.hpp"

namespace ionfront {

/// A file could be read in more than one way, and these keys would settle it.
class OpenChoice : public InputError {
 public:
  OpenChoice(std::vector<std::string> settling, std::string_view message, const Fillings& fillings)
      : InputError(message, fillings), keys(std::move(settling)) {}

  std::vector<std::string> keys;  // the last part of each, such as "axis"
};

}  // namespace ionfront
