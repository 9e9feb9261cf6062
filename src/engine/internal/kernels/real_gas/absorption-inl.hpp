// What a spectrum does in a cell of given mean fractions. The rates are those that use exactly the photons
// which the cell absorbs, however thick it is (Abel, Norman and Madau 1999; Mellema et al. 2006).

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_ABSORPTION_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ABSORPTION_INL
#undef IONFRONT_ABSORPTION_INL
#else
#define IONFRONT_ABSORPTION_INL
#endif

#include <span>

#include "ionisation-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// One frequency bin on its way through a cell. Photons are in the beam's units.
struct alignas(sizeof(Vec)) BinLight {
  Beam beam;
  Vec entering;  // during the interval at hand
  Vec waiting;   // to enter during the phase of the step that holds that interval
  Vec late;      // to enter once a front has passed
  Vec reaching;  // the mean of that over the cell's depth
  Vec shading;   // how fast `reaching` falls with the optical depth
  Vec taken;     // by the cell; kept only with diffuse light
  Vec in_dust;   // the optical depth of the dust that is mixed with the gas; set by the kernel for dust
  BinEffects effects;
  float dust = 0;  // its cross-section for each hydrogen nucleus
};

struct NebulaGas;

struct Light {
  std::span<BinLight> bins;
  Vec depth;     // optical depth of the cell's hydrogen nuclei at the unit cross-section
  Vec exposure;  // the unit cross-section × a unit beam's photons per unit area
  // Diffuse light is the last bin, and each absorber's cross-section for it is this many times greater.
  Vec last_thickening = all(1);
  bool ends_diffuse = false;
  NebulaGas* nebula = nullptr;  // with dust, or with metals that cool

  std::span<BinLight> direct() const { return bins.first(bins.size() - (ends_diffuse ? 1 : 0)); }
};

/// Optical depths at the unit cross-section.
HWY_INLINE Trio depths_of(const Medium& medium, Vec depth, const Trio& fractions) {
  const Vec helium = depth * all(medium.helium());
  return {depth * fractions[h_i], helium * fractions[he_i], helium * fractions[he_ii]};
}

HWY_INLINE Vec optical_depth(const BinLight& bin, const Trio& depths) {
  const auto& cross_section = bin.effects[absorption];
  return hn::MulAdd(depths[he_ii], all(cross_section[he_ii]),
                    hn::MulAdd(depths[he_i], all(cross_section[he_i]), depths[h_i] * all(cross_section[h_i])));
}

/// `traces` is as for react().
template <class Traces>
HWY_INLINE void attenuate(const Light& light, const Trio& depths, const Traces& traces) {
  for (BinLight& bin : light.direct()) {
    const Relaxation passage = relax(traces.with_dust(bin, optical_depth(bin, depths)));
    bin.reaching = bin.entering * passage.mean;
    bin.shading = bin.entering * positive(passage.mean - passage.built);
  }
  if (!light.ends_diffuse) return;
  BinLight& bin = light.bins.back();
  const Vec thickening = light.last_thickening;
  const Relaxation passage = relax(thickening * traces.with_dust(bin, optical_depth(bin, depths)));
  bin.reaching = bin.entering * thickening * passage.mean;
  bin.shading = bin.entering * thickening * (thickening * positive(passage.mean - passage.built));
}

/// An effect summed over the spectrum, for one absorber of each kind.
HWY_INLINE Trio effect_of(const Light& light, Effect effect) {
  Trio sum{all(0), all(0), all(0)};
  for (const BinLight& bin : light.bins) {
    sum = {hn::MulAdd(bin.reaching, all(bin.effects[effect][0]), sum[0]),
           hn::MulAdd(bin.reaching, all(bin.effects[effect][1]), sum[1]),
           hn::MulAdd(bin.reaching, all(bin.effects[effect][2]), sum[2])};
  }
  return {sum[0] * light.exposure, sum[1] * light.exposure, sum[2] * light.exposure};
}

/// From amounts for each absorber to their sum for each hydrogen nucleus.
HWY_INLINE Vec per_nucleus(const Medium& medium, const Trio& amounts, const Trio& fractions) {
  return hn::MulAdd(all(medium.helium()), amounts[he_i] * fractions[he_i] + amounts[he_ii] * fractions[he_ii],
                    amounts[h_i] * fractions[h_i]);
}

/// −∂ ln(rate of absorber i) / ∂ ln(fraction of absorber j), as [i][j]. A row sums to 1 in an opaque cell.
HWY_INLINE std::array<Trio, 3> self_shielding(const Medium& medium, const Light& light, const Trio& depths,
                                              const Trio& rates) {
  std::array<Trio, 3> shielding;
  for (Trio& row : shielding) row = {all(0), all(0), all(0)};
  for (std::size_t i = 0; i < medium.absorbers; ++i) {
    Trio sum = shielding[i];
    for (const BinLight& bin : light.bins) {
      const auto& cross_section = bin.effects[absorption];
      const Vec shading = bin.shading * all(cross_section[i]);
      sum = {hn::MulAdd(shading, all(cross_section[0]), sum[0]),
             hn::MulAdd(shading, all(cross_section[1]), sum[1]),
             hn::MulAdd(shading, all(cross_section[2]), sum[2])};
    }
    const Vec per_rate = all(1) / hn::Max(rates[i], all(trace));
    for (const Absorber j : absorbers)
      shielding[i][j] = hn::Min(sum[j] * depths[j] * light.exposure * per_rate, all(1));
  }
  return shielding;
}

/// What photoelectrons do beyond the first ionisation.
struct Secondaries {
  Trio ionisations;  // for each absorber
  Vec heat_share;    // of their energy
};

HWY_INLINE Secondaries secondaries_of(const Medium& medium, const Light& light, const Trio& fractions,
                                      Vec ionised) {
  if (medium.yield == Yield::single) return {{all(0), all(0), all(0)}, all(1)};
  if (medium.yield == Yield::paper_floor) return {effect_of(light, extra_ionisation), all(1)};

  std::array<Vec, electron_share_count> shares;
  std::array<Vec, electron_share_count> next;
  const Vec along = look_up(electron_share_table(), ionised, shares.size(), shares.data(), next.data()).along;
  for (std::size_t i = 0; i < shares.size(); ++i) shares[i] = mix(shares[i], next[i], along);
  std::array<Vec, effect_count> energy;
  for (std::size_t i = electron_energy; i < effect_count; ++i) {
    energy[i] = per_nucleus(medium, effect_of(light, static_cast<Effect>(i)), fractions);
  }

  const Vec to_hydrogen = positive(shares[h_i_limit] * energy[ionising_energy] -
                                   shares[h_i_correction] * energy[ionising_correction]);
  const Vec to_helium = positive(shares[he_i_limit] * energy[ionising_energy] -
                                 shares[he_i_correction] * energy[ionising_correction]) *
                        all(static_cast<float>(1 / helium_in_electron_fits));
  const Vec not_heat = (all(1) - shares[heat_limit]) * energy[exciting_energy] -
                       shares[heat_correction] * energy[exciting_correction];
  const Vec to_ions = per_nucleus(medium, {to_hydrogen, to_helium, all(0)}, fractions);
  return {{hn::Min(to_hydrogen / all(in_kelvins(ionisation_energy[h_i])), all(greatest_rate)),
           hn::Min(to_helium / all(in_kelvins(ionisation_energy[he_i])), all(greatest_rate)), all(0)},
          all(1) - share_of(hn::Max(not_heat, to_ions), energy[electron_energy])};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
