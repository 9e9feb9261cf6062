#include "stepper.hpp"

#include <algorithm>
#include <utility>

#include "conservative/sweep.hpp"
#include "paper_sweep.hpp"
#include "threads.hpp"

namespace ionfront {
namespace {

// Fewer cells than this are done before threads would have woken.
constexpr std::size_t least_threaded_cells = 16384;

Field uniform(const Grid& grid, double value) {
  Field field(grid);
  field.fill(static_cast<float>(value));
  return field;
}

}  // namespace

int units_at_once(std::size_t cells, std::size_t size, int left) {
  const std::size_t units = std::min({cells / size, static_cast<std::size_t>(left), std::size_t{1} << 14});
  return units * size >= least_threaded_cells && thread_count() > 1 ? static_cast<int>(units) : 1;
}

Stepper::Stepper(std::shared_ptr<const Settings> settings, std::shared_ptr<const FrequencyBins> bins,
                 std::shared_ptr<const Field> contrast, const Schedule& schedule)
    : settings_(std::move(settings)),
      bins_(std::move(bins)),
      contrast_(std::move(contrast)),
      schedule_(schedule) {
  if (settings_->gas_motion) axes_ = axes_of(settings_->grid);
  stages_.assign(axes_.size(), Stage::flow);
  if (settings_->diffuse) {
    stages_.push_back(Stage::transport);
    transport_ = Transport(settings_->grid);
  }
  stages_.push_back(Stage::light);
}

State Stepper::initial_state() const {
  const Settings& settings = *settings_;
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
  if (settings.gas_motion) state.flow = gas_at_rest(grid, *contrast_);
  if (settings.diffuse) state.diffuse = {Field(grid), Field(grid)};
  if (grid.adaptive) state.rays.resize(static_cast<std::size_t>(grid.rays()));
  return state;
}

std::size_t Stepper::advance(State& state, Pass& pass, std::size_t cells) {
  const Stage stage = stage_of(pass);
  const std::size_t done = stage == Stage::flow    ? move_gas(state, pass, cells)
                           : stage == Stage::light ? shine(state, pass, cells)
                                                   : transport(state, pass);
  if (pass.unit < units_in(pass)) return done;
  pass.unit = 0;
  if (++pass.stage < static_cast<int>(stages_.size())) return done;
  pass.stage = 0;
  const Step last = pass.step;
  const double end = schedule_.end_of_step(last.end, stable_step(*settings_, state.flow, last.end));
  pass.step = {last.index + 1, last.end, end, last.now};
  return done;
}

double Stepper::share_done(const Pass& pass) const {
  const double units = pass.unit + static_cast<double>(pass.tile.cursor.shell) / settings_->grid.radial;
  return (pass.stage + units / units_in(pass)) / static_cast<double>(stages_.size());
}

Stepper::Stage Stepper::stage_of(const Pass& pass) const {
  return stages_[static_cast<std::size_t>(pass.stage)];
}

/// The order is reversed on every other step, which makes the splitting second order (Strang 1968).
Axis Stepper::axis_of(const Pass& pass) const {
  const auto place = static_cast<std::size_t>(pass.stage);
  return axes_[pass.step.index % 2 == 0 ? place : axes_.size() - 1 - place];
}

int Stepper::units_in(const Pass& pass) const {
  const Grid& grid = settings_->grid;
  if (stage_of(pass) == Stage::transport) return transport_.tasks();
  return stage_of(pass) == Stage::flow ? line_count(grid, axis_of(pass)) : tile_count(grid);
}

std::size_t Stepper::move_gas(State& state, Pass& pass, std::size_t cells) const {
  const Axis axis = axis_of(pass);
  const auto size = static_cast<std::size_t>(cells_along(settings_->grid, axis));
  const int count = units_at_once(cells, size, units_in(pass) - pass.unit);
  std::vector<double> outflows(static_cast<std::size_t>(count));
  in_parallel(count, [&](int i) {
    outflows[static_cast<std::size_t>(i)] = move_line(*settings_, pass.step, axis, pass.unit + i, state);
  });
  for (const double outflow : outflows) state.flow.outflow += outflow;
  pass.unit += count;
  return size * outflows.size() / 2;  // one axis is at most half of a cell's whole step
}

const Field& Stepper::gas_of(const State& state) const {
  return settings_->gas_motion ? state.flow.contrast : *contrast_;
}

std::size_t Stepper::transport(State& state, Pass& pass) {
  transport_.do_task(pass.unit++, *settings_, pass.step, gas_of(state), state);
  // A task is a small part of a cell's whole step.
  return static_cast<std::size_t>(settings_->grid.radial) / 16 + 1;
}

std::size_t Stepper::shine(State& state, Pass& pass, std::size_t cells) const {
  const Grid& grid = settings_->grid;
  const auto rays = static_cast<std::size_t>(rays_in_tile(grid, 0));
  const std::size_t size = cells_in_tile(grid);
  const int first_shell = pass.tile.cursor.shell;
  const int count = pass.tile.started() ? 1 : units_at_once(cells, size, tile_count(grid) - pass.unit);
  if (count == 1) {
    pass.tile.cursor.tile = pass.unit;
    shine_on_tile(state, pass.step, pass.tile);
    const int shells = pass.tile.cursor.shell - first_shell;
    if (pass.tile.cursor.shell == grid.radial) {
      state.ledger += std::exchange(pass.tile.ledger, {});
      pass.tile.cursor.shell = 0;
      ++pass.unit;
    }
    // Adaptive cells come in pieces of bounded work, whatever the base grid.
    return rays * static_cast<std::size_t>(grid.adaptive ? 64 : shells);
  }

  std::vector<Ledger> ledgers(static_cast<std::size_t>(count));
  in_parallel(count, [&](int i) {
    TileWork work{{pass.unit + i}};
    while (work.cursor.shell < grid.radial) shine_on_tile(state, pass.step, work);
    ledgers[static_cast<std::size_t>(i)] = work.ledger;
  });
  for (const Ledger& ledger : ledgers) state.ledger += ledger;
  pass.unit += count;
  return size * ledgers.size();
}

/// Sweeps a tile, or the next part of one.
void Stepper::shine_on_tile(State& state, const Step& step, TileWork& work) const {
  const Settings& settings = *settings_;
  const Field& contrast = gas_of(state);
  SweepCursor& cursor = work.cursor;
  if (settings.gas_motion && !work.started()) work.ions = survey_before_light(settings, cursor.tile, state);
  if (settings.scheme == Scheme::paper) {
    work.ledger += paper_sweep(settings, *bins_, step, contrast, cursor.tile, state);
    cursor.shell = settings.grid.radial;
  } else if (settings.grid.adaptive) {
    work.ledger += adaptive_sweep(settings, *bins_, step, contrast, cursor.tile, work.adaptive, state);
    if (work.adaptive.rays_done == rays_in_tile(settings.grid, cursor.tile)) {
      work.adaptive = {};
      cursor.shell = settings.grid.radial;
    }
  } else if (is_plain_hydrogen(settings)) {
    work.ledger += conservative_sweep(settings, step, contrast, cursor.tile, state);
    cursor.shell = settings.grid.radial;
  } else {
    work.ledger += real_gas_sweep(settings, *bins_, step, contrast, cursor, state);
  }
  if (settings.gas_motion && cursor.shell == settings.grid.radial) {
    survey_after_light(settings, step, cursor.tile, work.ions, state);
  }
}

}  // namespace ionfront
