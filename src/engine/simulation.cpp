#include "simulation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

#include "conservative/sweep.hpp"
#include "light_travel.hpp"
#include "paper_sweep.hpp"

namespace ionfront {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

// A time this close to the end of a step, relatively, is that end.
constexpr double rounding = 1e-13;

Field uniform(const Grid& grid, double value) {
  Field field(grid);
  field.fill(static_cast<float>(value));
  return field;
}

State initial_state(const Settings& settings) {
  const Grid& grid = settings.grid;
  const double ionised = settings.initial_ionised_fraction;
  State state;
  state.fractions = Field(grid);
  state.reach.assign(static_cast<std::size_t>(tile_count(grid)), ionised > 0 ? grid.radial : 0);
  if (settings.scheme == Scheme::paper) state.paper_ionised.assign(grid.cells(), ionised);
  for (int ray = 0; ionised > 0 && ray < grid.rays(); ++ray) {
    for (int shell = 0; shell < grid.radial; ++shell) {
      state.fractions.at(shell, ray) = pack_fractions(ionised, 1 - ionised);
    }
  }
  if (settings.helium > 0) {
    state.he_i = uniform(grid, 1 - ionised);
    state.he_ii = uniform(grid, ionised);
    state.he_iii = Field(grid);
  }
  if (settings.temperature_mode == TemperatureMode::evolving)
    state.temperature = uniform(grid, settings.temperature);
  return state;
}

}  // namespace

Simulation::Simulation(Settings settings, std::shared_ptr<const Field> contrast) {
  check(settings);
  if (contrast && !contrast->fits(settings.grid)) {
    throw std::invalid_argument("ionfront::Simulation: the contrast field was made for another grid");
  }
  solution_.settings = std::make_shared<const Settings>(std::move(settings));
  solution_.bins = std::make_shared<const FrequencyBins>(frequency_bins(this->settings()));
  solution_.contrast = std::move(contrast);
  schedule_ = Schedule(this->settings(), 1);
  if (solution_.contrast) begin();
}

void Simulation::seek(double time) {
  if (!std::isfinite(time) || time < 0) {
    throw std::invalid_argument("ionfront::Simulation: the time must be finite and not negative");
  }
  const bool same = time == solution_.time;
  solution_.time = time;
  solution_.scale_factor = epoch_at(settings(), time).scale_factor;
  if (phase_ == Phase::sampling || same) return;

  const double kept_until = kept_cursor_.started() ? kept_step_.end : kept_step_.start;
  if (kept_until + lag() > time * (1 + rounding)) rewind();
  steps_at_seek_ = schedule_.steps_until(std::max(kept_step_.start, 0.0));
  phase_ = Phase::whole_steps;
}

bool Simulation::work(std::size_t cells) {
  const Grid& grid = settings().grid;
  const auto tile_rays = static_cast<std::size_t>(rays_in_tile(grid, 0));
  std::size_t done = 0;
  while (!ready()) {
    int shells = grid.radial;
    if (phase_ == Phase::sampling) {
      sample_next_tile();
    } else if (phase_ == Phase::whole_steps && is_whole(kept_step_)) {
      shells = sweep_on(kept_, kept_step_, kept_cursor_);
    } else if (phase_ == Phase::whole_steps) {
      solution_.state = kept_;
      part_step_ = kept_step_;
      part_step_.now = solution_.time;
      part_cursor_ = {};
      phase_ = Phase::part_steps;
    } else if (part_step_.start < solution_.time * (1 - rounding)) {
      shells = sweep_on(solution_.state, part_step_, part_cursor_);
    } else {
      if (settings().scheme == Scheme::paper) publish_paper_fractions(grid, solution_.state);
      phase_ = Phase::ready;
    }
    const std::size_t piece = tile_rays * static_cast<std::size_t>(shells);
    done += piece;
    if (done + piece > cells) break;
  }
  return ready();
}

