#include "progress.hpp"

#include <unistd.h>

#include <cstdio>

#include "text/catalogue.hpp"

namespace ionfront {

const Solution& Progress::solve(Simulation& simulation, double time) {
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  bool shown = false;
  simulation.seek(time);
  for (bool finished = false; !finished;) {
    finished = simulation.work(std::size_t{1} << 20);
    if (!on_terminal || Clock::now() < next_update_) continue;
    next_update_ = Clock::now() + std::chrono::milliseconds(100);
    const double share = (static_cast<double>(done_) + simulation.progress()) / static_cast<double>(parts_);
    const auto percent = static_cast<int>(100 * share);
    const std::string bar(static_cast<std::size_t>(percent / 4), '#');
    std::fprintf(stderr, "\r[%-25s] %s", bar.c_str(),
                 text("status.solving", {{"percent", std::to_string(percent)}}).c_str());
    shown = true;
  }
  ++done_;
  // The line stays between parts, so that a sweep of quick runs does not flicker; a message overwrites it.
  if (shown || (on_terminal && done_ == parts_)) std::fputs(done_ == parts_ ? "\r\033[K" : "\r", stderr);
  return simulation.solution();
}

}  // namespace ionfront
