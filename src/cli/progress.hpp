// A progress line on stderr, shown only on a terminal and only once the work has taken a while.
#pragma once

#include <chrono>
#include <cstddef>

namespace ionfront {

class Progress {
 public:
  explicit Progress(std::size_t runs);

  /// `share` is of the present run.
  void show(double share);
  void end_run();

 private:
  using Clock = std::chrono::steady_clock;

  bool on_terminal_;
  std::size_t runs_;
  std::size_t done_ = 0;
  Clock::time_point next_update_ = Clock::now() + std::chrono::milliseconds(400);
};

}  // namespace ionfront
