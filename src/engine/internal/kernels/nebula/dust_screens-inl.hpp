// Dust in a cell whose gas takes much of the light.
//
// Were the cell evenly mixed, the atoms beyond a thin front would leave its dust no photons. In truth the light
// first crosses the dust of the ionised skin. Recombinations are even through that skin, so if its depth is t
// they act just as if t / (e^t − 1) of the light had passed a screen. The rest of the dust is a second screen.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_DUST_SCREENS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_DUST_SCREENS_INL
#undef IONFRONT_DUST_SCREENS_INL
#else
#define IONFRONT_DUST_SCREENS_INL
#endif

#include "photon_budget-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

struct Skin {
  Vec depth;      // of its dust, for the mean photon
  Vec share;      // of the cell
  Vec even;       // the share of the gas's photons that are used all through it, and not at its far side
  Mask screened;  // elsewhere the dust is left mixed with the gas, and the others are 0
};

/// `dust_depth` is the cell's at the unit cross-section, and `recombinations` are its full_recombinations().
HWY_INLINE Skin skin_of(const Medium& medium, const Light& light, Vec dust_depth, const Species& start,
                        Vec recombinations) {
  Vec photons = all(0);
  Vec in_dust = all(0);
  for (const BinLight& bin : light.direct()) {
    photons += bin.beam.photons;
    in_dust = hn::MulAdd(bin.beam.photons, all(bin.dust), in_dust);
  }
  const Vec depth = hn::Min(dust_depth * ratio(in_dust, photons), all(1e6F));
  const Vec supply = hn::Min(for_each_nucleus(light, photons), all(1e20F));
  const Vec atoms = all(1 + medium.helium());
  const Vec need = hn::MulAdd(atoms, start.bound[h_i], recombinations);
  // The mean share of the cell that is ionised has a part from the start, and a part that the supply pays for.
  const Vec per_cost = all(1) / (recombinations + atoms + atoms);
  const Vec from_start = (atoms + atoms) * start.h_ii * start.h_ii * per_cost;
  const Vec paid = supply * per_cost;
  const Vec cube = depth * depth * depth;  // in place of an exponential
  const Mask screened = hn::And(depth * hn::Min(from_start + paid, all(1)) > all(4e-3F),
                                hn::Min(need, all(1e18F)) * (all(1) + cube) > all(0.3F) * supply);
  if (!any(screened)) return {all(0), all(0), all(0), screened};

  Vec in_atoms = all(0);
  for (const BinLight& bin : light.direct())
    in_atoms = hn::MulAdd(bin.beam.photons, all(bin.effects[absorption][h_i]), in_atoms);
  const Vec ionised = hn::Min(from_start + ratio(log_of_one_plus(depth * paid), depth), all(1));
  const Vec into_atoms = all(2) / hn::MulAdd(light.depth, ratio(in_atoms, photons), all(2));
  const Vec share = hn::Min(ionised + into_atoms, all(1));
  const Vec clearing = atoms * hn::Min(start.bound[h_i], positive(ionised - from_start) * all(2));
  const Vec at_far_side = share_of(clearing, hn::MulAdd(recombinations, ionised, clearing));
  const Vec even = hn::NegMulAdd(at_far_side, all(1) - into_atoms, all(1));
  return {hn::IfThenElseZero(screened, depth * share), hn::IfThenElseZero(screened, share), even, screened};
}

enum class Screen { before_gas, behind_gas };

/// Dims the direct beams, and returns the photons that it takes from them.
HWY_NOINLINE inline Vec cross_screen(const Light& light, const Vec& dust_depth, const Skin& skin,
                                     Screen screen) {
  const Vec cell_depth = hn::IfThenElseZero(skin.screened, dust_depth);
  Vec sum = all(0);
  for (BinLight& bin : light.direct()) {
    const Vec depth = cell_depth * all(bin.dust);
    const Vec in_skin = hn::Min(depth * skin.share, all(30));
    const Relaxation dimming = relax(in_skin);
    const Vec spread = mix(all(1), dimming.mean, skin.even);
    const Vec passing = screen == Screen::before_gas ? hn::Min(dimming.left / spread, all(1))
                                                     : spread * relax(depth - in_skin).left;
    const Vec absorbed = bin.beam.photons * (all(1) - passing);
    sum += absorbed;
    take(bin.beam, absorbed);
    bin.beam.rate *= passing;
  }
  return sum;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
