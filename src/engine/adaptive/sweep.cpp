// Each lane walks out along its own ray at its own pace. A cell is tried whole, and if the front turns out to
// be in it the trial is undone and its halves are tried. So cells are fine wherever the front ends a step,
// however far it has come.
#include "sweep.hpp"

#include <algorithm>
#include <array>

#include "../real_gas/optics.hpp"
#include "mesh.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/adaptive/sweep.cpp"
#include <hwy/foreach_target.h>

#include "trials-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

using Walks = std::span<RayWalk>;

/// What a step means for a cell, wherever it is.
class Placer {
 public:
  Placer(const Settings& settings, const Step& step)
      : settings_(settings),
        clock_(settings, step),
        width_(settings.grid.cell_width()),
        per_first_area_(1 / settings.grid.shell_area(0)),
        even_(!settings.finite_light_speed ||
              (step.index > 0 && !std::isfinite(step.now) && !settings.expansion)),
        at_source_(optics_of(settings, clock_.at(0), clock_.photons())) {}

  const Optics& at_source() const { return at_source_; }
  double share_at(double edge) const { return even_ ? 1 : clock_.share_reaching(edge * width_); }

  HWY_INLINE void place(const RayCell& cell, float last_share, std::size_t lane, Batch& batch) const {
    const Optics optics =
        even_ ? at_source_ : optics_of(settings_, clock_.at(cell.centre() * width_), clock_.photons());
    const double area = settings_.grid.area_between(cell.inner, cell.outer);
    const auto [depth, exposure] = optics.through(area);
    batch.atoms[lane] = cell.contrast * cell.width() * static_cast<float>(area * per_first_area_);
    batch.share[lane] = static_cast<float>(share_at(cell.centre()));
    batch.delay[lane] = last_share - batch.share[lane];
    batch.depth[lane] = cell.contrast * cell.width() * depth;
    batch.exposure[lane] = exposure;
    batch.density_time[lane] = (reverts_at_first_order(settings_) ? 1 : cell.contrast) * optics.density_time;
    batch.compton[lane] = optics.compton;
    batch.stretch[lane] = optics.stretch;
    batch.fractions[lane] = cell.fractions;
    batch.he_i[lane] = cell.he_i;
    batch.he_ii[lane] = cell.he_ii;
    batch.he_iii[lane] = cell.he_iii;
    batch.temperature[lane] = cell.temperature;
  }

 private:
  const Settings& settings_;
  StepClock clock_;
  double width_;
  double per_first_area_;
  bool even_;  // the step is the same at every radius
  Optics at_source_;
};

HWY_INLINE RayCell outcome_of(const RayCell& cell, std::size_t lane, Batch& batch) {
  return {cell.inner,       cell.outer,        cell.contrast,      batch.fractions[lane],
          batch.he_i[lane], batch.he_ii[lane], batch.he_iii[lane], batch.temperature[lane]};
}

template <class Trials>
void walk_rays(const Settings& settings, const Placer& placer, const TrialStep& step, Walks walks,
               Trials& trials, Ledger& ledger) {
  const bool changes_in_the_dark = settings.temperature_mode == TemperatureMode::evolving && settings.expansion;
  Batch batch;
  batch.he_i.set(all(1));
  batch.temperature.set(all(1));
  Row last_share;
  last_share.set(all(1));
  Row photons;  // about to enter each ray's next cell
  photons.set(hn::IfThenElseZero(step.lit, all(1)));
  while (!std::all_of(walks.begin(), walks.end(), [](const RayWalk& walk) { return walk.finished(); })) {
    for (std::size_t lane = 0; lane < walks.size(); ++lane) {
      if (!walks[lane].finished()) placer.place(walks[lane].next(), last_share[lane], lane, batch);
    }
    trials.attempt(batch);
    Row kept;
    for (std::size_t lane = 0; lane < walks.size(); ++lane) {
      RayWalk& walk = walks[lane];
      if (walk.finished()) continue;
      const RayCell& cell = walk.next();
      const bool light_ends = photons[lane] > 0 && placer.share_at(cell.outer) == 0;
      if (!walk.accept_or_split({outcome_of(cell, lane, batch), batch.dimming[lane], light_ends})) continue;
      kept[lane] = 1;
      last_share[lane] = batch.share[lane];
      photons[lane] = batch.photons[lane];
      if (walk.finished() || photons[lane] > 0) continue;
      if (last_share[lane] == 0 || !(changes_in_the_dark || walk.ions_ahead())) walk.skip_the_rest();
    }
    trials.settle(batch, kept.get() > all(0), ledger);
  }

  // Light past the last cell's centre has left the gas, but some has yet to cross the grid's edge.
  const Vec left_grid = all(static_cast<float>(placer.share_at(settings.grid.radial)));
  const Vec delay = positive(last_share.get() - left_grid);
  ledger.in_flight += step.ray_photons * total(trials.take_last(delay, left_grid == all(0)));
  ledger.escaped += step.ray_photons * total(trials.take_last(delay, hn::Not(no_lanes())));
}

}  // namespace

Ledger sweep_adaptive(const Settings& settings, const FrequencyBins& spectrum, const Step& step,
                      const Field& contrast, SweepCursor& cursor, State& state) {
  const Grid& grid = settings.grid;
  const int rays =
      std::min(rays_in_tile(grid, cursor.tile) - cursor.lane, static_cast<int>(hn::Lanes(Lanes())));
  const Mask in_use = lanes_in_use(grid, cursor.tile, cursor.lane);
  std::array<RayWalk, hn::MaxLanes(Lanes())> all_walks;
  const Walks walks(all_walks.data(), static_cast<std::size_t>(rays));
  for (RayWalk& walk : walks)
    walk = RayWalk(settings, contrast, cursor.tile * tile_width + cursor.lane++, state);
  if (cursor.lane == rays_in_tile(grid, cursor.tile)) cursor = {cursor.tile, grid.radial};

  Ledger ledger;
  if (step.index == 0 && !settings.finite_light_speed) {
    for (RayWalk& walk : walks) walk.skip_the_rest();
    return ledger;
  }
  const StepClock clock(settings, step);
  const Placer placer(settings, step);
  const double age = clock.photons() > 0 ? 1 + step.start / clock.length() : 1;
  const TrialStep trial_step{settings.density * grid.cell_volume(0), clock.photons() / grid.rays(),
                             static_cast<float>(age), placer.at_source().cmb_temperature,
                             hn::And(in_use, all(clock.photons() > 0 ? 1 : 0) > all(0))};
  ledger.emitted = rays * trial_step.ray_photons;
  if (is_plain_hydrogen(settings)) {
    PlainTrials trials(settings, trial_step, dither_of(step));
    walk_rays(settings, placer, trial_step, walks, trials, ledger);
  } else {
    RealGasTrials trials(settings, spectrum, trial_step);
    walk_rays(settings, placer, trial_step, walks, trials, ledger);
  }
  return ledger;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweep_adaptive);

Ledger adaptive_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, SweepCursor& cursor, State& state) {
  return HWY_DYNAMIC_DISPATCH(sweep_adaptive)(settings, bins, step, contrast, cursor, state);
}

}  // namespace ionfront
#endif
