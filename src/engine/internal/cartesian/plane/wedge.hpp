// The beams that cross the grid from one star, row by row or column by column.
#pragma once

#include "beams.hpp"

namespace ionfront {

enum class Heading { up, down, right, left };

inline bool is_sideways(Heading heading) { return heading == Heading::right || heading == Heading::left; }

/// The row, or sideways the column, that light with this heading comes to after crossing `slab` others.
inline int line_of(Heading heading, int slab, int side) {
  return heading == Heading::up || heading == Heading::right ? slab : side - 1 - slab;
}

/// The quarter of a star's light that lies within 45° of one heading. Each cell of a slab owns the directions
/// that pass through it halfway across, so the beams are cut afresh at every slab.
class Wedge : public Beams {
 public:
  /// `fan` is null for a star on the grid.
  Wedge(const PlaneStar& star, const Fan* fan, Heading heading, int side, const Channels& channels);

  /// Takes each slab in turn, from 0, and returns whether any light enters it.
  bool enter(int slab) { return !spent_ && slab + 1 - along_ > thinnest_slab && cross_into(slab); }

  /// These two are shares of all the star's photons. The first is complete after the last slab.
  double escaped();
  double discarded() const { return discarded_; }

 private:
  static constexpr double thinnest_slab = 1e-6;

  bool cross_into(int slab);
  float arriving(std::size_t which, double across, double depth) const;
  void aim(double near, double far, CellRange cells);
  void begin(CellRange cells, double depth, bool holds_star);
  void carry_on(CellRange cells, double depth);

  const Fan* fan_;
  const Channels* channels_;
  Heading heading_;
  int side_;
  double along_;                       // the star's place, from where the first slab begins
  double across_;                      // and from where each slab begins
  std::vector<CellRange> alive_;       // for each channel; empty until the first slab
  std::array<int, 2> part_covered_{};  // the cells at the wedge's sides
  bool spent_ = false;
  double escaped_ = 0;
  double discarded_ = 0;
};

}  // namespace ionfront
