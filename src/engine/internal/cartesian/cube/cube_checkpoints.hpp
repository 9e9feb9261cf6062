// The states after whole steps, as many as fit, so that going back does not mean starting again.
#pragma once

#include <memory>
#include <vector>

#include "cube_step.hpp"

namespace ionfront {

inline constexpr std::size_t default_cube_checkpoint_memory = std::size_t{96} << 20;  // bytes
inline constexpr std::size_t most_cube_checkpoints = 128;

class CubeCheckpoints {
 public:
  explicit CubeCheckpoints(std::size_t cells) : bytes_each_(2 * sizeof(float) * cells) {}

  void limit_memory(std::size_t bytes);

  /// `work` is the cost of reaching the state from the start. The latest offered is held beside the limit.
  void offer(const std::shared_ptr<const CubeState>& state, double work);

  /// The last state with no more steps than these, which may be the neutral start.
  std::shared_ptr<const CubeState> latest_by(int steps) const;

 private:
  struct Kept {
    std::shared_ptr<const CubeState> state;
    double work;
  };

  void make_room();

  std::size_t bytes_each_;
  std::size_t limit_ = default_cube_checkpoint_memory;
  std::vector<Kept> kept_{{std::make_shared<const CubeState>(), 0}};
  Kept latest_ = kept_.front();
};

}  // namespace ionfront
