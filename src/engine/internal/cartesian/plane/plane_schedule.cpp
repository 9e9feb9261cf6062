#include "plane_schedule.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ionfront {
namespace {

// Keeps a time that is a whole number of steps, give or take rounding, from starting a sliver of a step.
constexpr double sliver = 1e-7;

struct Pace {
  double growth;  // each step ends this much later than the last
  int steps;      // in one era
  int sweeps;
};

constexpr Pace full_pace{1.25, 16, 2};
constexpr Pace preview_pace{1.5, 8, 1};

// More eras than this share the steps that this many would take.
constexpr int eras_at_full_pace = 4;

std::vector<double> births_and_deaths(const Settings& settings) {
  std::vector<double> times{0, std::numeric_limits<double>::infinity()};
  for (const PlacedStar& star : settings.stars) {
    times.push_back(star.birth);
    times.push_back(star.birth + star.lifetime);
  }
  std::sort(times.begin(), times.end());
  times.erase(std::unique(times.begin(), times.end()), times.end());
  return times;
}

}  // namespace

double PlaneSchedule::Era::rung(double time) const { return std::log((time - start) / span) / std::log(growth); }

PlaneSchedule::PlaneSchedule(const Settings& settings, Effort effort)
    : fixed_step_(settings.step), plain_hydrogen_(is_plain_hydrogen(settings)) {
  const Pace pace = effort == Effort::full ? full_pace : preview_pace;
  sweeps_ = pace.sweeps;
  const std::vector<double> times = births_and_deaths(settings);
  const auto in_run = std::lower_bound(times.begin(), times.end(), settings.end_time) - times.begin();
  const int steps = std::clamp(eras_at_full_pace * pace.steps / static_cast<int>(in_run), pace.sweeps, pace.steps);
  const double hurried_growth = std::min(std::pow(pace.growth, static_cast<double>(pace.steps) / steps), 3.0);

  for (std::size_t i = 0; i + 1 < times.size(); ++i) {
    Era era{times[i], times[i + 1], 0, hurried_growth, steps - 1, 0, false};
    const double left = settings.end_time - era.start;
    era.span = std::min(era.end - era.start, left > 0 ? left : era.start);
    if (i + 2 == times.size()) {  // a run may go on in its last era for ever
      era.growth = pace.growth;
      era.rungs = pace.steps - 1;
    }
    for (const PlacedStar& star : settings.stars) {
      era.stars += star.shines_at(era.start) ? 1 : 0;
      era.begins_with_death |= star.birth + star.lifetime == era.start;
    }
    eras_.push_back(era);
  }
}

PlaneStep PlaneSchedule::step_from(double start, std::int64_t index) const {
  const Era& era =
      *std::partition_point(eras_.begin(), eras_.end(), [&](const Era& other) { return other.end <= start; });
  const bool first = start == era.start;
  double end = era.end;  // for hydrogen in the dark, one step is enough
  if (fixed_step_ > 0) {
    end = (std::floor(start / fixed_step_ + sliver) + 1) * fixed_step_;
  } else if (era.stars > 0 || !plain_hydrogen_) {
    const double rung = first ? -era.rungs : std::round(era.rung(start)) + 1;
    end = era.start + era.span * std::pow(era.growth, rung);
  }
  if (end <= start || end > era.end * (1 - 1e-14)) end = std::min(era.end, end <= start ? 2 * start : era.end);

  // Real gas that has one star to itself needs no second sweep. A first step has no earlier light to go by.
  const bool shared = era.stars > (plain_hydrogen_ ? 0 : 1);
  return {index, start, end, shared ? sweeps_ + (first ? 1 : 0) : 1, first && era.begins_with_death};
}

double PlaneSchedule::steps_until(double time) const {
  double steps = 0;
  for (const Era& era : eras_) {
    if (era.start >= time) break;
    const double end = std::min(time, era.end);
    if (fixed_step_ > 0) {
      steps += (end - era.start) / fixed_step_;
    } else if (era.stars == 0 && plain_hydrogen_) {
      steps += 1;
    } else {
      const double rungs = era.rung(end) + era.rungs;
      steps += rungs > 0 ? rungs + 1 : std::pow(era.growth, rungs);
    }
  }
  return steps;
}

}  // namespace ionfront
