// Another language, for the length of a test.
#pragma once

#include "text/catalogue.hpp"

namespace ionfront::testing {

struct InLanguage {
  explicit InLanguage(std::string_view tag) { set_language(tag); }
  ~InLanguage() { set_language("en"); }
  InLanguage(const InLanguage&) = delete;
  InLanguage& operator=(const InLanguage&) = delete;
};

}  // namespace ionfront::testing
