// One cell through one long step, during which a front may pass.
//
// The light is then far from steady: first only hard photons get through, next the full beam clears the cell,
// and last it shines through. Each part that matters is given to react() on its own.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_PASSAGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_PASSAGE_INL
#undef IONFRONT_PASSAGE_INL
#else
#define IONFRONT_PASSAGE_INL
#endif

#include "chemistry-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

// A bin with less than this share of the source's photons is dark.
inline constexpr float spent_bin = 1e-14F;

/// The share of the step for which the light that the cell can absorb has been at its final strength.
/// `duration` is the step's length on the beams' clock.
HWY_INLINE Vec lit_share(const Medium& medium, const Light& light, const Species& species, Vec duration) {
  const Trio opacities = depths_of(medium, all(1), species.bound);
  Vec photons = all(0);  // these two weighted by the cell's opacity
  Vec at_final_rate = all(0);
  for (const BinLight& bin : light.bins) {
    const Vec opacity = optical_depth(bin, opacities);
    photons = hn::MulAdd(opacity, bin.beam.photons, photons);
    at_final_rate = hn::MulAdd(opacity, bin.beam.rate * duration, at_final_rate);
  }
  // Heat depends on which photons ionise the gas, so then a front matters however early in the step it comes.
  const Vec exposure = photons * light.exposure;
  const Mask heated = hn::And(species.bound[h_i] > all(medium.evolving ? 0.3F : 1), exposure > all(1));
  const Mask brightening = photons < hn::IfThenElse(heated, all(1), all(0.9F)) * at_final_rate;
  const Mask passing = hn::And(brightening, exposure > all(0.1F));
  if (!any(passing)) return all(1);

  // Hard photons come early and lengthen that estimate, so it is made again without the early ones.
  for (int pass = 0; pass < 2; ++pass) {
    const Vec time = share_of(photons, at_final_rate) * duration;
    photons = all(0);
    for (const BinLight& bin : light.bins) {
      photons =
          hn::MulAdd(optical_depth(bin, opacities), hn::Min(bin.beam.photons, bin.beam.rate * time), photons);
    }
  }
  return hn::IfThenElse(passing, share_of(photons, at_final_rate), all(1));
}

/// The share of the `waiting` photons that will ionise most of an opaque cell, or 0 if it needs about all of
/// them. Averaged over any longer, the cell would seem thin, and miss the hard photons that heat it.
HWY_INLINE Vec clearing_share(const Medium& medium, const Light& light, Vec neutral) {
  const Mask opaque = hn::And(neutral > all(0.02F), light.depth * neutral > all(0.05F));
  if (!medium.evolving || !any(opaque)) return all(0);
  Vec photons = all(0);
  Vec ionisations = all(0);  // for each atom in thin gas
  for (const BinLight& bin : light.bins) {
    photons += bin.waiting;
    ionisations = hn::MulAdd(bin.waiting, all(bin.effects[absorption][h_i]), ionisations);
  }
  const Vec share = ratio(all(1 + medium.helium()) * light.depth * neutral, light.exposure * photons) +
                    ratio(all(1), light.exposure * ionisations);
  return hn::IfThenElseZero(hn::And(opaque, share < all(0.9F)), share);
}

HWY_INLINE Interval part_of(const Interval& whole, Vec share) {
  return {whole.density_time * share, whole.compton * share, whole.stretch * share, whole.cmb_temperature};
}

/// Calls `react_for` with each part's share of the step, once its photons are `entering`. `lit` is the
/// lit_share(), and `clearing()` gives the clearing_share() of the gas as it then is.
template <class Clearing, class ReactFor>
HWY_INLINE void pass_in_parts(const Light& light, Vec lit, Vec duration, const Clearing& clearing,
                              const ReactFor& react_for) {
  const Mask passing = lit < all(1);
  if (!any(passing)) {  // as for most cells
    for (BinLight& bin : light.bins) bin.entering = bin.waiting = bin.beam.photons;
    if (!any(clearing() > all(0))) return react_for(all(1));
  }

  for (BinLight& bin : light.bins) {
    bin.waiting = hn::IfThenElseZero(passing, positive(bin.beam.photons - bin.beam.rate * lit * duration));
    bin.late = bin.beam.photons - bin.waiting;
  }
  for (const Vec phase : {all(1) - lit, lit}) {
    if (any(phase > all(0))) {
      const Vec first = clearing();
      for (const Vec part : {first, all(1) - first}) {
        if (!any(part > all(0))) continue;
        for (BinLight& bin : light.bins) bin.entering = bin.waiting * part;
        react_for(phase * part);
      }
    }
    for (BinLight& bin : light.bins) bin.waiting = bin.late;
  }
}

inline constexpr std::size_t most_parts = 4;

/// Takes `parcel`, which has no dust or metals, through the step. Calls `count` with each part's Reaction.
template <class Count>
HWY_INLINE void pass_through(const Medium& medium, const Interval& step, Vec duration, const Light& light,
                             Rates& rates, Parcel& parcel, const Count& count) {
  pass_in_parts(
      light, lit_share(medium, light, parcel.species, duration), duration,
      [&]() HWY_ATTR { return clearing_share(medium, light, parcel.species.bound[h_i]); },
      [&](Vec share) HWY_ATTR {
        Reaction reaction;
        react(medium, part_of(step, share), light, rates, parcel, reaction);
        count(reaction);
      });
}

/// Dims the beams' final rates by the cell as it ends the step.
template <class Traces = NoTraces>
HWY_INLINE void pass_on(const Medium& medium, const Light& light, const Species& species,
                        const Traces& traces = {}) {
  const Trio depths = depths_of(medium, light.depth, species.bound);
  for (BinLight& bin : light.bins) {
    Beam& beam = bin.beam;
    const Mask spent = beam.photons < all(spent_bin);
    const Vec rate = beam.rate * relax(traces.with_dust(bin, optical_depth(bin, depths))).left;
    beam.rate = hn::IfThenZeroElse(hn::Or(spent, rate < all(spent_bin)), rate);
    beam.photons = hn::IfThenZeroElse(spent, beam.photons);
  }
}

/// Leaves out the soft bins that are dark on every ray.
HWY_INLINE std::span<BinLight> still_shining(std::span<BinLight> bins) {
  while (!bins.empty() && !any(bins.front().beam.photons > all(0))) bins = bins.subspan(1);
  return bins;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
