// Timing by the wall clock.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <limits>
#include <map>
#include <string>

namespace ionfront::bench {

using Measurements = std::map<std::string, std::function<double()>>;  // by name

inline double seconds(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The least of the times that `trial` returns in `patience` seconds, or its one time if that is longer. An
/// earlier trial, which meets cold caches, fresh pages and threads not yet started, counts towards neither.
inline double best_of(const std::function<double()>& trial, double patience = 0.2) {
  trial();
  double best = std::numeric_limits<double>::infinity();
  double spent = 0;
  do {
    spent += seconds([&] { best = std::min(best, trial()); });
  } while (spent < patience);
  return best;
}

}  // namespace ionfront::bench
