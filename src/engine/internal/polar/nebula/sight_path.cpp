#include "sight_path.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront {

std::vector<CrossedCell> cells_crossed(const Grid& grid, Vector3 through, Vector3 towards) {
  const Vector3 nearest = through - dot(through, towards) * towards;
  const double miss = length(nearest);
  if (!(miss < grid.radius)) return {};
  const auto half_chord = [&](int edge) {
    const double radius = edge * grid.cell_width();
    return radius > miss ? std::sqrt((radius - miss) * (radius + miss)) : 0;
  };
  const double pieces_per_radian =
      grid.rays() > 1 ? 4 * std::max(grid.azimuthal / (2 * pi), grid.polar / 2.0) : 0;

  std::vector<CrossedCell> cells;
  // `from` and `to` are measured towards the viewer, from the point nearest the star.
  const auto cross_shell = [&](int shell, double from, double to) {
    const double turn = std::atan2(from, miss) - std::atan2(to, miss);
    const int pieces = 1 + static_cast<int>(turn * pieces_per_radian);
    for (int piece = 0; piece < pieces; ++piece) {
      const Vector3 place = nearest + std::lerp(from, to, (piece + 0.5) / pieces) * towards;
      const int ray =
          grid.nearest_ray(std::atan2(place.y, place.x), std::atan2(place.z, std::hypot(place.x, place.y)));
      if (cells.empty() || cells.back().ray != ray || cells.back().shell != shell)
        cells.push_back({ray, shell});
      cells.back().length += (from - to) / pieces;
    }
  };
  const int innermost = grid.shell_at(miss);
  for (int shell = grid.radial - 1; shell >= innermost; --shell)
    cross_shell(shell, half_chord(shell + 1), half_chord(shell));
  for (int shell = innermost; shell < grid.radial; ++shell)
    cross_shell(shell, -half_chord(shell), -half_chord(shell + 1));
  return cells;
}

}  // namespace ionfront
