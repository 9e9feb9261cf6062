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

  double duration() const { return end - start; }
};

class PlaneSchedule {
 public:
  PlaneSchedule(const Settings& settings, Effort effort);

  PlaneStep step_from(double start, std::int64_t index) const;

  /// Roughly, and with a fraction for part of a step.
  double steps_until(double time) const;

  int usual_sweeps() const { return sweeps_; }

 private:
  /// From one birth or death to the next. Steps end at start + span × growth^k, for k from −rungs up.
  struct Era {
    double start;
    double end;
    double span;
    double growth;
    int rungs;
    int stars;  // that shine
    bool begins_with_death;

    double rung(double time) const;
  };

  std::vector<Era> eras_;
  double fixed_step_;
  int sweeps_;
  bool plain_hydrogen_;
};

}  // namespace ionfront
