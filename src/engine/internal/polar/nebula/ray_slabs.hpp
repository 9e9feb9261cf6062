// Turns a solution's cells into slabs.
#pragma once

#include <vector>

#include "../state/solution.hpp"
#include "slab.hpp"

namespace ionfront {

/// The shells from `first` up to `end` of one ray. Their slabs' cells are numbered from `first_cell`.
struct RaySpan {
  int ray = 0;
  int first = 0;
  int end = 0;
  std::size_t first_cell = 0;
};

class RaySlabs {
 public:
  enum class Wanted { all, those_with_electrons };

  /// Throws std::invalid_argument for another medium, which has no atoms.
  explicit RaySlabs(const Solution& solution);

  /// Adds a slab for each cell. Adaptive cells are cut at the base grid's edges.
  void gather(const RaySpan& span, Wanted wanted, std::vector<GasSlab>& slabs) const;

 private:
  struct Walk;
  void gather_base_cells(Walk& walk) const;
  void gather_own_cells(Walk& walk) const;

  const Solution& solution_;
  std::vector<double> photon_rates_;  // of the light passing each shell, over the square of the scale factor
};

}  // namespace ionfront
