#include "plane_schedule.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ionfront {
namespace {

// Keeps a time that is a whole number of steps, give or take rounding, from starting a sliver of a step.
constexpr double sliver = 1e-7;

/// Where bubbles meet, the error goes as the step. So short steps of one sweep do better than longer ones of
/// two.
struct Pace {
  double growth;
  double first_steps_in_era;
};

constexpr Pace full_pace{1.13, 10};
constexpr Pace preview_pace{1.6, 4};
constexpr double greatest_growth = 3;

// With more eras than this, the short ones are hurried.
constexpr double eras_at_full_pace = 4;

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

/// A first step is long, and so should end before bubbles meet. It is cut to no less than a quarter, and less
/// for stars so close that they soon shine as one.
double before_bubbles_meet(const Settings& settings, double start, double step) {
  double shortest = step;
  for (const PlacedStar& star : settings.stars) {
    for (const PlacedStar& other : settings.stars) {
      if (star.birth != start || !other.shines_at(start)) continue;
      const double radius = std::hypot(star.x - other.x, star.y - other.y) /
                            (1 + std::cbrt(other.photon_rate / star.photon_rate));
      const double meeting = 4 * pi / 3 * radius * radius * radius * settings.density / star.photon_rate;
      shortest = std::min(shortest, std::max({meeting, step / 4, step - 200 * meeting}));
    }
  }
  return shortest;
}

}  // namespace

PlaneSchedule::PlaneSchedule(const Settings& settings, Effort effort)
    : fixed_step_(settings.step),
      settled_age_(20 * recombination_time(settings)),
      preview_(effort == Effort::preview),
      plain_hydrogen_(is_plain_hydrogen(settings)) {
  const Pace pace = preview_ ? preview_pace : full_pace;
  const std::vector<double> times = births_and_deaths(settings);
  for (std::size_t i = 0; i + 1 < times.size(); ++i) {
    Era era{.start = times[i], .end = times[i + 1]};
    const double run = std::max(settings.end_time, era.start);
    const double crowding = std::min(static_cast<double>(times.size() - 1), run / (era.end - era.start));
    const double hurry = std::max(crowding / eras_at_full_pace, 1.0);
    const double span = std::min(era.end - era.start, std::max(run - era.start, run / 8));
    const double moving = std::clamp(settled_age_ / 8, 1e-3 * span, span);
    era.first_step = moving * std::min(hurry / pace.first_steps_in_era, 1.0);
    if (!preview_ && hurry == 1) era.first_step = before_bubbles_meet(settings, era.start, era.first_step);
    era.growth = std::min(std::pow(pace.growth, hurry), greatest_growth);
    for (const PlacedStar& star : settings.stars) {
      era.stars += star.shines_at(era.start) ? 1 : 0;
      era.begins_with_death |= star.birth + star.lifetime == era.start;
    }
    eras_.push_back(era);
  }
}

double PlaneSchedule::late_growth(const Era& era) { return std::min(std::pow(era.growth, 3), greatest_growth); }

PlaneStep PlaneSchedule::step_from(double start, std::int64_t index) const {
  const Era& era =
      *std::partition_point(eras_.begin(), eras_.end(), [&](const Era& other) { return other.end <= start; });
  const double age = start - era.start;
  double end = era.end;  // for hydrogen in the dark, one step is enough
  if (fixed_step_ > 0) {
    end = (std::floor(start / fixed_step_ + sliver) + 1) * fixed_step_;
  } else if (era.stars > 0 || !plain_hydrogen_) {
    end = era.start + std::max(age * (age < settled_age_ ? era.growth : late_growth(era)), era.first_step);
  }
  end = std::max(end, start * (1 + 1e-12));
  if (end > era.end * (1 - 1e-14)) end = era.end;

  // The last step's light is a poor guide to a long step's, and none to the first's.
  const bool long_step = !preview_ && end - start > 0.15 * age;
  const int sweeps = era.stars == 0 ? 1 : age == 0 ? 3 : long_step ? 2 : 1;
  return {index, start, end, sweeps, age == 0 && era.begins_with_death};
}

double PlaneSchedule::steps_until(double time) const {
  double steps = 0;
  for (const Era& era : eras_) {
    if (era.start >= time) break;
    const double age = std::min(time, era.end) - era.start;
    if (fixed_step_ > 0) {
      steps += age / fixed_step_;
    } else if (era.stars == 0 && plain_hydrogen_) {
      steps += 1;
    } else if (age < era.first_step) {
      steps += age / era.first_step;
    } else {
      const double settled = std::clamp(settled_age_, era.first_step, age);
      steps += 1 + std::log(settled / era.first_step) / std::log(era.growth) +
               std::log(age / settled) / std::log(late_growth(era));
    }
  }
  return steps;
}

}  // namespace ionfront
