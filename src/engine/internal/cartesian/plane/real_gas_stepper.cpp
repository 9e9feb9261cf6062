// A step of real gas in the plane: its sweeps, and then the cells that they left in the dark.
#include <algorithm>

#include "../../base/threads.hpp"
#include "real_gas_lanes.hpp"

namespace ionfront {
namespace {

constexpr float faintest_bin_beam = 1e-6F;
constexpr int cells_for_thread = 4 * spare_lanes;
constexpr int least_threaded_pieces = 4;

class RealGasPlaneStepper final : public PlaneStepper {
 public:
  explicit RealGasPlaneStepper(const PlaneScene& scene) : scene_(scene), channels_{{}, faintest_bin_beam} {
    step_.scene = &scene;
    channels_.photons.resize(2 * scene.bins.size());
    for (std::size_t i = 0; i < scene.bins.size(); ++i) {
      step_.effects.push_back(effects_of(*scene.settings, scene.bins[i]));
      channels_.photons[photons_channel(i)] = scene.bins[i].share;
    }
  }

  void plan(Agenda& agenda, const PlaneStep& step, const PlaneState& from, PlaneState& to) override {
    step_.from = &from;
    step_.to = &to;
    step_.times = step;
    step_.optics = optics_along(scene_.grid.cell_width(), *scene_.settings, {step.duration()}, 0);
    to.ledger = from.ledger;
    to.light = from.light;
    if (step.after_death) {
      for (auto& slabs : to.light) std::fill(slabs.begin(), slabs.end(), nullptr);
    }
    plan_same_arrays(agenda, scene_, from, to);
    scene_.plan_fill(agenda, to.atoms, 0);
    for (int sweep = 0; sweep < step.sweeps; ++sweep) {
      agenda.then(1, [this, &agenda, sweep] {
        step_.sweep = sweep;
        plan_sweep(agenda, scene_, this_sweep());
      });
      agenda.then(1, [this] { forget_older_light(); });
    }
    agenda.then(1, [this] { ledgers_.assign(scene_.runs(), {}); });
    scene_.plan_pass(agenda, cost_of_cell() / 4, [this](std::size_t first, std::size_t end) {
      leave_real_gas_dark(step_, first, end, ledgers_[first / PlaneScene::cells_in_run]);
    });
    agenda.then(1, [this] { post(); });
  }

  double cost_per_cell() const override {
    return static_cast<double>(cost_of_cell()) * std::sqrt(static_cast<double>(scene_.stars.size()));
  }

 private:
  std::size_t cost_of_cell() const { return 20 + 3 * scene_.bins.size(); }

  PlaneSweep this_sweep() {
    const PlaneStep& step = step_.times;
    return {.time = step.start,
            .channels = channels_,
            .cost = cost_of_cell(),
            .visit = [this](const LitSlab& slab) { visit(slab); },
            .reversed = (step.index + step_.sweep) % 2 == 1,
            .ledger = step_.sweep + 1 == step.sweeps ? &step_.to->ledger : nullptr,
            .duration = step.duration()};
  }

  void visit(const LitSlab& slab) {
    CellRange lit;
    for (const Beams* beams : slab.beams) lit = joined(lit, beams->lit());
    lit.first -= lit.first % spare_lanes;

    std::shared_ptr<SlabLight> brought;
    if (slab.heading) {
      const std::size_t values = lit.size() * values_in_slab_light(scene_.bins.size());
      brought = std::make_shared<SlabLight>(SlabLight{step_.times.index, step_.sweep, step_.times.duration(),
                                                      lit.first, lit.end, std::vector<std::uint16_t>(values)});
      step_.to->light[static_cast<std::size_t>(*slab.heading)][slab.line] = brought;
    }
    const int pieces = (lit.size() + cells_for_thread - 1) / cells_for_thread;
    ledgers_.assign(pieces, {});
    const auto light_piece = [&](int piece) {
      const int first = lit.first + piece * cells_for_thread;
      light_real_gas(step_, slab, {first, std::min(first + cells_for_thread, lit.end)}, brought.get(),
                     ledgers_[piece]);
    };
    if (pieces >= least_threaded_pieces) {
      in_parallel(pieces, light_piece);
    } else {
      for (int piece = 0; piece < pieces; ++piece) light_piece(piece);
    }
    post();
  }

  /// In the slabs that this sweep's light did not reach.
  void forget_older_light() const {
    for (auto& slabs : step_.to->light) {
      for (auto& light : slabs) {
        if (light && (light->step != step_.times.index || light->sweep != step_.sweep)) light = nullptr;
      }
    }
  }

  void post() {
    for (const Ledger& ledger : ledgers_) step_.to->ledger += ledger;
  }

  const PlaneScene& scene_;
  Channels channels_;
  RealGasStep step_{};
  std::vector<Ledger> ledgers_;  // one for each job, so that threads cannot change the sum
};

}  // namespace

std::unique_ptr<PlaneStepper> real_gas_plane_stepper(const PlaneScene& scene) {
  return std::make_unique<RealGasPlaneStepper>(scene);
}

}  // namespace ionfront
