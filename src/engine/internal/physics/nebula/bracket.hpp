// Finds a value among a table's rows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <span>

namespace ionfront {

struct Bracket {
  std::size_t below = 0;
  double along = 0;  // from that row to the next; outside 0 to 1 beyond the table's ends

  Bracket held() const { return {below, std::clamp(along, 0.0, 1.0)}; }
  double of(std::span<const double> values) const {
    return values[below] + along * (values[below + 1] - values[below]);
  }
};

/// There must be two rows or more.
inline Bracket bracket_in(std::span<const double> rising, double value) {
  const auto above = std::upper_bound(rising.begin() + 1, rising.end() - 1, value);
  return {static_cast<std::size_t>(above - rising.begin()) - 1, (value - above[-1]) / (above[0] - above[-1])};
}

}  // namespace ionfront
