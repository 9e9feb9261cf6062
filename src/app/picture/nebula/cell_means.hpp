// A solution's cells gathered into a Volume's, which are fewer if the GPU needs that. Sums over volume are
// kept.
#pragma once

#include <span>
#include <vector>

#include "engine/simulation.hpp"

namespace ionfront {

/// With at most `side` cells each way.
Grid grid_within(Grid grid, int side);

class CellMeans {
 public:
  CellMeans(const Grid& from, int side, std::size_t channels);

  const Grid& grid() const { return to_; }

  /// `values` are laid out as Field::tile().
  void add_tile(int tile, std::size_t channel, const float* values);

  /// Shell by shell, with each one's channels together. Every tile must have been added.
  std::span<float> rays(int first, int count = 1);

 private:
  /// The two cells that one of the solution's can touch, and the share of each that it fills.
  struct Overlap {
    std::array<int, 2> cells;
    std::array<float, 2> shares;
  };
  static std::vector<Overlap> overlaps(int from, int to, Axis axis);

  Grid from_;
  Grid to_;
  std::size_t channels_;
  std::array<std::vector<Overlap>, 3> overlaps_;  // along each Axis
  std::vector<float> means_;
};

}  // namespace ionfront
