// The part of Experiment that says where the probe is.
#include "experiment.hpp"

namespace ionfront {

std::size_t Experiment::chosen_star() const {
  const auto number = static_cast<std::size_t>(view().whole("view.star"));
  return std::clamp<std::size_t>(settings().stars.size(), 1, number) - 1;
}

Point Experiment::probe_start() const {
  if (!has_many_stars()) return {};
  const PlacedStar& star = settings().stars[chosen_star()];
  const double edge = 0.999 * settings().grid.radius;
  return {std::clamp(star.x, -edge, edge), std::clamp(star.y, -edge, edge)};
}

std::optional<double> Experiment::probed_front(const Picture& picture) const {
  if (picture.front) return ionised_reach(picture.solution, probe_ray(picture.solution.grid()));
  if (picture.bubbles.count == 0) return std::nullopt;
  return front_distance(*picture.square, probe_in_plane(), Crossing::first);
}

double Experiment::probe_distance(const Picture& picture) const {
  const Value& given = view()["view.probe_radius"];
  const double radius = picture.image().radius;
  if (given.is_number()) return (picture.square ? given.number : std::min(given.number, 1.0)) * radius;
  return probed_front(picture).value_or((picture.solution.time > lights_out(settings()) ? 0.4 : 0.1) * radius);
}

Point Experiment::probe_place(const Picture& picture) const {
  const Point start = probe_start();
  const Point way = towards(view().number("view.probe"), probe_distance(picture));
  const double edge = picture.image().radius;
  return {std::clamp(start.x + way.x, -edge, edge), std::clamp(start.y + way.y, -edge, edge)};
}

}  // namespace ionfront
