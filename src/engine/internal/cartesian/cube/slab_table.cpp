#include "slab_table.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

/// Between two of a SolidAngles' edges.
struct EdgePair {
  int low;
  int high;
};

/// On the positive side of an axis, the edges of this slab's beams alternate with those of the slab before.
class SolidAngles {
 public:
  explicit SolidAngles(int distance) : count_(2 * distance + 4), corners_(count_ * count_) {
    std::vector<double> edges(2, -0.5 / distance);
    for (int beam = 1; beam <= distance; ++beam) {
      edges.push_back((beam - 0.5) / distance);
      edges.push_back(beam == distance ? 1 : (beam - 0.5) / (distance - 1));
    }
    edges.push_back(1);
    edges.push_back(-edges[3]);
    for (int a = 0; a < count_; ++a) {
      for (int b = 0; b <= a; ++b) {
        const double u = edges[a];
        const double v = edges[b];
        corners_[a * count_ + b] = corners_[b * count_ + a] = std::atan(u * v / std::sqrt(1 + u * u + v * v));
      }
    }
  }

  /// Of the earlier beam (i, j), less 1 where `inner`, the share that falls in this slab's beam (i, j).
  double share(int i, bool inner_i, int j, bool inner_j) const {
    const double part = within(overlap(i, inner_i), overlap(j, inner_j));
    return part / within(earlier(inner_i ? i - 1 : i), earlier(inner_j ? j - 1 : j));
  }

 private:
  static EdgePair overlap(int beam, bool inner) {
    return inner ? EdgePair{2 * beam, 2 * beam + 1} : EdgePair{2 * beam + 1, 2 * beam + 2};
  }
  EdgePair earlier(int beam) const { return {beam == 0 ? count_ - 1 : 2 * beam + 1, 2 * beam + 3}; }

  double within(EdgePair u, EdgePair v) const {
    const double* low = &corners_[v.low * count_];
    const double* high = &corners_[v.high * count_];
    return (high[u.high] - high[u.low]) - (low[u.high] - low[u.low]);
  }

  int count_;
  std::vector<double> corners_;
};

}  // namespace

SlabTable::SlabTable(int distance) {
  const int width = 2 * distance + 1;
  paths.assign((distance + 1) * width + lane_room, 1);
  shares.assign((distance + 1) * width * parents + lane_room, 0);
  const SolidAngles angles(distance);
  const auto exists = [&](int beam, bool inner) { return inner ? beam > 0 : beam < distance; };
  for (int j = 0; j <= distance; ++j) {
    float* path = &paths[j * width + distance];
    for (int i = 0; i <= distance; ++i) {
      path[i] = path[-i] =
          std::sqrt(1 + static_cast<float>(i * i + j * j) / static_cast<float>(distance * distance));
    }
    for (int parent = 0; parent < parents; ++parent) {
      const bool inner_i = parent == inner_column || parent == inner_both;
      const bool inner_j = parent == inner_row || parent == inner_both;
      if (!exists(j, inner_j)) continue;
      float* share = &shares[(j * parents + parent) * width + distance];
      for (int i = 0; i <= distance; ++i) {
        if (exists(i, inner_i)) share[i] = share[-i] = static_cast<float>(angles.share(i, inner_i, j, inner_j));
      }
    }
  }
}

}  // namespace ionfront
