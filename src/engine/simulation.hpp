// A run that can be asked for any time, in any order.
//
//     Simulation simulation(settings);
//     const Solution& solution = simulation.run_to(10 * megayear);
//
// To stay responsive, call seek() and then work() until it returns true. The solution depends only on the
// settings and the time: whole steps are kept and built on, and the part-steps up to the time asked for are
// taken on a copy.
//
// This header also gives Solution with its State and Ledger, estimated_steps() and set_thread_count().
#pragma once

#include <memory>
#include <optional>

#include "internal/base/threads.hpp"
#include "internal/polar/state/gas_sampler.hpp"
#include "internal/polar/state/solution.hpp"
#include "internal/polar/stepping/checkpoints.hpp"
#include "internal/polar/stepping/stepper.hpp"
#include "settings.hpp"

namespace ionfront {

class QuickSampler;

class Simulation {
 public:
  /// `contrast`, if given, stands in for the settings' features. Throws std::invalid_argument for bad settings.
  explicit Simulation(Settings settings, std::shared_ptr<const Field> contrast = nullptr);

  const Settings& settings() const { return *solution_.settings; }

  /// The gas at time 0. Null until work() has sampled it.
  const std::shared_ptr<const Field>& contrast() const { return contrast_; }

  /// Sets the time, in seconds, that work() heads for.
  void seek(double time);

  /// Works through roughly `cells` cells, stopping mid-step if need be. Returns whether the solution is ready.
  /// Tens of thousands of cells or more are shared among threads.
  bool work(std::size_t cells);

  bool ready() const { return phase_ == Phase::ready; }

  /// From 0 to 1, since the last seek.
  double progress() const;

  /// About how many passes over the grid a seek to `time` would need.
  double passes_to(double time) const;

  /// About how much longer a cell takes for a step than one of plain hydrogen does.
  double cost_per_cell() const;

  /// Valid while ready().
  const Solution& solution() const { return solution_; }

  const Solution& run_to(double time);

  /// Runs of many short steps keep checkpoints, in 64 MiB unless another limit is set. Both are in bytes.
  void limit_checkpoint_memory(std::size_t bytes) { checkpoints_.limit_memory(bytes); }
  std::size_t checkpoint_memory() const { return checkpoints_.memory(); }

 private:
  enum class Phase { sampling, whole_steps, part_steps, averaging, ready };

  std::size_t sample_tiles(std::size_t cells);
  void begin();
  void rewind();
  std::size_t average_tiles(std::size_t cells);
  void publish();
  const Checkpoint* checkpoint_for(double time) const;
  bool can_go_on_to(double time) const;
  double lag() const;
  bool is_whole(const Step& step) const;

  Solution solution_;
  Phase phase_ = Phase::sampling;
  std::shared_ptr<const Field> contrast_;
  Schedule schedule_;
  Stepper stepper_;
  double steps_at_seek_ = 0;

  std::optional<GasSampler> sampler_;
  std::shared_ptr<const QuickSampler> quick_sampler_;  // takes its place in gas with filaments
  Field sampled_;
  int sampled_tiles_ = 0;

  State kept_;  // after whole steps, and partway through `whole_`
  Pass whole_;
  Pass part_;
  int averaged_tiles_ = 0;
  Checkpoints checkpoints_;
};

}  // namespace ionfront
