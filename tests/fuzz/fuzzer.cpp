// libFuzzer's entry point. PARSER names the parser; scripts/fuzz runs each.
#include <cstdlib>

#include "support/parsers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const chosen = std::getenv("PARSER");
  for (const auto& parser : ionfront::testing::parsers) {
    if (chosen == nullptr || parser.name == chosen) parser.attempt({reinterpret_cast<const char*>(data), size});
  }
  return 0;
}
