#include "progress.hpp"

#include <unistd.h>

#include "messages.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

const Solution& Progress::solve(Simulation& simulation, double time, const std::function<void()>& meanwhile) {
  const bool on_terminal = isatty(STDERR_FILENO) != 0;
  simulation.seek(time);
  for (bool finished = false; !finished;) {
    if (meanwhile) meanwhile();
    finished = simulation.work(std::size_t{1} << 20);
    if (!on_terminal || Clock::now() < next_update_) continue;
    next_update_ = Clock::now() + std::chrono::milliseconds(100);
    const double share = (static_cast<double>(done_) + simulation.progress()) / static_cast<double>(parts_);
    const auto percent = static_cast<int>(100 * share);
    std::string bar(static_cast<std::size_t>(percent / 4), '#');
    bar.resize(25, ' ');
    show_status("[" + bar + "] " + text("status.solving", {{"percent", std::to_string(percent)}}));
  }
  // The line stays between parts, so that a sweep of quick runs does not flicker.
  if (++done_ == parts_) erase_status();
  return simulation.solution();
}

}  // namespace ionfront
