#include "app/lessons/measures.hpp"

namespace ionfront {

Measurements stars_measurements(const Experiment& experiment, double azimuth) {
  const Picture& picture = *experiment.run().picture();
  const SquareSolution& solution = *picture.square;
  const PlacedStar& first = experiment.settings().stars.front();
  const Point probe = experiment.probe_place(picture);
  const SquareGrid& grid = solution.grid;
  Measurements all;
  all["time"] = solution.time;
  all["bubbles"] = picture.bubbles.count;
  all["ray_front"] = front_distance(solution, {first.x, first.y, azimuth}, Crossing::first).value_or(0);
  all["share_at_probe"] = solution.ionised_fraction(grid.index(grid.cell_at(probe.x), grid.cell_at(probe.y)));
  return all;
}

}  // namespace ionfront
