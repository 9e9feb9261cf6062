#include "agenda.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "../base/threads.hpp"

namespace ionfront {

void Agenda::share(int count, std::size_t cells, std::function<void(int)> job) {
  if (count > 0) added_.push_back({0, count, std::max<std::size_t>(cells, 1), true, std::move(job)});
}

void Agenda::in_turn(int count, std::size_t cells, std::function<void(int)> job) {
  if (count > 0) added_.push_back({0, count, std::max<std::size_t>(cells, 1), false, std::move(job)});
}

void Agenda::then(std::size_t cells, std::function<void()> job) {
  in_turn(1, cells, [once = std::move(job)](int /*index*/) { once(); });
}

std::size_t Agenda::work(std::size_t cells) {
  waiting_.splice(waiting_.begin(), added_);
  if (waiting_.empty()) return 0;

  Chore& chore = waiting_.front();
  const int first = chore.next;
  const auto left = static_cast<std::size_t>(chore.count - first);
  const int count = static_cast<int>(std::clamp<std::size_t>(cells / chore.cells, 1, left));
  const std::size_t cost = count * chore.cells;
  if (chore.shared && cost >= worth_sharing_) {
    in_parallel(count, [&](int index) { chore.job(first + index); });
  } else {
    for (int index = 0; index < count; ++index) chore.job(first + index);
  }
  chore.next += count;
  if (chore.next == chore.count) waiting_.pop_front();
  return cost;
}

void Agenda::finish() {
  while (!empty()) work(std::numeric_limits<std::size_t>::max());
}

}  // namespace ionfront
