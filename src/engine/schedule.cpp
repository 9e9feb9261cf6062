#include "schedule.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "physics/sharp_front.hpp"

namespace ionfront {
namespace {

// Automatic steps end on whole powers of this, in seconds. All runs then share their step times, and a ray
// gives the same answer alone as among others.
constexpr double growth = 1.25;

// Keeps a time that is a whole number of steps, give or take rounding, from starting a sliver of a step.
constexpr double rounding = 1e-7;

double rung(double time) { return std::log(time) / std::log(growth); }

}  // namespace

Schedule::Schedule(const Settings& settings, double greatest_density_contrast)
    : fixed_step_(settings.step), lifetime_(settings.lifetime) {
  const double shortest_recombination = recombination_time(settings) / greatest_density_contrast;
  if (settings.scheme == Scheme::paper && fixed_step_ == 0) {
    fixed_step_ = std::clamp(shortest_recombination / 3000, settings.end_time / 1e5, settings.end_time / 1350);
  }
  // Without recombination one step of any length is exact, so the first need only be short beside that.
  first_step_ = std::max(0.05 * shortest_recombination, 1e-6 * std::min(settings.end_time, lifetime_));
}

double Schedule::end_of_step(double start) const {
  const bool shining = start < lifetime_;
  double end = std::numeric_limits<double>::infinity();  // in the dark, too, one step is exact
  if (fixed_step_ > 0) {
    end = (std::floor(start / fixed_step_ + rounding) + 1) * fixed_step_;
  } else if (shining) {
    end = std::pow(growth, std::floor(rung(std::max(start, first_step_)) + rounding) + 1);
  }
  return shining && end > lifetime_ * (1 - 1e-14) ? lifetime_ : end;
}

double Schedule::steps_until(double time) const {
  if (fixed_step_ > 0) return time / fixed_step_;
  const double shining = std::min(time, lifetime_);
  const double early = std::min(shining / first_step_, 1.0);
  return early + rung(std::max(shining / first_step_, 1.0)) + (time > lifetime_ ? 1 : 0);
}

}  // namespace ionfront
