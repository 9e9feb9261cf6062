// A step of plain hydrogen in the plane: each sweep opens the cells, and lets every beam draw on them.
#include <algorithm>

#include "hydrogen_lanes.hpp"

namespace ionfront {
namespace {

constexpr double share_of_last_step = 0.97;  // of its exposure, that a step expects
constexpr float faintest_line_beam = 1e-4F;

// These keep the kernel within a float's range. Gas is at rest after far fewer recombination times, and a
// smaller cross-section in so opaque a cell loses no photon.
constexpr double most_recombinations = 1e7;
constexpr double greatest_room = 1e15;

class HydrogenPlaneStepper final : public PlaneStepper {
 public:
  explicit HydrogenPlaneStepper(const PlaneScene& scene) : scene_(scene) {}

  void plan(Agenda& agenda, const PlaneStep& step, const PlaneState& from, PlaneState& to) override {
    for (std::vector<float>* values :
         {&cells_.opacity.rows, &cells_.room.rows, &cells_.balance.rows, &cells_.exposure.rows,
          &cells_.unlit_exposure, &cells_.expected, &cells_.absorbed.rows}) {
      if (values->empty()) scene_.plan_fill(agenda, *values, 0);
    }
    plan_same_arrays(agenda, scene_, from, to);
    set_up(step, from, to);
    for (int sweep = 0; sweep < step.sweeps; ++sweep) {
      scene_.plan_pass(agenda, 1, [this, sweep](std::size_t first, std::size_t end) {
        open_cells(step_, sweep == 0, first, end);
      });
      agenda.then(1, [this, &agenda, step, sweep] { plan_sweep(agenda, scene_, sweep_of(step, sweep)); });
    }
    settled_.assign(scene_.runs(), {});
    scene_.plan_pass(agenda, 2, [this](std::size_t first, std::size_t end) {
      settled_[first / PlaneScene::cells_in_run] = settle_cells(step_, first, end);
    });
    agenda.then(1, [this, &to, unit = scene_.atoms_in_cube()] {
      for (const SettledAtoms& atoms : settled_) {
        to.ledger.ionised += unit * atoms.ionised;
        to.ledger.recombined += unit * atoms.recombined;
      }
    });
  }

  double cost_per_cell() const override { return 2 + 0.5 * static_cast<double>(scene_.stars.size()); }

 private:
  void set_up(const PlaneStep& step, const PlaneState& from, PlaneState& to) {
    const Settings& settings = *scene_.settings;
    const double recombination = std::min(step.duration() / recombination_time(settings), most_recombinations);
    const double duration = std::min(step.duration(), most_recombinations * recombination_time(settings));
    const double column = settings.density * scene_.grid.cell_width();
    const double densest = scene_.greatest_contrast;
    const double most_atoms = column * densest * scene_.longest_path * (1 + recombination * densest);
    const double cross_section = std::min(line_cross_section(settings), greatest_room / most_atoms);

    to.ledger = from.ledger;
    to.exposure_time = duration;
    const bool guided = from.exposure_time > 0 && !step.after_death;
    exposure_per_flux_ = cross_section * duration;
    step_ = {
        scene_.gas.data(),
        &from,
        &to,
        &cells_,
        static_cast<float>(cross_section * column),
        static_cast<float>(recombination),
        guided ? static_cast<float>(std::min(share_of_last_step * duration / from.exposure_time, 1e15)) : 0,
        step.for_show,
        static_cast<float>(step.duration() / duration)};
  }

  PlaneSweep sweep_of(const PlaneStep& step, int index) {
    const bool last = index + 1 == step.sweeps;
    const double counted_time = last ? step.duration() / scene_.atoms_in_cube() : 0;
    const auto visit = [this, counted_time](const LitSlab& slab) {
      for (Beams* beams : slab.beams) {
        draw_on_cells(cells_, slab, held_in_float(exposure_per_flux_ * scene_.flux_nearby(beams->star())),
                      held_in_float(counted_time * beams->star().photon_rate), *beams);
      }
    };
    PlaneSweep sweep{.time = step.start,
                     .channels = {{1.0}, faintest_line_beam},
                     .cost = 1,
                     .visit = visit,
                     .reversed = (step.index + index) % 2 == 1,
                     .read = {&cells_.opacity, &cells_.balance},
                     .changed = {&cells_.room, &cells_.exposure},
                     .ledger = last ? &step_.to->ledger : nullptr,
                     .duration = step.duration()};
    if (last) sweep.changed.push_back(&cells_.absorbed);
    return sweep;
  }

  const PlaneScene& scene_;
  PlaneCapacities cells_;
  HydrogenStep step_{};
  double exposure_per_flux_ = 0;
  std::vector<SettledAtoms> settled_;  // for each run of cells, so that threads cannot change the sum
};

}  // namespace

std::unique_ptr<PlaneStepper> hydrogen_plane_stepper(const PlaneScene& scene) {
  return std::make_unique<HydrogenPlaneStepper>(scene);
}

}  // namespace ionfront
