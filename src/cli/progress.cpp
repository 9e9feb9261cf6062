#include "progress.hpp"

#include <unistd.h>

#include "messages.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

Progress::Progress(std::size_t runs) : on_terminal_(isatty(STDERR_FILENO) != 0), runs_(runs) {}

void Progress::show(double share) {
  if (!on_terminal_ || Clock::now() < next_update_) return;
  next_update_ = Clock::now() + std::chrono::milliseconds(100);
  const auto percent =
      static_cast<int>(100 * (static_cast<double>(done_) + share) / static_cast<double>(runs_));
  std::string bar(static_cast<std::size_t>(percent / 4), '#');
  bar.resize(25, ' ');
  show_status("[" + bar + "] " + text("status.solving", {{"percent", std::to_string(percent)}}));
}

void Progress::end_run() {
  // The line stays between runs, so that a sweep of quick ones does not flicker.
  if (++done_ == runs_) erase_status();
}

}  // namespace ionfront
