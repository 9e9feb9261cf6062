#include "sky.hpp"

namespace ionfront {
namespace {

constexpr double cut_ends = 0.6;  // of view.cutaway; the slice fades in over the rest

double smoothed_share(double share) {
  share = std::clamp(share, 0.0, 1.0);
  return share * share * (3 - 2 * share);
}

}  // namespace

Cutaway cutaway_of(const Experiment& experiment) {
  if (!experiment.shows_telescope()) return {1, 1};
  const double slid = experiment.view().number("view.cutaway");
  return {std::min(slid / cut_ends, 1.0), smoothed_share((slid - cut_ends) / (1 - cut_ends))};
}

Orientation sky_orientation(const Experiment& experiment) {
  const Record& view = experiment.view();
  if (experiment.shows_telescope()) return {view.number("view.yaw"), view.number("view.pitch")};
  const SlicePlane plane = experiment.plane();
  return plane.meridional ? Orientation(plane.meridian - pi / 2, 0) : Orientation(-pi / 2, pi / 2);
}

SightLine probed_sight_line(const Experiment& experiment, const Picture& picture) {
  const Orientation sky = sky_orientation(experiment);
  const Point place = experiment.probe_place(picture);
  return {place.x * sky.right + place.y * sky.up, sky.towards};
}

}  // namespace ionfront
