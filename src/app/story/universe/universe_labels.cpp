// A galaxy, a bubble and the neutral gas, wherever the slice has them.
#include "app/charts/universe/universe_readouts.hpp"
#include "app/story/labels.hpp"

namespace ionfront {
namespace {

constexpr int tried_places = 240;
constexpr double cosmic_leader = 34;  // points

/// Away from the middle, so that on a wide stage labels tend to lie beside the slice.
Spot spot_pointing_at(Point target, int turn) {
  const double outwards = std::atan2(0.4 * target.y, target.x);
  return {target, outwards + turn * 2 * pi / 3, cosmic_leader, nullptr, true};
}

/// A target that is NaN is not there just now, and keeps its number for when it is.
void add_if_found(Label label, std::vector<Point> targets, std::vector<Label>& labels) {
  if (std::all_of(targets.begin(), targets.end(), [](Point target) { return std::isnan(target.x); })) return;
  label.spot_count = 3 * static_cast<int>(targets.size());
  label.spot = [targets = std::move(targets)](int number) -> std::optional<Spot> {
    const auto count = static_cast<int>(targets.size());
    const Point target = targets[static_cast<std::size_t>(number % count)];
    if (std::isnan(target.x)) return std::nullopt;
    return spot_pointing_at(target, number / count);
  };
  labels.push_back(std::move(label));
}

/// The same places at every time, spread evenly in any order, and NaN where the gas around is not all `ground`.
std::vector<Point> places_in(const Picture& picture, Ground ground, Point centre, Point corner) {
  const double edge = picture.image().radius;
  const double margin = edge / 45;
  std::vector<Point> places;
  for (int i = ground == Ground::ionised ? 1 : 3; static_cast<int>(places.size()) < tried_places; ++i) {
    // Roberts's sequence.
    const Point place{centre.x + std::min(corner.x, edge) * 1.9 * (std::fmod(i * 0.7548777, 1.0) - 0.5),
                      centre.y + std::min(corner.y, edge) * 1.9 * (std::fmod(i * 0.5698403, 1.0) - 0.5)};
    bool suits = true;
    for (const Point way : {Point{0, 0}, Point{1, 0}, Point{-1, 0}, Point{0, 1}, Point{0, -1}})
      suits = suits && ground_at(picture, {place.x + margin * way.x, place.y + margin * way.y}) == ground;
    places.push_back(suits ? place : Point{NAN, NAN});
  }
  return places;
}

}  // namespace

void add_universe_labels(const Experiment& experiment, const Picture& picture, Point centre, Point corner,
                         std::vector<Label>& labels) {
  std::vector<Point> galaxies;
  for (const auto& [galaxy, nearness] : galaxies_near_slice(experiment, picture)) {
    if (nearness < 0.5) continue;
    galaxies.push_back(galaxy.birth < picture.goal.time ? Point{galaxy.place.x, galaxy.place.y}
                                                        : Point{NAN, NAN});
  }
  add_if_found(titled("galaxy"), std::move(galaxies), labels);
  const bool has_bubbles = universe_of(experiment.run()).mean_ionised().volume < 0.5;
  add_if_found(titled(has_bubbles ? "bubble" : "ionised"), places_in(picture, Ground::ionised, centre, corner),
               labels);
  add_if_found(titled("neutral"), places_in(picture, Ground::neutral, centre, corner), labels);
}

}  // namespace ionfront
