#include "playback.hpp"

#include <utility>

#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double playing_time = 12;  // s of real time for a whole run
// The most of that time, in s, between two pictures. Moving gas pays for each step, so a long stride saves
// nothing.
constexpr double longest_stride = 0.25;
constexpr double longest_stride_in_moving_gas = 0.05;

}  // namespace

void check_time(double time, const Settings& settings) {
  if (time >= 0 && time <= settings.end_time * (1 + 1e-9)) return;
  throw InputError("error.past_end", {{"value", plain(time, Dimension::time, 6)},
                                      {"end", plain(settings.end_time, Dimension::time, 6)}});
}

void Playback::play(const Settings& settings) {
  if (time_ >= settings.end_time) time_ = 0;
  playing_ = true;
}

void Playback::step(int direction, const Settings& settings) {
  const double length = std::max(settings.step, settings.end_time / 100);
  const double steps = time_ / length;
  const double next = direction > 0 ? std::floor(steps + 1e-6) + 1 : std::ceil(steps - 1e-6) - 1;
  pause();
  seek(std::max(next * length, 0.0), settings);
}

void Playback::pass(double seconds, const Run& run, const Record& view) {
  const std::array pictures{run.picture(), run.deep_solver ? run.deep_picture() : run.picture()};
  for (const Picture* picture : pictures) {
    if (picture == nullptr || picture->goal.settings != run.setup.settings || picture->goal.time > time_)
      return;
  }
  // The clock waits for each picture, and then makes up what it can of the wait.
  const double longest = run.settings().gas_motion ? longest_stride_in_moving_gas : longest_stride;
  seconds_owed_ = std::max(seconds, std::min(seconds_owed_ + seconds, longest));
  if (std::min(pictures[0]->goal.time, pictures[1]->goal.time) < time_) return;
  const double stride = std::exchange(seconds_owed_, 0);
  const double end = run.settings().end_time;
  if (time_ >= end && view.flag("view.loop")) {
    time_ = 0;
    return;
  }
  const double power = view.number("view.slow_start");
  const double played = std::pow(time_ / end, 1 / power) + stride * view.number("view.speed") / playing_time;
  if (stride > 0) time_ = end * std::pow(std::min(played, 1.0), power);
  if (time_ >= end && !view.flag("view.loop")) pause();
}

}  // namespace ionfront
