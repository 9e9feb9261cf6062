// One star's beams, which move through the gas a slab of cells at a time. Lengths are in cell widths.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "plane_scene.hpp"

namespace ionfront {

struct CellRange {
  int first = 0;
  int end = 0;

  bool empty() const { return end <= first; }
  int size() const { return std::max(end - first, 0); }
};

inline CellRange joined(CellRange a, CellRange b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  return {std::min(a.first, b.first), std::max(a.end, b.end)};
}

/// What beams carry. Each channel holds the share of some light that survives.
struct Channels {
  std::vector<double> photons;  // each channel's share of the star's, for the ledger
  float faintest;               // a beam ends when less than this survives
};

/// Each array has a value for each cell of the slab at hand. Channels are 0 outside lit(), and the rest finite.
class Beams {
 public:
  enum Row : std::size_t {
    dilution,  // 1/r², for a cell wholly in the beams
    cover,     // the share of the cell that is
    path,
    angle,  // in turns
    per_angle,
    edge,  // the angle to the cell's lower edge; the rest are for that edge too
    last_edge,
    lean,      // from the middle of a beam to that of the part which has swung through the edge, in beams
    crossing,  // the light that has passed up through it since the last slab
    row_count
  };
  using Rows = std::array<float*, row_count>;

  Beams(const Beams&) = delete;
  Beams(Beams&&) = default;

  const PlaneStar& star() const { return *star_; }
  CellRange lit() const { return lit_; }
  const Rows& rows() { return rows_; }
  float* row(Row which) { return rows_[which]; }
  float* channel(std::size_t which) { return &values_[(row_count + which) * stride_ + margin]; }
  const float* channel(std::size_t which) const { return &values_[(row_count + which) * stride_ + margin]; }

  /// Makes this slab's edges the last slab's.
  void keep_edges() { std::swap(rows_[edge], rows_[last_edge]); }

 protected:
  static constexpr int margin = 2 * spare_lanes;

  Beams(const PlaneStar& star, int cells, std::size_t channels);

  CellRange lit_;

 private:
  const PlaneStar* star_;
  std::size_t stride_;
  std::vector<float> values_;
  Rows rows_{};
};

/// Along the rays of a star's Approach.
class Fan : public Beams {
 public:
  Fan(const PlaneStar& star, const Approach& approach, std::size_t channels);

  /// Returns the shell's first cell.
  std::size_t enter(int shell);

  /// What is left of a channel in a direction, once every shell has been crossed.
  float arriving(std::size_t which, double x, double y) const;

 private:
  const Approach* approach_;
};

}  // namespace ionfront
