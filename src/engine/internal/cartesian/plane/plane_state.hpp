// The gas of a run in the plane between two steps, and what takes it through one.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "../../model/ledger.hpp"
#include "plane_scene.hpp"
#include "plane_schedule.hpp"

namespace ionfront {

/// The light that one heading brought to a slab of real gas.
struct SlabLight {
  std::int64_t step;
  int sweep;
  double duration;  // s
  int first;        // cell
  int end;
  std::vector<std::uint16_t> values;  // the leading bits of floats, cell by cell
};

/// Each array has a value for each of the scene's cells, or is empty if the run lacks it.
struct PlaneState {
  std::vector<float> fractions;  // hydrogen's, as pack_fractions() gives them
  std::vector<float> he_i;
  std::vector<float> he_ii;
  std::vector<float> he_iii;
  std::vector<float> temperature;

  /// How many nuclei of the stars' spheres each cell stands for in the ledger, in PlaneScene::atoms_in_cube().
  std::vector<float> atoms;
  Ledger ledger;

  // Plain hydrogen alone has these.
  std::vector<float> shown;     // in place of `fractions`, after a step that was for show
  std::vector<float> exposure;  // over the last step
  double exposure_time = 0;     // s

  /// Real gas alone has this, for each Heading and line. States share the slabs that they agree on.
  std::array<std::vector<std::shared_ptr<const SlabLight>>, 4> light;
};

class PlaneStepper {
 public:
  virtual ~PlaneStepper() = default;

  /// `to` is overwritten, and both states must stay where they are until the work is done.
  virtual void plan(Agenda& agenda, const PlaneStep& step, const PlaneState& from, PlaneState& to) = 0;

  /// About what one sweep costs for each of the grid's cells, in an Agenda's units.
  virtual double cost_per_cell() const = 0;
};

/// The scene must outlive it.
std::unique_ptr<PlaneStepper> hydrogen_plane_stepper(const PlaneScene& scene);
std::unique_ptr<PlaneStepper> real_gas_plane_stepper(const PlaneScene& scene);

void plan_initial_state(Agenda& agenda, const PlaneScene& scene, PlaneState& state);

/// Gives `to` each array that `from` has, with values that mean nothing.
void plan_same_arrays(Agenda& agenda, const PlaneScene& scene, const PlaneState& from, PlaneState& to);

}  // namespace ionfront
