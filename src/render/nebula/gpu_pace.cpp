#include "gpu_pace.hpp"

#include <algorithm>
#include <utility>

#include "app/solving/budget.hpp"

namespace ionfront {
namespace {

constexpr double least_allowance = 1e6;
constexpr double most_allowance = 2e9;

// The ms that one lot should take. A browser may be two frames late with the news, so slow frames raise it.
constexpr double shortest_lot = 45;
constexpr double longest_lot = 90;

}  // namespace

GpuPace::~GpuPace() {
  if (is_behind()) glDeleteSync(fence_);
}

bool GpuPace::has_caught_up() {
  if (!is_behind()) return true;
  const double now = Budget::wall_clock();
  quickest_frame_ = std::min(1.02 * quickest_frame_ + 0.1, now - std::exchange(asked_at_, now));
  GLint status = GL_SIGNALED;
  glGetSynciv(fence_, GL_SYNC_STATUS, 1, nullptr, &status);
  if (status == GL_UNSIGNALED) return false;
  glDeleteSync(std::exchange(fence_, nullptr));
  const double wanted = std::clamp(2.5 * quickest_frame_, shortest_lot, longest_lot);
  const double factor = std::clamp(wanted / std::max(now - given_at_, 1.0), 0.5, 1.6);
  // A small lot says nothing of what a full one would take.
  if (given_ > 0.4 * allowance_) allowance_ = std::clamp(allowance_ * factor, least_allowance, most_allowance);
  return true;
}

void GpuPace::note_given(double work) {
  fence_ = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
  glFlush();
  given_ = work;
  given_at_ = asked_at_ = Budget::wall_clock();
}

}  // namespace ionfront
