// Turns a state into a solution, with the light that is then passing through its gas.
#pragma once

#include "../square_solution.hpp"
#include "beam_lanes.hpp"
#include "plane_state.hpp"
#include "plane_sweep.hpp"

namespace ionfront {

class PlanePublisher {
 public:
  explicit PlanePublisher(const PlaneScene& scene);

  /// For the stars that shine at `solution.time`.
  void plan(Agenda& agenda, const PlaneState& state, SquareSolution& solution);

 private:
  void find_columns(const PlaneState& state, std::size_t first, std::size_t end);
  void shine(const LitSlab& slab);

  const PlaneScene& scene_;
  std::size_t absorbers_;
  std::vector<BinOptics> bins_;
  std::array<TurnedCells, 3> columns_;
  TurnedCells flux_;
  TurnedCells ionisation_;
};

}  // namespace ionfront
