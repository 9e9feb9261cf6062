#include "simulation.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

#include "internal/model/light_travel.hpp"
#include "internal/polar/adaptive/mesh.hpp"
#include "internal/polar/nebula/quick_sampler.hpp"
#include "internal/polar/sweeps/paper.hpp"

namespace ionfront {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

// A time this close to the end of a step, relatively, is that end.
constexpr double time_rounding = 1e-13;

}  // namespace

Simulation::Simulation(Settings settings, std::shared_ptr<const Field> contrast) {
  check(settings);
  if (geometry_of(settings) != Geometry::polar) {
    throw std::invalid_argument(
        "ionfront::Simulation: it takes one source. Use PlaneSimulation for Settings::stars, and "
        "UniverseSimulation for Settings::universe");
  }
  if (contrast && !contrast->fits(settings.grid)) {
    throw std::invalid_argument("ionfront::Simulation: the contrast field was made for another grid");
  }
  solution_.settings = std::make_shared<const Settings>(std::move(settings));
  solution_.bins = std::make_shared<const FrequencyBins>(frequency_bins(this->settings()));
  contrast_ = std::move(contrast);
  schedule_ = Schedule(this->settings(), 1);
  if (contrast_) begin();
}

void Simulation::seek(double time) {
  if (!std::isfinite(time) || time < 0) {
    throw std::invalid_argument("ionfront::Simulation: the time must be finite and not negative");
  }
  const bool same = time == solution_.time;
  solution_.time = time;
  solution_.scale_factor = epoch_at(settings(), time).scale_factor;
  if (phase_ == Phase::sampling || same) return;

  const Checkpoint* checkpoint = checkpoint_for(time);
  if (checkpoint != nullptr) {
    kept_ = checkpoint->state;
    whole_ = {checkpoint->next};
  } else if (!can_go_on_to(time)) {
    rewind();
  }
  steps_at_seek_ = schedule_.steps_until(std::max(whole_.step.start, 0.0));
  phase_ = Phase::whole_steps;
}

bool Simulation::work(std::size_t cells) {
  std::size_t done = 0;
  while (!ready()) {
    std::size_t piece = 0;
    if (phase_ == Phase::sampling) {
      piece = sample_tiles(cells - done);
    } else if (phase_ == Phase::whole_steps && is_whole(whole_.step)) {
      piece = stepper_.advance(kept_, whole_, cells - done);
      if (couples_cells(settings()) && !whole_.started()) checkpoints_.offer(kept_, whole_.step);
    } else if (phase_ == Phase::whole_steps) {
      solution_.state = kept_;
      part_ = {whole_.step};
      part_.step.now = solution_.time;
      phase_ = Phase::part_steps;
      piece = cells_in_tile(settings().grid);
    } else if (phase_ == Phase::averaging) {
      piece = average_tiles(cells - done);
    } else if (part_.step.start < solution_.time * (1 - time_rounding)) {
      piece = stepper_.advance(solution_.state, part_, cells - done);
    } else if (settings().grid.adaptive) {
      averaged_tiles_ = 0;
      phase_ = Phase::averaging;
    } else {
      publish();
    }
    done += piece;
    if (done + piece > cells) break;
  }
  return ready();
}

double Simulation::progress() const {
  if (phase_ == Phase::sampling) return 0;
  if (ready()) return 1;
  const Pass& pass = phase_ == Phase::whole_steps ? whole_ : part_;
  // The wait for the first light counts as one step.
  const auto steps_by = [&](double time) {
    return schedule_.steps_until(std::clamp(time, 0.0, solution_.time));
  };
  const double before = pass.step.index == 0 ? -1 : steps_by(pass.step.start);
  const double done = std::lerp(before, steps_by(pass.step.end), stepper_.share_done(pass));
  return std::clamp((done + 1 - steps_at_seek_) / (steps_by(solution_.time) + 1 - steps_at_seek_), 0.0, 1.0);
}

double Simulation::passes_to(double time) const {
  const double sampling_passes = 4;
  const double steps = schedule_.steps_until(time) + 1;
  if (phase_ == Phase::sampling) return steps + sampling_passes;
  if (const Checkpoint* checkpoint = checkpoint_for(time)) {
    return steps - schedule_.steps_until(checkpoint->next.start);
  }
  if (whole_.step.start + lag() > time) return steps;
  return steps - schedule_.steps_until(std::max(whole_.step.start, 0.0));
}

