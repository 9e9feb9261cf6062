// A progress line on stderr, shown only on a terminal and only once the work has taken a while.
#pragma once

#include <chrono>
#include <functional>

#include "engine/simulation.hpp"

namespace ionfront {

class Progress {
 public:
  explicit Progress(std::size_t parts) : parts_(parts) {}

  /// Solves the next of the parts, calling `meanwhile` before each piece of the work.
  const Solution& solve(Simulation& simulation, double time, const std::function<void()>& meanwhile = {});

 private:
  using Clock = std::chrono::steady_clock;

  std::size_t parts_;
  std::size_t done_ = 0;
  Clock::time_point next_update_ = Clock::now() + std::chrono::milliseconds(400);
};

}  // namespace ionfront