double Simulation::progress() const {
  if (phase_ == Phase::sampling) return 0;
  if (ready()) return 1;
  const bool whole = phase_ == Phase::whole_steps;
  const SweepCursor& cursor = whole ? kept_cursor_ : part_cursor_;
  const Grid& grid = settings().grid;
  const double tiles_done = (cursor.tile + static_cast<double>(cursor.shell) / grid.radial) / tile_count(grid);
  const double steps_done = schedule_.steps_until(std::max((whole ? kept_step_ : part_step_).start, 0.0));
  const double steps = schedule_.steps_until(solution_.time) + 1;
  return std::clamp((steps_done + tiles_done - steps_at_seek_) / (steps - steps_at_seek_), 0.0, 1.0);
}

double Simulation::passes_to(double time) const {
  const double sampling_passes = 4;
  const double steps = schedule_.steps_until(time) + 1;
  if (phase_ == Phase::sampling) return steps + sampling_passes;
  if (kept_step_.start + lag() > time) return steps;
  return steps - schedule_.steps_until(std::max(kept_step_.start, 0.0));
}

// Rounded from timings of whole runs, and near the dearest of them.
double Simulation::cost_per_cell() const {
  if (is_plain_hydrogen(settings())) return 1;
  const auto bins = static_cast<double>(solution_.bins->size());
  if (settings().scheme == Scheme::paper) return 1 + bins;
  return (3 + 0.3 * bins) * (settings().helium > 0 ? 1.6 : 1) *
         (settings().temperature_mode == TemperatureMode::evolving ? 1.8 : 1) *
         (settings().yield == Yield::secondary_electrons ? 1.3 : 1);
}

const Solution& Simulation::run_to(double time) {
  seek(time);
  while (!work(std::size_t{1} << 24)) {
  }
  return solution_;
}

void Simulation::sample_next_tile() {
  const Grid& grid = settings().grid;
  if (!sampler_) {
    sampler_.emplace(settings().features);
    sampled_ = Field(grid);
  }
  for (int lane = 0; lane < rays_in_tile(grid, sampled_tiles_); ++lane) {
    const int ray = sampled_tiles_ * tile_width + lane;
    sampler_->sample(grid.direction(ray), grid, ray, sampled_);
  }
  if (++sampled_tiles_ < tile_count(grid)) return;
  solution_.contrast = std::make_shared<const Field>(std::move(sampled_));
  sampler_.reset();
  begin();
}

void Simulation::begin() {
  schedule_ = Schedule(settings(), solution_.contrast->largest());
  rewind();
  phase_ = Phase::whole_steps;
}

void Simulation::rewind() {
  kept_ = {};  // freed first, so that two are never held at once
  kept_ = initial_state(settings());
  kept_step_ = {0, -lag(), 0, never};
  kept_cursor_ = {};
}

/// Sweeps a tile, or the next part of one, and returns how many shells that was.
int Simulation::sweep_on(State& state, Step& step, SweepCursor& cursor) {
  const Field& contrast = *solution_.contrast;
  const int radial = settings().grid.radial;
  const int first = cursor.shell;
  if (settings().scheme == Scheme::paper) {
    state.ledger += paper_sweep(settings(), *solution_.bins, step, contrast, cursor.tile, state);
  } else if (is_plain_hydrogen(settings())) {
    state.ledger += conservative_sweep(settings(), step, contrast, cursor.tile, state);
  } else {
    state.ledger += real_gas_sweep(settings(), *solution_.bins, step, contrast, cursor, state);
    if (cursor.shell < radial) return cursor.shell - first;
  }
  cursor.shell = 0;
  if (++cursor.tile == tile_count(settings().grid)) {
    cursor.tile = 0;
    step = {step.index + 1, step.end, schedule_.end_of_step(step.end), step.now};
  }
  return radial - first;
}

/// How far the clock at the grid's edge is behind the source's; at most, in an expanding universe.
double Simulation::lag() const {
  const bool retarded = settings().finite_light_speed && settings().scheme == Scheme::conservative;
  return retarded ? solution_.scale_factor * settings().grid.radius / light_speed : 0;
}

bool Simulation::is_whole(const Step& step) const {
  return step.end + lag() <= solution_.time * (1 + rounding);
}

}  // namespace ionfront
