// Each lane walks out along its own ray at its own pace. A cell is tried whole, and if the front turns out to
// be in it the trial is undone and its halves are tried. So cells are fine wherever the front ends a step,
// however far it has come.
#include "sweep.hpp"

#include <algorithm>
#include <array>

#include "../sweeps/shell_optics.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/polar/adaptive/sweep.cpp"
#include <hwy/foreach_target.h>

#include "../sweeps/tile-inl.hpp"
#include "trials-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// What a step means for a cell, wherever it is.
class Placer {
 public:
  Placer(const Settings& settings, const Step& step)
      : settings_(settings),
        clock_(settings, step),
        // Diffuse light is counted in the same units, even once the source is dark.
        photons_(settings.diffuse ? settings.photon_rate * clock_.length() : clock_.photons()),
        width_(settings.grid.cell_width()),
        per_first_area_(1 / settings.grid.shell_area(0)),
        even_(!settings.finite_light_speed ||
              (step.index > 0 && !std::isfinite(step.now) && !settings.expansion)),
        at_source_(optics_of(settings, clock_.at(0), photons_)) {}

  const Optics& at_source() const { return at_source_; }
  double ray_photons() const { return photons_ / settings_.grid.rays(); }
  double share_at(double edge) const { return even_ ? 1 : clock_.share_reaching(edge * width_); }

  HWY_INLINE void place(const RayCell& cell, float last_share, std::size_t lane, Batch& batch) const {
    const Optics optics =
        even_ ? at_source_ : optics_of(settings_, clock_.at(cell.centre() * width_), photons_);
    const double area = settings_.grid.area_between(cell.inner, cell.outer);
    const auto [depth, exposure] = optics.through(area);
    batch.atoms[lane] = cell.contrast * cell.width() * static_cast<float>(area * per_first_area_);
    batch.share[lane] = static_cast<float>(share_at(cell.centre()));
    batch.delay[lane] = last_share - batch.share[lane];
    batch.depth[lane] = cell.contrast * cell.width() * depth;
    batch.exposure[lane] = exposure;
    batch.density_time[lane] = (reverts_at_first_order(settings_) ? 1 : cell.contrast) * optics.density_time;
    batch.density[lane] = cell.contrast * optics.density;
    batch.compton[lane] = optics.compton;
    batch.stretch[lane] = optics.stretch;
    batch.fractions[lane] = cell.fractions;
    batch.he_i[lane] = cell.he_i;
    batch.he_ii[lane] = cell.he_ii;
    batch.he_iii[lane] = cell.he_iii;
    batch.temperature[lane] = cell.temperature;
  }

  /// Adds what the cell has from its base cell, once it is placed.
  void lodge(const RayCell& cell, const Host& host, const State& state, std::size_t lane, Batch& batch) const {
    if (settings_.gas_motion) {
      const float thinning = host.ion_contrast(cell) / cell.contrast;
      batch.density_time[lane] *= thinning;
      batch.density[lane] *= thinning;
    }
    if (!settings_.diffuse) return;
    const Grid& grid = settings_.grid;
    const double portion = photons_ > 0 ? batch.share[lane] * clock_.length() / state.diffuse.delay : 0;
    batch.host_atoms[lane] = static_cast<float>(grid.shell_area(host.shell()) * per_first_area_);
    batch.per_beam[lane] =
        bounded_per_beam(ray_photons() / (settings_.density * grid.cell_volume(host.shell())));
    batch.offered[lane] = host.offered(static_cast<float>(std::min(portion, 1.0)));
    batch.capture_depth[lane] = host.capture_depth(cell);
    batch.split[lane] = cell.width() < 1 ? 1 : 0;
  }

 private:
  const Settings& settings_;
  StepClock clock_;
  double photons_;  // in a beam of 1 on every ray
  double width_;
  double per_first_area_;
  bool even_;  // the step is the same at every radius
  Optics at_source_;
};

HWY_INLINE RayCell outcome_of(const RayCell& cell, std::size_t lane, Batch& batch) {
  return {cell.inner,       cell.outer,        cell.contrast,      batch.fractions[lane],
          batch.he_i[lane], batch.he_ii[lane], batch.he_iii[lane], batch.temperature[lane]};
}

bool all_finished(const std::vector<RayWalk>& walks) {
  return std::all_of(walks.begin(), walks.end(), [](const RayWalk& walk) { return walk.finished(); });
}

