// Checks that bad input is refused with a message for the user.
#pragma once

#include <catch2/catch.hpp>
#include <functional>

#include "text/catalogue.hpp"

namespace ionfront::testing {

inline void check_refusal(const std::function<void()>& action, std::initializer_list<const char*> words) {
  std::string message = "(it was accepted)";
  try {
    action();
  } catch (const InputError& error) {
    message = error.what();
  }
  for (const char* word : words) CHECK_THAT(message, Catch::Contains(word));
}

}  // namespace ionfront::testing
