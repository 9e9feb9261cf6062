#include "universe.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <utility>

#include "internal/cartesian/cube/cosmic_gas.hpp"
#include "internal/cartesian/cube/cube_sweep.hpp"

namespace ionfront {
namespace {

std::shared_ptr<const Settings> checked_universe(Settings settings) {
  check(settings);
  if (!settings.universe.enabled) {
    throw std::invalid_argument("ionfront::UniverseSimulation: universe.enabled must be set");
  }
  if (settings.step > 0 && settings.step < least_universe_step * (1 - 1e-9)) {
    throw std::invalid_argument(
        "ionfront::UniverseSimulation: step must be 0.1 Myr or more, or 0 for automatic steps");
  }
  return std::make_shared<const Settings>(std::move(settings));
}

}  // namespace

MeanIonised mean_ionised_fraction(const SquareSolution& solution) {
  MeanIonised sum;
  double mass = 0;
  for (std::size_t cell = 0; cell < solution.fractions.size(); ++cell) {
    const double packed = solution.fractions[cell];
    const double ionised = packed < 0 ? 1 + packed : packed;
    const double contrast = (*solution.contrast)[cell];
    sum.volume += ionised;
    sum.mass += ionised * contrast;
    mass += contrast;
  }
  if (mass == 0) return {};
  return {sum.volume / static_cast<double>(solution.fractions.size()), sum.mass / mass};
}

/// Whole steps are kept and built on. A time between two is reached by a shorter step from the earlier one.
class UniverseSimulation::Solver {
 public:
  explicit Solver(std::shared_ptr<const Settings> settings)
      : universe_(settings->universe),
        grid_(square_grid_of(*settings)),
        times_(cosmic_step_times(*settings)),
        sweep_(grid_.side, first_merging_distance(grid_.side, universe_.galaxies), *contrast_),
        checkpoints_(grid_.cells()) {
    solution_.settings = std::move(settings);
    solution_.grid = grid_;
    solution_.contrast = contrast_;
    plan_cosmic_gas(universe_, *contrast_, agenda_);
    plan_galaxies(universe_, galaxies_, agenda_);
    plan_neutral_gas();
    agenda_.then(0, [this] { set_up_ = true; });
  }

  void seek(double time) {
    // A time this close to the end of a step, relatively, is that end.
    constexpr double rounding = 1e-12;
    if (!(time >= 0 && time <= times_.back() * (1 + 1e-9))) {
      throw std::invalid_argument("ionfront::UniverseSimulation: the time must be from 0 to today");
    }
    if (time == solution_.time) return;
    solution_.time = time;
    const auto next = std::lower_bound(times_.begin(), times_.end() - 1, time * (1 - rounding));
    goal_ = *next <= time * (1 + rounding) ? *next : time;
    steps_before_goal_ = std::max(static_cast<int>(next - times_.begin()) - 1, 0);
    ready_ = false;

    const int best_start = checkpoints_.latest_by(steps_before_goal_)->steps;
    if (set_up_ && !(start_ && start_->steps >= best_start && step_end_ == end_of_step_from(*start_))) {
      agenda_ = {};
      start_ = nullptr;
    }
    steps_at_seek_ = start_ ? start_->steps : best_start;
  }

  bool work(std::size_t cells) {
    for (std::size_t done = 0; !ready_ && (done == 0 || done < cells);) {
      if (agenda_.empty()) plan_towards_goal();
      const std::size_t piece = agenda_.work(cells - done);
      done += std::min(piece, std::numeric_limits<std::size_t>::max() - done);
      step_work_ += static_cast<double>(piece);
    }
    return ready_;
  }

  bool ready() const { return ready_; }

  double progress() const {
    if (ready_) return 1;
    if (!set_up_) return 0;
    const int steps = start_ ? start_->steps : checkpoints_.latest_by(steps_before_goal_)->steps;
    // A step is expected to cost about as much as the one before it.
    const double expected =
        steps > 0 ? work_to_[steps] - work_to_[steps - 1] : 8.0 * static_cast<double>(grid_.cells());
    const double within = start_ ? std::min(step_work_ / (1.2 * expected), 0.99) : 0;
    return std::clamp((steps + within - steps_at_seek_) / (steps_before_goal_ + 1 - steps_at_seek_), 0.0, 1.0);
  }

  const SquareSolution& solution() const { return solution_; }
  void limit_checkpoint_memory(std::size_t bytes) { checkpoints_.limit_memory(bytes); }
  std::span<const double> step_times() const { return times_; }
  std::span<const Galaxy> galaxies() const { return set_up_ ? galaxies_ : std::span<const Galaxy>(); }
  std::span<const CosmicMoment> history() const { return history_; }
  std::optional<double> thomson_depth() const { return thomson_depth_; }

 private:
  /// Negative if the goal is not ahead of the state.
  double end_of_step_from(const CubeState& state) const {
    return state.steps < steps_before_goal_    ? times_[state.steps + 1]
           : state.steps == steps_before_goal_ ? goal_
                                               : -1;
  }