/// Makes a bounded number of trials, and leaves the light in the cursor for the next call.
template <class Trials>
void walk_rays(const Settings& settings, const Placer& placer, const TrialStep& step, AdaptiveCursor& cursor,
               Trials& trials, State& state, Ledger& ledger) {
  std::vector<RayWalk>& walks = cursor.walks;
  std::vector<Host>& hosts = cursor.hosts;
  const bool changes_in_the_dark = settings.temperature_mode == TemperatureMode::evolving && settings.expansion;
  Batch batch;
  batch.he_i.set(all(1));
  batch.temperature.set(all(1));
  Row last_share;
  last_share.set(all(1));
  Row photons;  // about to enter each ray's next cell
  photons.set(hn::IfThenElseZero(step.lit, all(1)));
  // The cursor keeps those two rows as if they were one more beam.
  const std::size_t beams = trials.beam_count();
  if (!cursor.light.empty()) {
    for (std::size_t i = 0; i < beams; ++i) trials.beam(i) = load_beam(&cursor.light[i * floats_per_bin]);
    const Beam rows = load_beam(&cursor.light[beams * floats_per_bin]);
    photons.set(rows.photons);
    last_share.set(rows.rate);
  }

  for (std::size_t turn = 0; !all_finished(walks); ++turn) {
    if (turn > 256 / beams) {
      cursor.light.resize((beams + 1) * floats_per_bin);
      for (std::size_t i = 0; i < beams; ++i) store_beam(trials.beam(i), &cursor.light[i * floats_per_bin]);
      return store_beam({photons.get(), all(0), last_share.get()}, &cursor.light[beams * floats_per_bin]);
    }
    for (std::size_t lane = 0; lane < walks.size(); ++lane) {
      const RayWalk& walk = walks[lane];
      if (walk.finished()) continue;
      placer.place(walk.next(), last_share[lane], lane, batch);
      if (hosts.empty()) continue;
      hosts[lane].turn_to(settings, walk.next(), walk.ray(), state);
      placer.lodge(walk.next(), hosts[lane], state, lane, batch);
    }
    trials.attempt(batch);
    Row kept;
    for (std::size_t lane = 0; lane < walks.size(); ++lane) {
      RayWalk& walk = walks[lane];
      if (walk.finished()) continue;
      const RayCell cell = walk.next();
      const RayCell outcome = outcome_of(cell, lane, batch);
      const bool light_ends = photons[lane] > 0 && placer.share_at(cell.outer) == 0;
      if (!walk.accept_or_split({outcome, batch.dimming[lane], light_ends})) continue;
      if (!hosts.empty()) hosts[lane].pass(cell, outcome);
      if (settings.diffuse) hosts[lane].exchange(batch.used[lane], batch.given[lane], walk.ray(), state);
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

Ledger shine_on(const Settings& settings, const FrequencyBins& spectrum, const Step& step,
                AdaptiveCursor& cursor, State& state) {
  const Grid& grid = settings.grid;
  const std::size_t rays = cursor.walks.size();
  const StepClock clock(settings, step);
  const Placer placer(settings, step);
  const double age = clock.photons() > 0 ? 1 + step.start / clock.length() : 1;
  const TrialStep trial_step{settings.density * grid.cell_volume(0), placer.ray_photons(),
                             static_cast<float>(age), placer.at_source().cmb_temperature,
                             hn::FirstN(Lanes(), clock.photons() > 0 ? rays : 0)};
  Ledger ledger;
  if (cursor.light.empty()) ledger.emitted = static_cast<double>(rays) * (clock.photons() / grid.rays());
  if (couples_cells(settings)) cursor.hosts.resize(rays);
  if (is_plain_hydrogen(settings)) {
    PlainTrials trials(settings, trial_step, dither_of(step));
    walk_rays(settings, placer, trial_step, cursor, trials, state, ledger);
  } else {
    RealGasTrials trials(settings, spectrum, trial_step);
    walk_rays(settings, placer, trial_step, cursor, trials, state, ledger);
  }
  return ledger;
}

}  // namespace

Ledger sweep_adaptive(const Settings& settings, const FrequencyBins& spectrum, const Step& step,
                      const Field& contrast, int tile, AdaptiveCursor& cursor, State& state) {
  const int rays =
      std::min(rays_in_tile(settings.grid, tile) - cursor.rays_done, static_cast<int>(hn::Lanes(Lanes())));
  cursor.walks.reserve(static_cast<std::size_t>(rays));
  for (auto lane = static_cast<int>(cursor.walks.size()); lane < rays; ++lane) {
    cursor.walks.emplace_back(settings, contrast, tile * tile_width + cursor.rays_done + lane, state);
  }
  Ledger ledger;
  if (step.index > 0 || settings.finite_light_speed) {
    ledger = shine_on(settings, spectrum, step, cursor, state);
  } else {
    for (RayWalk& walk : cursor.walks) walk.skip_the_rest();
  }
  if (!all_finished(cursor.walks)) return ledger;
  for (RayWalk& walk : cursor.walks) walk.return_to(state);
  cursor = {cursor.rays_done + rays};
  return ledger;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweep_adaptive);

Ledger adaptive_sweep(const Settings& settings, const FrequencyBins& bins, const Step& step,
                      const Field& contrast, int tile, AdaptiveCursor& cursor, State& state) {
  return HWY_DYNAMIC_DISPATCH(sweep_adaptive)(settings, bins, step, contrast, tile, cursor, state);
}

}  // namespace ionfront
#endif
