#include "sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/conservative/sweep.cpp"
#include <hwy/foreach_target.h>

#include "shell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

constexpr int shells_per_tally = 16;

/// Takes from the beam the light that will reach the shell only after its step has ended.
template <class V>
HWY_INLINE void delay_light(const Shell<float>& shell, BeamOf<V>& beam, TallyOf<V>& tally) {
  const V late = shell.duration > 0 ? Min(beam.photons, beam.rate * all(shell.delay)) : beam.photons;
  tally.in_flight += late;
  take(beam, late);
}

template <class V>
HWY_NOINLINE Ledger sweep_rays(const Settings& settings, const Step& step, const Field& contrast, int tile,
                               State& state) {
  const Grid& grid = settings.grid;
  const double slowness = settings.finite_light_speed ? 1 / light_speed : 0;
  const double length = std::min(step.end, step.now) - step.start;
  if (length <= 0) return {};
  const bool shining = step.index > 0 && step.start < settings.lifetime;
  const double photons = settings.photon_rate * length;
  const double ray_photons = photons / grid.rays();
  const int rays = rays_in_tile(grid, tile);
  const std::size_t vectors = (static_cast<std::size_t>(rays) + lanes_in<V> - 1) / lanes_in<V>;

  std::array<float, tile_width> sent{};
  std::fill_n(sent.begin(), shining ? rays : 0, 1.0F);
  std::array<BeamOf<V>, tile_width / lanes_in<V>> beams;
  for (std::size_t i = 0; i < vectors; ++i) {
    const V on = load_lanes<V>(&sent[i * lanes_in<V>]);
    beams[i] = {on, all(0), on};
  }

  const double cross_section = line_cross_section(settings);
  Shell<float> shell{};
  shell.dither = dither_of(step);
  shell.depth = static_cast<float>(cross_section * settings.density * grid.cell_width());
  shell.recombination = static_cast<float>(hydrogen_recombination(settings) * settings.density * length);

  Ledger ledger;
  ledger.emitted = shining ? rays * ray_photons : 0;
  const float* contrasts = contrast.tile(tile);
  float* fractions = state.fractions.tile(tile);
  int& reach = state.reach[static_cast<std::size_t>(tile)];
  const double width = grid.cell_width();
  const double unit_area = 4 * pi * width * width;
  const double unit_atoms = settings.density * width * unit_area / grid.rays();
  const double unit_exposure = cross_section * photons / unit_area;
  TallyOf<V> tally{all(0), all(0), all(0), all(0)};
  const auto post_tally = [&]() HWY_ATTR {
    ledger.ionised += total(tally.ionised) * unit_atoms + total(tally.faint) * ray_photons;
    ledger.recombined += total(tally.recombined) * unit_atoms;
    ledger.in_flight += total(tally.in_flight) * ray_photons;
    tally = {all(0), all(0), all(0), all(0)};
  };

  // Most steps are whole at every radius, and only the last few are cut short far out.
  const bool whole = step.start >= 0 && step.end <= step.now - grid.radius * slowness;
  shell.duration = 1;
  double last_duration = 1;
  bool light_left = shining;
  int index = 0;
  for (; index < grid.radial && (light_left || index < reach); ++index) {
    const double middle = index + 0.5;
    if (!whole) {
      const double lag = middle * width * slowness;
      const double duration =
          std::max(std::min(step.end, step.now - lag) - std::max(step.start, -lag), 0.0) / length;
      shell.duration = static_cast<float>(duration);
      shell.delay = static_cast<float>(last_duration - duration);
      last_duration = duration;
    }
    const double area = middle * middle + 1.0 / 12;
    shell.area = static_cast<float>(area);
    shell.exposure = static_cast<float>(std::clamp(unit_exposure / area, 1e-36, 1e34));
    shell.per_exposure = 1 / shell.exposure;

    V brightest = all(0);
    for (std::size_t i = 0; i < vectors; ++i) {
      const std::size_t at = static_cast<std::size_t>(index) * tile_width + i * lanes_in<V>;
      if (shell.delay > 0) delay_light(shell, beams[i], tally);
      const V packed =
          advance(shell, load_lanes<V>(contrasts + at), load_lanes<V>(fractions + at), beams[i], tally);
      store_lanes(packed, fractions + at);
      brightest = Max(brightest, beams[i].photons);
    }
    light_left = any(brightest > all(0));
    if ((index + 1) % shells_per_tally == 0) post_tally();
    if (step.index > 0 && last_duration == 0) break;  // the light, and with it this step, has got no farther
  }
  post_tally();
  reach = std::max(reach, index);

  // Light past the last cell's centre has left the gas, but some has yet to cross the grid's edge.
  const double left_grid =
      std::max(std::min(step.end, step.now - grid.radius * slowness) - step.start, 0.0) / length;
  const auto last_delay = static_cast<float>(std::max(last_duration - left_grid, 0.0));
  for (std::size_t i = 0; i < vectors; ++i) {
    const V late = left_grid > 0 ? Min(beams[i].photons, beams[i].rate * all(last_delay)) : beams[i].photons;
    ledger.in_flight += total(late) * ray_photons;
    ledger.escaped += total(beams[i].photons - late) * ray_photons;
  }
  return ledger;
}

}  // namespace

Ledger sweep_tile(const Settings& settings, const Step& step, const Field& contrast, int tile, State& state) {
  if (static_cast<std::size_t>(rays_in_tile(settings.grid, tile)) <= lanes_in<Vec>) {
    return sweep_rays<Vec>(settings, step, contrast, tile, state);
  }
  // Emulated lanes are separate chains already, and twice as many do not fit in the registers.
  constexpr bool emulated = HWY_TARGET == HWY_EMU128 || HWY_TARGET == HWY_SCALAR;
  using Widest = std::conditional_t<!emulated && lanes_in<Pair> <= tile_width, Pair, Vec>;
  return sweep_rays<Widest>(settings, step, contrast, tile, state);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(sweep_tile);

Ledger conservative_sweep(const Settings& settings, const Step& step, const Field& contrast, int tile,
                          State& state) {
  return HWY_DYNAMIC_DISPATCH(sweep_tile)(settings, step, contrast, tile, state);
}

}  // namespace ionfront
#endif