  void plan_neutral_gas() {
    const std::size_t plane = grid_.cells_in_plane();
    agenda_.in_turn(grid_.side, plane / 2, [this, plane](int z) {
      std::vector<float>& fractions = solution_.fractions;
      fractions.reserve(grid_.cells());
      fractions.resize(std::max(fractions.size(), (z + 1) * plane));
      std::fill_n(&fractions[z * plane], plane, 0);
    });
  }

  void plan_towards_goal() {
    if (goal_ == 0) {
      plan_neutral_gas();
      agenda_.then(0, [this] { publish({}); });
      return;
    }
    start_ = checkpoints_.latest_by(steps_before_goal_);
    end_ = std::make_shared<CubeState>();
    step_end_ = end_of_step_from(*start_);
    step_work_ = 0;
    const double start = times_[start_->steps];
    CubeStep step = cosmic_step(universe_, start, step_end_);
    const double photons =
        photons_per_atom(universe_, start, step_end_) * step.atoms * static_cast<double>(grid_.cells());

    // Once the cube is clear, following each galaxy's beams would cost the most and change the least.
    if (is_reionised(start_->shown_mean)) {
      step.even_photons = photons;
    } else if (photons > 0) {
      step.sources = sources_from(galaxies_, grid_, start, step_end_, photons);
    }
    sweep_.plan(std::move(step), *start_, *end_, solution_.fractions, agenda_);
    agenda_.then(0, [this] { end_step(); });
  }

  void end_step() {
    const auto steps = static_cast<std::size_t>(end_->steps);
    if (step_end_ == times_[steps]) {
      if (steps == history_.size()) record_step();
      checkpoints_.offer(end_, work_to_[steps]);
    }
    if (step_end_ == goal_) publish(end_->shown_ledger);
    start_ = nullptr;
    end_ = nullptr;
  }

  void record_step() {
    history_.push_back(
        {step_end_, std::max(redshift_at_time(step_end_), 0.0), end_->shown_mean, end_->shown_ledger});
    work_to_.push_back(work_to_.back() + step_work_);
    if (!thomson_depth_ && (is_reionised(end_->shown_mean) || history_.size() == times_.size())) {
      thomson_depth_ = thomson_depth_of(history_);
    }
  }

  void publish(const Ledger& ledger) {
    solution_.redshift = std::max(redshift_at_time(solution_.time), 0.0);
    solution_.mean_density = density_at_redshift(solution_.redshift, DensityLaw::planck);
    solution_.ledger = ledger;
    ready_ = true;
  }

  Universe universe_;
  SquareGrid grid_;
  std::vector<double> times_;
  std::shared_ptr<std::vector<float>> contrast_ = std::make_shared<std::vector<float>>();
  std::vector<Galaxy> galaxies_;
  CubeSweep sweep_;
  CubeCheckpoints checkpoints_;
  Agenda agenda_;
  bool set_up_ = false;

  SquareSolution solution_;
  double goal_ = 0;
  int steps_before_goal_ = 0;  // whole ones, before the step that ends there
  int steps_at_seek_ = 0;
  bool ready_ = false;

  // The step under way, if `start_` is not null.
  std::shared_ptr<const CubeState> start_;
  std::shared_ptr<CubeState> end_;
  double step_end_ = 0;
  double step_work_ = 0;

  std::vector<CosmicMoment> history_{{.redshift = Universe::first_redshift}};
  std::vector<double> work_to_{0};  // each moment of the history
  std::optional<double> thomson_depth_;
};

UniverseSimulation::UniverseSimulation(Settings settings)
    : solver_(std::make_unique<Solver>(checked_universe(std::move(settings)))) {}
UniverseSimulation::UniverseSimulation(UniverseSimulation&& other) noexcept = default;
UniverseSimulation& UniverseSimulation::operator=(UniverseSimulation&& other) noexcept = default;
UniverseSimulation::~UniverseSimulation() = default;

const Settings& UniverseSimulation::settings() const { return *solution().settings; }
void UniverseSimulation::seek(double time) { solver_->seek(time); }
bool UniverseSimulation::work(std::size_t cells) { return solver_->work(cells); }
bool UniverseSimulation::ready() const { return solver_->ready(); }
double UniverseSimulation::progress() const { return solver_->progress(); }
const SquareSolution& UniverseSimulation::solution() const { return solver_->solution(); }

const SquareSolution& UniverseSimulation::run_to(double time) {
  seek(time);
  while (!work(std::numeric_limits<std::size_t>::max())) {
  }
  return solution();
}

void UniverseSimulation::limit_checkpoint_memory(std::size_t bytes) { solver_->limit_checkpoint_memory(bytes); }
std::span<const double> UniverseSimulation::step_times() const { return solver_->step_times(); }
std::span<const Galaxy> UniverseSimulation::galaxies() const { return solver_->galaxies(); }
std::span<const CosmicMoment> UniverseSimulation::history() const { return solver_->history(); }
std::optional<double> UniverseSimulation::thomson_depth() const { return solver_->thomson_depth(); }

}  // namespace ionfront
