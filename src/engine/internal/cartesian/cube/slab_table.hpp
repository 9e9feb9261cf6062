// A source shines through six pyramids, slab by slab. In the slab at distance k, cell (i, j) holds the beam
// of directions ((i ± ½)/k, (j ± ½)/k), clipped to ±1. Up to four beams of the slab before overlap it.
#pragma once

#include <vector>

namespace ionfront {

/// No vector has more lanes. Arrays that are read a vector at a time run on by this much.
inline constexpr int lane_room = 16;

/// Its rows are |j| from 0 to k, and its columns i from −k to k.
struct SlabTable {
  /// Which beam of the slab before: the one with the same i and j, or one nearer the axis.
  enum Parent { same, inner_column, inner_row, inner_both, parents };

  SlabTable() = default;
  explicit SlabTable(int distance);

  std::vector<float> paths;   // in cell widths
  std::vector<float> shares;  // of each parent's photons, by solid angle; for each row, parent by parent
};

}  // namespace ionfront
