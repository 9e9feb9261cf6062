#include "app/lessons/measures.hpp"

namespace ionfront {

Measurements stars_measurements(const Experiment& experiment, double azimuth) {
  const Picture& picture = *experiment.run().picture();
  const SquareSolution& solution = *picture.square;
  const PlacedStar& first = experiment.settings().stars.front();
  const SquareGrid& grid = solution.grid;
  Measurements all;
  all["time"] = solution.time;
  all["bubbles"] = picture.bubbles.count;
  all["ray_front"] = front_distance(solution, {first.x, first.y, azimuth}, Crossing::first).value_or(0);
  for (const Feature& feature : experiment.settings().features) {
    const auto* cloud = std::get_if<Cloud>(&feature);
    if (cloud == nullptr) continue;
    const Point shadow =
        towards(std::atan2(cloud->centre.y - first.y, cloud->centre.x - first.x), 3 * cloud->size);
    all["share_behind_cloud"] = solution.ionised_fraction(
        grid.index(grid.cell_at(cloud->centre.x + shadow.x), grid.cell_at(cloud->centre.y + shadow.y)));
  }
  return all;
}

}  // namespace ionfront
