#include "app/key_places.hpp"

#include <catch2/catch.hpp>
#include <set>

namespace ionfront::testing {
namespace {

TEST_CASE("In an empty plot the legend is one block, in order, in the bottom right") {
  const auto places = key_places({200, 100}, 10, {120, 60}, {});
  CHECK((places[0].x == 80 && places[0].y == 80));
  CHECK((places[1].x == 80 && places[1].y == 90));
}

TEST_CASE("The legend's keys avoid level lines that cross every corner, and each other") {
  const std::vector<std::vector<Point>> lines{{{0, 15}, {200, 15}}, {{0, 85}, {200, 85}}};
  std::set<double> tops;
  for (const Point& place : key_places({200, 100}, 10, {120, 150, 60, 70}, lines)) {
    CHECK((place.y >= 0 && place.y <= 90 && place.y != 10 && place.y != 80));
    tops.insert(place.y);
  }
  CHECK(tops.size() == 4);
}

TEST_CASE("A legend's key changes side to avoid a steep line") {
  CHECK(key_places({200, 100}, 10, {60}, {{{170, 0}, {170, 100}}})[0].x == 0);
}

}  // namespace
}  // namespace ionfront::testing
