#include "io/csv.hpp"

#include <catch2/catch.hpp>

namespace ionfront::testing {
namespace {

TEST_CASE("A CSV cell stays text") {
  CHECK(csv_line({"=1+1", "-2.5", "a,\"b\"", "@x"}) == "'=1+1,-2.5,\"a,\"\"b\"\"\",'@x\n");
}

}  // namespace
}  // namespace ionfront::testing
