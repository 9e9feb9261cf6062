// One pass of the stars' light over the gas. All the stars' beams with one heading move on together.
#pragma once

#include <functional>
#include <memory>

#include "../../model/ledger.hpp"
#include "wedge.hpp"

namespace ionfront {

/// A line of cells, and the beams that are entering it.
struct LitSlab {
  std::optional<Heading> heading;  // empty in an Approach
  int line;                        // a row, or sideways a column
  std::size_t first_cell;          // sideways, in arrays that have been transposed
  std::span<Beams* const> beams;

  bool sideways() const { return heading && is_sideways(*heading); }
};

/// An array of cells, with room for a transposed copy of the grid's, so that columns too can fill vectors.
struct TurnedCells {
  std::vector<float> rows;
  std::vector<float> columns;

  float* in(const LitSlab& slab) { return (slab.sideways() ? columns : rows).data() + slab.first_cell; }
};

struct PlaneSweep {
  double time;  // the stars that shine then take part
  Channels channels;
  std::size_t cost;                           // for each cell of each star's beams
  std::function<void(const LitSlab&)> visit;  // dims the beams
  bool reversed = false;                      // the order of the headings and of the stars
  std::vector<TurnedCells*> read{};           // these two have their rows up to date before and after
  std::vector<TurnedCells*> changed{};
  Ledger* ledger = nullptr;  // if given, it is told of the photons that no cell takes in `duration`
  double duration = 0;
};

void plan_sweep(Agenda& agenda, const PlaneScene& scene, PlaneSweep sweep);

}  // namespace ionfront
