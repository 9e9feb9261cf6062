// Plain hydrogen in the plane, a vector of cells at a time.
#pragma once

#include "plane_state.hpp"
#include "plane_sweep.hpp"

namespace ionfront {

/// The kernel's Capacity for every cell.
struct PlaneCapacities {
  TurnedCells opacity;
  TurnedCells room;
  TurnedCells balance;
  TurnedCells exposure;
  std::vector<float> unlit_exposure;  // what that was before the sweep
  std::vector<float> expected;
  TurnedCells absorbed;  // photons of the stars' whole spheres, in PlaneScene::atoms_in_cube()
};

/// One step, for gas of contrast 1.
struct HydrogenStep {
  const float* gas;
  const PlaneState* from;
  PlaneState* to;
  PlaneCapacities* capacities;
  float depth;
  float recombination;
  float carried_over;  // the share of the last step's exposure to expect
  bool for_show;
  float repeats;  // the step stands for this many like it
};

/// Before a sweep. A later one expects about the light that the last one found.
void open_cells(const HydrogenStep& step, bool first_sweep, std::size_t first, std::size_t end);

/// `exposure` is the star's at one cell's width. Its `photons` are 0 in a sweep that keeps no accounts.
void draw_on_cells(PlaneCapacities& capacities, const LitSlab& slab, float exposure, float photons,
                   Beams& beams);

/// In PlaneScene::atoms_in_cube().
struct SettledAtoms {
  double ionised = 0;
  double recombined = 0;
};

SettledAtoms settle_cells(const HydrogenStep& step, std::size_t first, std::size_t end);

}  // namespace ionfront
