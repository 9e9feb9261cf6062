// How much the GPU may be given in one frame, by how long it took over the last lot.
#pragma once

#include "render/gl.hpp"

namespace ionfront {

class GpuPace {
 public:
  GpuPace() = default;
  GpuPace(const GpuPace&) = delete;
  GpuPace& operator=(const GpuPace&) = delete;
  ~GpuPace();

  /// Whether it has finished the last lot. Call once in a frame; it never waits.
  bool has_caught_up();
  bool is_behind() const { return fence_ != nullptr; }

  /// Work is counted in fetches from textures.
  double allowance() const { return allowance_; }
  void note_given(double work);

 private:
  GLsync fence_ = nullptr;
  double allowance_ = 3e6;
  double given_ = 0;
  double given_at_ = 0;  // ms on the wall clock
  double asked_at_ = 0;
  double quickest_frame_ = 1e9;
};

}  // namespace ionfront
