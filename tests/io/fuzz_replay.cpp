// The samples in tests/fixtures/fuzz, which include all that the fuzzer has found, as they are and with seeded
// damage.
#include <catch2/catch.hpp>

#include "engine/embedded.hpp"
#include "support/dice.hpp"
#include "support/parsers.hpp"

namespace ionfront {

EmbeddedFiles fuzz_samples();

namespace testing {
namespace {

std::string damaged(std::string bytes, Dice& dice) {
  const auto place = [&] { return static_cast<std::size_t>(dice.whole(0, static_cast<int>(bytes.size()))); };
  const std::array<const char*, 12> pieces{"-", "0", "e300", "e-320", ",", "\"",
                                           "[", "}", "\xFF", "null",  "%", "\n"};
  for (int edits = dice.whole(1, 3); edits > 0; --edits) {
    const std::size_t at = place();
    const auto removed = static_cast<std::size_t>(dice.whole(0, 2));
    bytes.replace(
        at, removed,
        dice.chance(0.7) ? pieces[static_cast<std::size_t>(dice.whole(0, 11))] : bytes.substr(place(), 8));
  }
  return bytes;
}

TEST_CASE("Damaged input is read or refused, and nothing worse") {
  Dice dice(7);
  for (const Parser& parser : parsers) {
    int samples = 0;
    for (const EmbeddedFile& file : fuzz_samples()) {
      if (!file.name.starts_with(parser.name)) continue;
      ++samples;
      for (int round = 0; round < 100; ++round) {
        const std::string bytes = round == 0 ? std::string(file.bytes) : damaged(std::string(file.bytes), dice);
        CAPTURE(file.name, bytes);
        CHECK_NOTHROW(parser.attempt(bytes));
      }
    }
    CHECK(samples > 0);
  }
}

}  // namespace
}  // namespace testing
}  // namespace ionfront
