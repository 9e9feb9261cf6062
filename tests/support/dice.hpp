// Seeded random numbers that are the same on every platform, and that often land on the ends of a range.
#pragma once

#include <algorithm>
#include <cmath>
#include <random>

namespace ionfront::testing {

class Dice {
 public:
  explicit Dice(unsigned seed) : generator_(seed) {}

  bool chance(double probability) { return unit() < probability; }
  double between(double low, double high) { return std::lerp(low, high, edgy()); }
  double log_between(double low, double high) {
    return std::clamp(low * std::pow(high / low, edgy()), low, high);
  }
  int whole(int low, int high) { return low + static_cast<int>(unit() * (high - low + 1)); }

  template <class Items>
  auto pick(const Items& items) {
    return items[static_cast<std::size_t>(whole(0, static_cast<int>(items.size()) - 1))];
  }

 private:
  double unit() { return static_cast<double>(generator_()) / 4294967296.0; }
  double edgy() { return std::clamp((unit() - 0.1) / 0.8, 0.0, 1.0); }

  std::mt19937 generator_;
};

}  // namespace ionfront::testing