// Rounded from timings of whole runs, and near the dearest of them.
double Simulation::cost_per_cell() const {
  const double flow = settings().gas_motion ? 4.0 * static_cast<double>(axes_of(settings().grid).size()) : 0;
  if (is_plain_hydrogen(settings()) && !settings().grid.adaptive) return 1 + flow;
  const auto bins = static_cast<double>(solution_.bins->size());
  if (settings().scheme == Scheme::paper) return 1 + bins;
  const double diffusion = settings().diffuse ? 20 : 0;
  // With flow or diffusion no cells merge beyond the base grid's, so those at the front are all extra.
  const double extra_cells = couples_cells(settings()) ? most_extra_cells * (bins > 1 ? 2 : 0.75) : 0;
  const double own_cells = settings().grid.adaptive ? 2 * (1 + extra_cells / settings().grid.radial) : 1;
  const bool evolving = settings().temperature_mode == TemperatureMode::evolving;
  const double traces = (settings().dust > 0 ? 1.15 : 1) * (evolving && settings().abundances.any() ? 1.3 : 1);
  return flow + diffusion +
         (3 + 0.3 * bins) * traces * own_cells * (settings().helium > 0 ? 1.6 : 1) * (evolving ? 1.8 : 1) *
             (settings().yield == Yield::secondary_electrons ? 1.3 : 1);
}

const Solution& Simulation::run_to(double time) {
  seek(time);
  while (!work(std::size_t{1} << 24)) {
  }
  return solution_;
}

std::size_t Simulation::sample_tiles(std::size_t cells) {
  const Grid& grid = settings().grid;
  if (!sampler_) {
    const std::vector<Feature>& features = settings().features;
    sampler_.emplace(features);
    if (std::any_of(features.begin(), features.end(), is_filaments))
      quick_sampler_ = std::make_shared<const QuickSampler>(features, grid);
    sampled_ = Field(grid);
  }
  const std::size_t size = cells_in_tile(grid);
  const int count = units_at_once(cells, size, tile_count(grid) - sampled_tiles_);
  in_parallel(count, [&](int offset) {
    const int tile = sampled_tiles_ + offset;
    if (quick_sampler_) return quick_sampler_->sample_tile(tile, sampled_.tile(tile));
    for (int ray = tile * tile_width; ray < tile * tile_width + rays_in_tile(grid, tile); ++ray) {
      sampler_->sample(grid.direction(ray), grid, ray, sampled_);
    }
  });
  sampled_tiles_ += count;
  if (sampled_tiles_ == tile_count(grid)) {
    contrast_ = std::make_shared<const Field>(std::move(sampled_));
    sampler_.reset();
    quick_sampler_.reset();
    begin();
  }
  return size * static_cast<std::size_t>(count);
}

void Simulation::begin() {
  solution_.contrast = contrast_;
  schedule_ = Schedule(settings(), contrast_->largest());
  stepper_ = Stepper(solution_.settings, solution_.bins, contrast_, schedule_);
  rewind();
  phase_ = Phase::whole_steps;
}

void Simulation::rewind() {
  kept_ = {};  // freed first, so that two are never held at once
  kept_ = stepper_.initial_state();
  whole_ = {{0, -lag(), 0, never}};
}

std::size_t Simulation::average_tiles(std::size_t cells) {
  const Grid& grid = settings().grid;
  const int count = units_at_once(cells, cells_in_tile(grid), tile_count(grid) - averaged_tiles_);
  in_parallel(count,
              [&](int offset) { average_onto_grid(settings(), averaged_tiles_ + offset, solution_.state); });
  averaged_tiles_ += count;
  if (averaged_tiles_ == tile_count(grid)) publish();
  return cells_in_tile(grid) * static_cast<std::size_t>(count);
}

void Simulation::publish() {
  State& state = solution_.state;
  if (settings().scheme == Scheme::paper) publish_paper_fractions(settings().grid, state);
  if (settings().gas_motion)
    solution_.contrast = std::make_shared<const Field>(std::exchange(state.flow.contrast, {}));
  phase_ = Phase::ready;
}

/// A checkpoint that is a better start for `time` than the kept state, or null.
const Checkpoint* Simulation::checkpoint_for(double time) const {
  const Checkpoint* checkpoint = checkpoints_.latest_by(time * (1 + time_rounding) - lag());
  const bool behind = checkpoint != nullptr && checkpoint->next.index <= whole_.step.index;
  return behind && can_go_on_to(time) ? nullptr : checkpoint;
}

bool Simulation::can_go_on_to(double time) const {
  return (whole_.started() ? whole_.step.end : whole_.step.start) + lag() <= time * (1 + time_rounding);
}

/// How far the clock at the grid's edge is behind the source's; at most, in an expanding universe.
double Simulation::lag() const {
  const bool retarded = settings().finite_light_speed && settings().scheme == Scheme::conservative;
  return retarded ? solution_.scale_factor * settings().grid.radius / signal_speed(settings()) : 0;
}

bool Simulation::is_whole(const Step& step) const {
  return step.end + lag() <= solution_.time * (1 + time_rounding);
}

}  // namespace ionfront
