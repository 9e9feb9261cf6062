#include "cube_checkpoints.hpp"

#include <algorithm>

namespace ionfront {

void CubeCheckpoints::limit_memory(std::size_t bytes) {
  limit_ = bytes;
  make_room();
}

void CubeCheckpoints::offer(const std::shared_ptr<const CubeState>& state, double work) {
  latest_ = {state, work};
  const auto next = std::find_if(kept_.begin(), kept_.end(),
                                 [&](const Kept& kept) { return kept.state->steps >= state->steps; });
  if (next != kept_.end() && next->state->steps == state->steps) {
    *next = latest_;
  } else {
    kept_.insert(next, latest_);
  }
  make_room();
}

/// The one to go is that whose neighbours have the least work between them.
void CubeCheckpoints::make_room() {
  while (kept_.size() - 1 > std::min(limit_ / bytes_each_, most_cube_checkpoints)) {
    const auto gap = [&](std::size_t index) { return kept_[index + 1].work - kept_[index - 1].work; };
    std::size_t cheapest = 1;
    for (std::size_t index = 2; index + 1 < kept_.size(); ++index) {
      if (gap(index) < gap(cheapest)) cheapest = index;
    }
    kept_.erase(kept_.begin() + static_cast<std::ptrdiff_t>(cheapest));
  }
}

std::shared_ptr<const CubeState> CubeCheckpoints::latest_by(int steps) const {
  const auto found =
      std::find_if(kept_.rbegin(), kept_.rend(), [&](const Kept& kept) { return kept.state->steps <= steps; });
  const int latest = latest_.state->steps;
  return latest <= steps && latest > found->state->steps ? latest_.state : found->state;
}

}  // namespace ionfront
