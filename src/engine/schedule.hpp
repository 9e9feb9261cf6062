// When steps begin and end. The times asked of a run play no part, so they cannot change its result.
#pragma once

#include <cstdint>

#include "settings.hpp"

namespace ionfront {

class Schedule {
 public:
  Schedule() = default;
  Schedule(const Settings& settings, double greatest_density_contrast);

  /// The end of the step that starts at `start`. The source's death always ends a step.
  double end_of_step(double start) const;

  /// About how many steps reach `time`.
  double steps_until(double time) const;

 private:
  double fixed_step_ = 0;
  double first_step_ = 0;
  double first_dark_step_ = 0;  // 0 if the dark needs only one step
  double lifetime_ = 0;
};

}  // namespace ionfront
