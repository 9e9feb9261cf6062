#include "sweep.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/conservative/sweep.cpp"
#include <hwy/foreach_target.h>

#include "cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {
namespace {

/// What the cells of one shell share during a step.
struct Shell {
  float duration;
  float delay;  // how much sooner this shell's step ends than the last one's
  float area;   // in units of 4π cell widths squared
  float exposure;
  float per_exposure;
  float depth;
  float recombination;
  float dither;
};

/// Sums over a few shells, kept in floats until they are added to the ledger.
struct Tally {
  Vec ionised;  // these two in atoms of a cell of contrast 1 and area 1
  Vec recombined;
  Vec in_flight;  // these two in the beam's units
  Vec faint;
};

constexpr int shells_per_tally = 16;
constexpr float spent_beam = 1e-11F;

/// Adds a slight change with dithered rounding, so that changes below a float's resolution still add up.
HWY_INLINE Vec pack_after(Vec packed, const Fractions& end, Vec gained, float dither) {
  const Vec size = hn::Abs(packed);
  const Mask slight = hn::And(hn::Abs(gained) < all(1e-3F) * size, size <= all(0.5F));
  if (!any(slight)) return pack(end);
  const Vec power_of_two =
      hn::And(packed, hn::BitCast(Lanes(), hn::Set(hn::RebindToSigned<Lanes>(), 0x7F800000)));
  const Vec nudge = hn::IfThenZeroElse(gained == all(0), power_of_two * all(dither * 0x1p-23F));
  return hn::IfThenElse(slight, packed + (gained + nudge), pack(end));
}

HWY_INLINE Outcome choose(Mask mask, const Outcome& yes, const Outcome& no) {
  if (hn::AllTrue(Lanes(), mask)) return yes;
  return {{hn::IfThenElse(mask, yes.fractions.ionised, no.fractions.ionised),
           hn::IfThenElse(mask, yes.fractions.neutral, no.fractions.neutral)},
          hn::IfThenElse(mask, yes.ionised, no.ionised),
          hn::IfThenElse(mask, yes.recombined, no.recombined),
          hn::IfThenElse(mask, yes.absorbed, no.absorbed),
          hn::IfThenElse(mask, yes.transmitted, no.transmitted),
          hn::IfThenElse(mask, yes.clearness, no.clearness)};
}

/// Light too weak to register in a float is absorbed, and counted, without changing the cell.
HWY_INLINE void absorb_faint(Mask faint, Vec optical_depth, Beam& beam, Tally& tally) {
  const Decay light = decay(hn::IfThenElse(beam.photons < all(spent_beam), all(100), optical_depth));
  const Vec absorbed = hn::IfThenElseZero(faint, beam.photons * light.lost);
  tally.faint += absorbed;
  take(beam, absorbed);
  beam.photons = hn::IfThenZeroElse(hn::And(faint, light.left == all(0)), beam.photons);
  beam.rate = hn::IfThenElse(faint, beam.rate * light.left, beam.rate);
}

HWY_INLINE void count(const Shell& shell, Vec contrast, Vec gained, Vec recombined, Tally& tally) {
  const Vec atoms = contrast * all(shell.area);
  tally.ionised = hn::MulAdd(atoms, gained, tally.ionised);
  tally.recombined = hn::MulAdd(atoms, recombined, tally.recombined);
}

struct Dusk {
  Fractions fractions;
  Vec faded;
};

/// In the dark, x = x₀ / (1 + x₀αnt).
HWY_INLINE Dusk fade(const Fractions& start, Vec recombination) {
  const Vec fading = start.ionised * recombination;
  const Vec ionised = start.ionised / (all(1) + fading);
  const Vec faded = ionised * fading;
  return {{ionised, start.neutral + faded}, faded};
}

/// The short way through a step, for a vector of ionised cells that all settle. Returns false, with nothing
/// changed, for any other. The equilibrium is found from the beam's rate alone, so that the processor can work
/// out the next shell's while it is still counting this one's photons.
HWY_INLINE bool advance_bright(const Shell& shell, Vec contrast, Vec& packed, Beam& beam, Tally& tally) {
  const Mask padding = contrast + beam.photons == all(0);
  const Vec exposure = beam.photons * all(shell.exposure);
  if (!hn::AllTrue(Lanes(), hn::Or(padding, hn::And(packed<all(0), exposure> all(20))))) return false;

  const Vec per_rate = all(1) / hn::Max(beam.rate, all(spent_beam));
  const Vec lit_time = beam.photons * per_rate;
  const Vec recombination = contrast * all(shell.recombination);
  const Vec dark_time = hn::Max(all(shell.duration) - lit_time, all(0));
  const Dusk dawn = fade({all(1) + packed, hn::Neg(packed)}, recombination * dark_time);
  const Cell cell{dawn.fractions, contrast * all(shell.depth), exposure, recombination * lit_time};
  const Mask steady = hn::And(beam.rate > all(spent_beam), lit_time < all(1.00002F * shell.duration));
  if (!hn::AllTrue(Lanes(), hn::Or(padding, hn::And(steady, settles(cell))))) return false;

  const Outcome outcome = advance_thin(cell, recombination * all(shell.per_exposure) * per_rate, no_lanes());
  if (any(outcome.transmitted < outcome.absorbed)) return false;
  take(beam, outcome.absorbed * all(shell.per_exposure));
  beam.rate *= outcome.clearness;
  count(shell, contrast, outcome.ionised - dawn.faded, outcome.recombined + dawn.faded, tally);
  packed =
      hn::IfThenElse(padding, packed, hn::Neg(hn::Max(outcome.fractions.neutral, all(least_neutral_fraction))));
  return true;
}

/// Takes a vector of cells through the step, and returns their packed fractions.
HWY_INLINE Vec advance(const Shell& shell, Vec contrast, Vec packed, Beam& beam, Tally& tally) {
  if (shell.delay > 0) {
    const Vec late = shell.duration > 0 ? hn::Min(beam.photons, beam.rate * all(shell.delay)) : beam.photons;
    tally.in_flight += late;
    take(beam, late);
  }
  if (advance_bright(shell, contrast, packed, beam, tally)) return packed;

  const Fractions start = unpack(packed);
  const Vec recombination = contrast * all(shell.recombination);
  const Mask reached = beam.photons > all(0);
  if (!any(reached)) {
    const Dusk dark = fade(start, recombination * all(shell.duration));
    count(shell, contrast, hn::Neg(dark.faded), dark.faded, tally);
    return pack_after(packed, dark.fractions, hn::Neg(dark.faded), shell.dither);
  }

  const Vec depth = hn::Max(contrast * all(shell.depth), all(1e-30F));
  const Vec exposure = beam.photons * all(shell.exposure);
  const Mask lit =
      hn::And(beam.photons >= all(spent_beam), exposure > hn::Max(depth * all(1e-18F), all(1e-30F)));
  const Vec lit_time =
      hn::IfThenElseZero(lit, hn::Min(beam.photons / hn::Max(beam.rate, all(1e-30F)), all(shell.duration)));
  const Dusk dawn = fade(start, recombination * (all(shell.duration) - lit_time));
  const Cell cell{dawn.fractions, depth, exposure, hn::Max(recombination * lit_time, all(1e-30F))};

  const Mask settled = hn::And(lit, settles(cell));
  const Mask relaxing = hn::AndNot(settled, hn::And(lit, stays_thin(cell)));
  const Mask thin = hn::Or(settled, relaxing);
  Outcome outcome{cell.fractions, all(0), all(0), all(0), exposure, all(1)};
  if (any(thin)) outcome = choose(thin, advance_thin(cell, cell.recombination / exposure, relaxing), outcome);
  if (!hn::AllTrue(Lanes(), thin)) {
    const Mask thick = hn::AndNot(thin, lit);
    const Mask dim = hn::And(thick, is_dim(cell));
    const Mask changing = hn::AndNot(dim, thick);
    const Mask faint = hn::AndNot(lit, reached);
    if (any(dim)) outcome = choose(dim, advance_dim(cell), outcome);
    if (any(changing)) outcome = choose(changing, advance_lit(cell, changing), outcome);
    if (any(faint)) absorb_faint(faint, depth * start.neutral, beam, tally);
  }
  take(beam, outcome.absorbed * all(shell.per_exposure));
  const Mask mostly_absorbed = outcome.transmitted < outcome.absorbed;
  if (any(mostly_absorbed)) {
    beam.photons = hn::IfThenElse(mostly_absorbed, outcome.transmitted * all(shell.per_exposure), beam.photons);
    beam.owed = hn::IfThenZeroElse(mostly_absorbed, beam.owed);
  }
  beam.rate *= outcome.clearness;

  const Vec gained = outcome.ionised - dawn.faded;
  count(shell, contrast, gained, outcome.recombined + dawn.faded, tally);
  const Vec at_rest = pack(outcome.fractions);
  return hn::IfThenElse(settled, at_rest, pack_after(packed, outcome.fractions, gained, shell.dither));
}

}  // namespace

