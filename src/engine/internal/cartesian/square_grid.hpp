// Square cells around the origin: one plane of them, or a cube. x runs fastest, then y, then z.
#pragma once

#include <algorithm>
#include <cstddef>

#include "../model/settings.hpp"

namespace ionfront {

struct SquareGrid {
  double half_width = 1;  // cm; for the universe, comoving to today
  int side = 2;
  int planes = 1;

  bool operator==(const SquareGrid&) const = default;

  std::size_t cells_in_plane() const { return static_cast<std::size_t>(side) * static_cast<std::size_t>(side); }
  std::size_t cells() const { return cells_in_plane() * static_cast<std::size_t>(planes); }
  double cell_width() const { return 2 * half_width / side; }

  /// These two serve every axis. A place beyond the edge is given the last cell.
  double centre(int cell) const { return (cell + 0.5) * cell_width() - half_width; }
  int cell_at(double place) const {
    return static_cast<int>(std::clamp((place + half_width) / cell_width(), 0.0, side - 1.0));
  }

  bool holds(double x, double y) const { return std::abs(x) <= half_width && std::abs(y) <= half_width; }

  std::size_t index(int column, int row, int plane = 0) const {
    return static_cast<std::size_t>(plane) * cells_in_plane() +
           static_cast<std::size_t>(row) * static_cast<std::size_t>(side) + static_cast<std::size_t>(column);
  }
};

/// For settings with stars or a universe.
inline SquareGrid square_grid_of(const Settings& settings) {
  const Universe& universe = settings.universe;
  if (universe.enabled) return {universe.size / 2, universe.cells, universe.cells};
  return {settings.grid.radius, 2 * settings.grid.radial, 1};
}

}  // namespace ionfront
