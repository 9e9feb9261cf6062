// The geometry of a wedge's beams, a vector of cells at a time.
#pragma once

#include "beams.hpp"

namespace ionfront {

/// A slab as a star sees it, in cell widths.
struct SlabView {
  double across;      // the star's place along the slab
  double depth;       // to the slab's middle
  double thickness;   // 1, unless it holds the star
  double brightness;  // the dilution straight ahead
  double steepest;    // the greatest slope that a cell's middle is taken to have
  double slope;       // of the direction that angles are measured from
};

/// Fills in all the geometry of these cells but their cover. They may reach one cell beyond the last slab's, on
/// either side.
void aim_beams(const SlabView& slab, CellRange cells, Beams& beams);

/// In turns, times the surviving share.
struct Recut {
  double below = 0;  // what moved up through the lowest edge, and through the highest
  double above = 0;
  double discarded = 0;
};

/// Where a star beside the grid shines in.
struct Inlet {
  int edge = -1;
  float share = 0;
};

/// Deals one channel of the last slab's beams out among this slab's, conserving its photons.
Recut recut_beams(CellRange cells, Inlet inlet, float faintest, float* shares, Beams& beams);

/// Writes `count` rows of a square, from `first`, as the columns of another.
void transpose_rows(const float* from, float* to, int side, int first, int count);

/// Cells in steady light, with one array for each absorber that the gas has.
struct LitCells {
  std::array<const float*, 3> columns;  // /cm² across one width, in the unit of the cross-sections below
  std::size_t absorbers;
  float* flux;
  float* ionisation;
};

struct BinOptics {
  std::array<float, 3> cross_section;
  float share;       // of the star's photons
  float ionisation;  // of one hydrogen atom in unit flux of that light
};

/// Adds the mean light in each cell of a slab, and dims the beams, which have a channel for each bin.
void shine_through(const LitCells& cells, std::span<const BinOptics> bins, float brightness, Beams& beams);

}  // namespace ionfront
