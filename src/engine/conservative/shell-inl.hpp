// A vector of cells of plain hydrogen through one step: which of the cell's solutions each takes, and the beam.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_SHELL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_SHELL_INL
#undef IONFRONT_SHELL_INL
#else
#define IONFRONT_SHELL_INL
#endif

#include <numbers>

#include "../step.hpp"
#include "cell-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// From −0.5 to 0.5. Multiples of the golden ratio spread evenly over any run of steps.
inline float dither_of(const Step& step) {
  const double golden = static_cast<double>(step.index) * std::numbers::phi;
  return static_cast<float>(golden - std::floor(golden) - 0.5);
}

/// What the cells of one shell share during a step: floats, or vectors where each ray has its own cells.
template <class Number>
struct Shell {
  Number duration;
  Number delay;  // how much sooner this shell's step ends than the last one's
  Number area;   // in units of 4π cell widths squared
  Number exposure;
  Number per_exposure;
  Number depth;
  Number recombination;
  float dither;
};

/// Sums over a few shells, kept in floats until they are added to the ledger.
struct Tally {
  Vec ionised;  // these two in atoms of a cell of contrast 1 and area 1
  Vec recombined;
  Vec in_flight;  // these two in the beam's units
  Vec faint;
};

inline constexpr float spent_beam = 1e-11F;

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

template <class Number>
HWY_INLINE void count(const Shell<Number>& shell, Vec contrast, Vec gained, Vec recombined, Tally& tally) {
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
template <class Number>
HWY_INLINE bool advance_bright(const Shell<Number>& shell, Vec contrast, Vec& packed, Beam& beam,
                               Tally& tally) {
  const Mask padding = contrast + beam.photons == all(0);
  const Vec exposure = beam.photons * all(shell.exposure);
  if (!hn::AllTrue(Lanes(), hn::Or(padding, hn::And(packed<all(0), exposure> all(20))))) return false;

  const Vec per_rate = all(1) / hn::Max(beam.rate, all(spent_beam));
  const Vec lit_time = beam.photons * per_rate;
  const Vec recombination = contrast * all(shell.recombination);
  const Vec dark_time = hn::Max(all(shell.duration) - lit_time, all(0));
  const Dusk dawn = fade({all(1) + packed, hn::Neg(packed)}, recombination * dark_time);
  const Cell cell{dawn.fractions, contrast * all(shell.depth), exposure, recombination * lit_time};
  const Mask steady = hn::And(beam.rate > all(spent_beam), lit_time < all(1.00002F) * all(shell.duration));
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
template <class Number>
HWY_INLINE Vec advance(const Shell<Number>& shell, Vec contrast, Vec packed, Beam& beam, Tally& tally) {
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

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
