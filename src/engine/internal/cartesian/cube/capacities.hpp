// What each cell can still absorb in a step, and the SIMD work on it.
#pragma once

#include <cstddef>
#include <span>

#include "cube_step.hpp"
#include "slab_table.hpp"

namespace ionfront {

/// A row of cells is one run of floats for each Member. Rows lie along x, or along y while the planes are
/// transposed, so that a slab's rows are contiguous whichever way it faces.
class Capacities {
 public:
  /// The kernel's Capacity, with its room in two parts so that faint light is not lost to rounding.
  enum Member { opacity, first_room, taken, balance, exposure, members };

  explicit Capacities(int side) : side_(side), values_(raw_floats(plane_stride() * side)) {}

  int side() const { return side_; }
  std::size_t member_stride() const { return side_ + lane_room; }
  std::size_t row_stride() const { return members * member_stride(); }
  std::size_t plane_stride() const { return side_ * row_stride() + lane_room; }  // off the cache's strides
  float* row(int y, int z) const { return &values_[z * plane_stride() + y * row_stride()]; }

 private:
  int side_;
  RawFloats values_;
};

/// The whole cube as a step begins.
struct CubeGas {
  const float* contrast;
  const CubeState* state;
  const CubeStep* step;
  double exposure_growth;  // expected, since the last step

  /// Beams count photons by the exposure that they would give in crossing a cell squarely.
  double beam_units_per_photon() const { return step->depth / step->atoms; }
};

/// Sums over cells, in cells of the mean density.
struct CellTally {
  double ionised = 0;
  double recombined = 0;
  double smoothed = 0;  // how much more is shown as ionised than is kept
  double shown_volume = 0;
  double shown_mass = 0;
};

void open_plane(const CubeGas& gas, int z, Capacities& cells);
void transpose_plane(int z, Capacities& cells);
CellTally settle_plane(const CubeGas& gas, int z, const Capacities& cells, CubeState& end, float* shown);

/// These two take photons in beam units, and return those that are left.
double leave_own_cell(const std::array<int, 3>& cell, double photons, Capacities& cells);
double cross_plane_evenly(int z, double photons, Capacities& cells);

/// One face of a source, or of several merged. Its apex is given in the face's own axes.
struct Pyramid {
  int depth;
  int row;
  int column;
  int map;        // which of the maps holds its beams
  float emitted;  // these two in beam units
  float left;
};

/// The photons in each beam of one slab, for several pyramids. It may be read a little beyond any row.
struct BeamMaps {
  int distance = 0;
  int pitch = 0;
  std::vector<float> values;

  int width() const { return 2 * distance + 1; }
  std::size_t stride() const { return static_cast<std::size_t>(width()) * pitch + lane_room; }
  std::size_t start_of(int map) const { return lane_room + map * stride(); }
};

/// The slabs at one distance, of pyramids that all face one way.
struct SlabCrossing {
  Capacities* cells;
  std::size_t depth_stride;
  std::size_t row_stride;
  int direction;  // ±1
  const SlabTable* table;
  const BeamMaps* before;
  BeamMaps* after;
};

/// A share of that work which touches no cell of another's: some pyramids, within a band of the cube's rows.
struct SlabJob {
  int first;
  int last;  // these two are one beyond
  int first_row;
  int last_row;
  float* left;  // is given the photons that go on, for each pyramid
  double discarded = 0;
};

/// The beams of the pyramid at each index go to the map of that index.
void cross_slabs(const SlabCrossing& crossing, std::span<const Pyramid> pyramids, SlabJob& job);

}  // namespace ionfront
