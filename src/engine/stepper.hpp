// Takes a state through steps, a piece at a time. A step is a series of stages, and a stage is a number of
// units that share no cell, so threads may take them in any order.
#pragma once

#include <memory>

#include "adaptive/sweep.hpp"
#include "diffuse/transport.hpp"
#include "flow/survey.hpp"
#include "real_gas/sweep.hpp"
#include "schedule.hpp"

namespace ionfront {

/// A tile partway through the light's stage.
struct TileWork {
  SweepCursor cursor;
  AdaptiveCursor adaptive;
  Ledger ledger;
  RayIons ions{};  // before the light, in moving gas

  bool started() const { return cursor.shell > 0 || adaptive.started(); }
};

/// A step, and how far it has got.
struct Pass {
  Step step;
  int stage = 0;
  int unit = 0;
  TileWork tile;

  bool started() const { return stage > 0 || unit > 0 || tile.started(); }
};

/// How many of `left` units, of `size` cells each, to take at once when `cells` are asked for.
int units_at_once(std::size_t cells, std::size_t size, int left);

class Stepper {
 public:
  Stepper() = default;
  Stepper(std::shared_ptr<const Settings> settings, std::shared_ptr<const FrequencyBins> bins,
          std::shared_ptr<const Field> contrast, const Schedule& schedule);

  State initial_state() const;

  /// Does at least one piece of the pass, and up to about `cells` cells. Returns how many cells that was.
  std::size_t advance(State& state, Pass& pass, std::size_t cells);

  /// Of the pass's step, from 0 to 1.
  double share_done(const Pass& pass) const;

 private:
  enum class Stage { flow, transport, light };

  Stage stage_of(const Pass& pass) const;
  Axis axis_of(const Pass& pass) const;
  int units_in(const Pass& pass) const;
  std::size_t move_gas(State& state, Pass& pass, std::size_t cells) const;
  std::size_t transport(State& state, Pass& pass);
  const Field& gas_of(const State& state) const;
  std::size_t shine(State& state, Pass& pass, std::size_t cells) const;
  void shine_on_tile(State& state, const Step& step, TileWork& work) const;

  std::shared_ptr<const Settings> settings_;
  std::shared_ptr<const FrequencyBins> bins_;
  std::shared_ptr<const Field> contrast_;
  Schedule schedule_;
  std::vector<Axis> axes_;  // along which gas moves
  std::vector<Stage> stages_;
  Transport
      transport_;  // holds its place between calls, so one pass must finish this stage before another starts it
};

}  // namespace ionfront