Ledger sweep_tile(const Settings& settings, const Step& step, const Field& contrast, int tile, State& state) {
  const Grid& grid = settings.grid;
  const double slowness = settings.finite_light_speed ? 1 / light_speed : 0;
  const double length = std::min(step.end, step.now) - step.start;
  if (length <= 0) return {};
  const bool shining = step.index > 0 && step.start < settings.lifetime;
  const double photons = settings.photon_rate * length;
  const double ray_photons = photons / grid.rays();
  const int rays = rays_in_tile(grid, tile);
  const auto lanes = static_cast<int>(hn::Lanes(Lanes()));
  const auto vectors = static_cast<std::size_t>((rays + lanes - 1) / lanes);

  std::array<Beam, tile_width / hn::MaxLanes(Lanes())> beams;
  for (std::size_t i = 0; i < vectors; ++i) {
    const auto in_use = static_cast<std::size_t>(std::min(rays - static_cast<int>(i) * lanes, lanes));
    const Vec on = hn::IfThenElseZero(hn::FirstN(Lanes(), in_use), all(shining ? 1 : 0));
    beams[i] = {on, all(0), on};
  }

  // Multiples of the golden ratio spread evenly over any run of steps.
  const double golden = static_cast<double>(step.index) * std::numbers::phi;
  const double cross_section = line_cross_section(settings);
  Shell shell{};
  shell.dither = static_cast<float>(golden - std::floor(golden) - 0.5);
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
  Tally tally{all(0), all(0), all(0), all(0)};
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

    Vec brightest = all(0);
    for (std::size_t i = 0; i < vectors; ++i) {
      const std::size_t at = static_cast<std::size_t>(index) * tile_width + i * hn::Lanes(Lanes());
      const Vec packed = advance(shell, hn::LoadU(Lanes(), contrasts + at), hn::LoadU(Lanes(), fractions + at),
                                 beams[i], tally);
      hn::StoreU(packed, Lanes(), fractions + at);
      brightest = hn::Max(brightest, beams[i].photons);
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
    const Vec late =
        left_grid > 0 ? hn::Min(beams[i].photons, beams[i].rate * all(last_delay)) : beams[i].photons;
    ledger.in_flight += total(late) * ray_photons;
    ledger.escaped += total(beams[i].photons - late) * ray_photons;
  }
  return ledger;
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
