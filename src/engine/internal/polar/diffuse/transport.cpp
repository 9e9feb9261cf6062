#include "transport.hpp"

#include <algorithm>
#include <cmath>

#include "../../model/diffuse_light.hpp"
#include "../../model/light_travel.hpp"

namespace ionfront {
namespace {

// Each step starts from the last one's field, so few are needed.
constexpr int cycles = 2;

// A cell that would get less than this share of the photons gets none, so that the sweep can skip it.
constexpr double least_carried_share = 1e-13;

/// From a cell's middle to a face, in intensity for each unit of flux. Eddington's 3τ/2 levels off at √3, as
/// the exact solution in an even slab does, so that a wall too thin to resolve absorbs and does not reflect.
/// `spreading` is what dilution alone would give, and keeps the flux finite in a vacuum.
float resistance(float depth, float spreading) {
  const float bounded = std::min(depth, 1e6F);
  return 1.5F * bounded / std::sqrt(1 + 0.75F * bounded * bounded) + spreading;
}

/// The flux of an intensity of 1, /cm²/s.
double flux_unit(const Settings& settings, const State& state) {
  return settings.density * settings.grid.cell_width() / state.diffuse.delay;
}

}  // namespace

Transport::Transport(const Grid& grid) : levels_{{grid.radial, grid.azimuthal, grid.polar}} {
  while (levels_.back().rays() > 1) levels_.push_back(levels_.back().coarser());
  const std::size_t coarsest = levels_.size() - 1;
  rounds_ = {{Job::load, 0}, {Job::connect, 0}};
  for (std::size_t level = 1; level <= coarsest; ++level) rounds_.push_back({Job::join, level});
  for (int cycle = 0; cycle < (coarsest > 0 ? cycles : 1); ++cycle) {
    for (std::size_t level = 0; level < coarsest; ++level) {
      rounds_.insert(rounds_.end(), {{Job::relax, level}, {Job::take_residual, level + 1}});
    }
    rounds_.push_back({Job::relax, coarsest});
    for (std::size_t level = coarsest; level-- > 0;) {
      rounds_.insert(rounds_.end(), {{Job::correct, level}, {Job::relax_backwards, level}});
    }
  }
  rounds_.insert(rounds_.end(), {{Job::add_up, 0}, {Job::store, 0}});
  for (const Round& round : rounds_) tasks_ += levels_[round.level].rays();
  for (int shell = 0; shell < grid.radial; ++shell)
    volumes_.push_back(grid.shell_area(shell) / grid.shell_area(0));
}

void Transport::do_task(int task, const Settings& settings, const Step& step, const Field& contrast,
                        State& state) {
  if (step.index == 0) return;
  if (task == 0) {
    given_ = placed_ = 0;
    // A step that is cut short must not get a long one's photons all at once.
    state.diffuse.delay = std::max(step.end - step.start, 0.95 * state.diffuse.delay);
  }
  auto round = rounds_.begin();
  int ray = task;
  for (; ray >= levels_[round->level].rays(); ++round) ray -= levels_[round->level].rays();
  Network& network = levels_[round->level];
  switch (round->job) {
    case Job::load:
      return load(settings, step, contrast, ray, state);
    case Job::connect:
      connect(settings.grid, ray);
      if (settings.grid.adaptive) shade_split_cells(settings, ray, state);
      return;
    case Job::join:
      return network.join(levels_[round->level - 1], ray);
    case Job::relax:
      return network.relax(ray);
    case Job::relax_backwards:
      return network.relax(network.rays() - 1 - ray);
    case Job::take_residual:
      return network.take_residual(levels_[round->level - 1], ray);
    case Job::correct:
      return network.correct(levels_[round->level + 1], ray);
    case Job::add_up:
      return add_up(settings.grid, ray);
    case Job::store:
      return store(settings, ray, state);
  }
}

void Transport::load(const Settings& settings, const Step& step, const Field& contrast, int ray,
                     const State& state) {
  const Grid& grid = settings.grid;
  depths_.resize(grid.cells());
  const double scale = epoch_at(settings, step.start).scale_factor;
  const double absorbing = 1 - albedo_of(settings);
  const double neutral_depth =
      settings.cross_section * settings.density * grid.cell_width() / (scale * scale * absorbing);
  const double dust_depth =
      diffuse_dust_cross_section(settings) * settings.density * grid.cell_width() / (scale * scale);
  const double per_flux = 1 / flux_unit(settings, state);
  Network::Cell* cells = levels_[0].ray(ray);
  float* depths = &depths_[static_cast<std::size_t>(ray) * volumes_.size()];
  for (int shell = 0; shell < grid.radial; ++shell) {
    const std::size_t at = contrast.index(shell, ray);
    const double volume = volumes_[static_cast<std::size_t>(shell)];
    const float neutral = unpack_neutral(state.fractions[at]);
    const auto depth =
        static_cast<float>(std::clamp(neutral_depth * contrast[at] * neutral, double{least_cell_depth}, 1e15));
    const float capture = 1 - std::exp(-capture_depth_when_ionised - capture_depth_per_neutral * neutral);
    depths[shell] = depth;
    cells[shell].sink = static_cast<float>(volume * absorbing) * depth / capture;
    if (dust_depth > 0) {
      const auto dust = static_cast<float>(std::min(dust_depth * contrast[at], 1e15));
      depths[shell] += dust;
      cells[shell].sink += static_cast<float>(volume) * dust / capture;
    }
    cells[shell].source = volume * state.diffuse.photons[at];
    cells[shell].intensity = per_flux * state.diffuse.flux[at];
    given_ += cells[shell].source;
  }
}

// Lengths are in radial cell widths.
void Transport::connect(const Grid& grid, int ray) {
  const auto depths_of = [&](int index) { return &depths_[static_cast<std::size_t>(index) * volumes_.size()]; };
  const int around = ray % grid.azimuthal;
  const int up = ray / grid.azimuthal;
  const bool has_north = up + 1 < grid.polar;
  const float* own = depths_of(ray);
  const float* east = depths_of(grid.ray((around + 1) % grid.azimuthal, up));
  const float* north = depths_of(has_north ? ray + grid.azimuthal : ray);
  const double sine = 2.0 * (up + 1) / grid.polar - 1;
  const auto east_angle = static_cast<float>(std::cos(grid.latitude(ray)) * 2 * pi / grid.azimuthal);
  const auto north_angle = static_cast<float>(has_north ? 2 / (grid.polar * std::sqrt(1 - sine * sine)) : 0);
  const float dilution = static_cast<float>(grid.dimensions - 1) / 2;
  const double per_first_area = 1 / grid.shell_area(0);

  Network::Cell* cells = levels_[0].ray(ray);
  float inner = resistance(own[0], 2 * dilution);
  for (int shell = 0; shell < grid.radial; ++shell) {
    const float radius = static_cast<float>(shell) + 0.5F;
    const auto across = [&](const float* other, float angle) {
      const float width = radius * angle;
      return static_cast<float>(volumes_[static_cast<std::size_t>(shell)]) /
             (width * (resistance(own[shell] * width, dilution * angle) +
                       resistance(other[shell] * width, dilution * angle)));
    };
    // Light leaves the grid with a flux of half its intensity (Marshak's condition).
    const float outer = shell + 1 < grid.radial ? resistance(own[shell + 1], dilution / (radius + 1)) : 2;
    cells[shell].outward =
        static_cast<float>(grid.area_between(shell + 1, shell + 1) * per_first_area) / (inner + outer);
    cells[shell].east = grid.azimuthal > 1 ? across(east, east_angle) : 0;
    cells[shell].north = has_north ? across(north, north_angle) : 0;
    inner = outer;
  }
}

/// A split cell's light dies away outwards from part to part, so less is left at its outer face than its mean.
void Transport::shade_split_cells(const Settings& settings, int ray, const State& state) {
  Network::Cell* cells = levels_[0].ray(ray);
  const float* depths = &depths_[static_cast<std::size_t>(ray) * volumes_.size()];
  const float decay = diffuse_decay(static_cast<float>(settings.albedo));
  for (const RayCell& part : state.rays[static_cast<std::size_t>(ray)]) {
    const auto shell = static_cast<int>(part.inner);
    if (part.width() >= 1 || part.inner != static_cast<float>(shell)) continue;
    const float depth = std::min(decay * depths[shell], 20.0F);
    cells[shell].outward *= depth / std::expm1(depth);
  }
}

void Transport::add_up(const Grid& grid, int ray) {
  Network::Cell* cells = levels_[0].ray(ray);
  for (int shell = 0; shell < grid.radial; ++shell) {
    Network::Cell& cell = cells[shell];
    const double drain = cell.sink + (shell + 1 == grid.radial ? double{cell.outward} : 0);
    if (drain * cell.intensity < least_carried_share * given_) cell.intensity = 0;
    placed_ += drain * cell.intensity;
  }
}

/// Scales the solution to place exactly the photons given, whether or not the cycles have converged.
void Transport::store(const Settings& settings, int ray, State& state) {
  if (given_ == 0 || placed_ == 0) return;
  const Grid& grid = settings.grid;
  const double scale = given_ / placed_;
  const double unit = flux_unit(settings, state);
  const auto single = [](double value) {
    return value < 1e-30 ? 0 : static_cast<float>(std::min(value, 1e37));
  };
  const Network::Cell* cells = levels_[0].ray(ray);
  int& reach = state.reach[static_cast<std::size_t>(ray / tile_width)];
  for (int shell = 0; shell < grid.radial; ++shell) {
    const double intensity = scale * cells[shell].intensity;
    const float photons = single(intensity * cells[shell].sink / volumes_[static_cast<std::size_t>(shell)]);
    state.diffuse.photons.at(shell, ray) = photons;
    state.diffuse.flux.at(shell, ray) = single(intensity * unit);
    if (photons > 0) reach = std::max(reach, shell + 1);
  }
  const Network::Cell& last = cells[grid.radial - 1];
  const double escaped = scale * last.intensity * last.outward * settings.density * grid.cell_volume(0);
  state.ledger.escaped += escaped;
  state.ledger.in_flight -= escaped;
}

}  // namespace ionfront
