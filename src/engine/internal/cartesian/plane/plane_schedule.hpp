// The steps of a run in the plane. They end on every birth and death, and start short again after each.
#pragma once

#include <cstdint>
#include <vector>

#include "../../model/settings.hpp"
#include "../effort.hpp"

namespace ionfront {

/// The same stars shine throughout it. Times are in seconds.
struct PlaneStep {
  std::int64_t index = 0;
  double start = 0;
  double end = 0;
  int sweeps = 1;
  bool after_death = false;  // the last step's light is then no guide
  bool for_show = true;      // whether the gas at its end is to be published

  double duration() const { return end - start; }
};

class PlaneSchedule {
 public:
  PlaneSchedule(const Settings& settings, Effort effort);

  PlaneStep step_from(double start, std::int64_t index) const;

  /// Roughly, and with a fraction for part of a step.
  double steps_until(double time) const;

 private:
  /// From one birth or death to the next. Ages are from its start, in seconds.
  struct Era {
    double start;
    double end;
    double first_step;
    double growth;  // each step ends at this many times the last one's age
    int stars;      // that shine
    bool begins_with_death;
  };

  static double late_growth(const Era& era);

  std::vector<Era> eras_;
  double fixed_step_;
  double settled_age_;  // by which most gas is at rest
  bool preview_;
  bool plain_hydrogen_;
};

}  // namespace ionfront
