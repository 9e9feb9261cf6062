// What a count of photons says about a cell before it is solved: how far in the light will get, and roughly
// what the gas will come to.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_PHOTON_BUDGET_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_PHOTON_BUDGET_INL
#undef IONFRONT_PHOTON_BUDGET_INL
#else
#define IONFRONT_PHOTON_BUDGET_INL
#endif

#include "../real_gas/any_gas-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// The temperature that the gas will probably have where it is ionised.
HWY_INLINE Vec likely_temperature(const NebulaGas& nebula, const Parcel& parcel) {
  return hn::IfThenElse(parcel.species.h_ii > all(0.5F), parcel.temperature, nebula.temperature_behind);
}

/// Roughly the case B recombinations for each nucleus, were the cell ionised throughout the interval.
HWY_INLINE Vec full_recombinations(const Medium& medium, const Interval& interval, const Rates& rates,
                                   Vec temperature) {
  const Vec meetings = interval.density_time * all(1 + medium.helium());
  if (!medium.evolving) return meetings * rates.low[h_ii_recombination] * all(1 / medium.case_a_factor);
  if (medium.fixed_recombination > 0) return meetings * all(medium.fixed_recombination);
  const Vec root = hn::Sqrt(all(1e4F) / temperature);
  return meetings * all(2.59e-13F) * root * hn::Sqrt(root);
}

/// From a beam's units to photons for each nucleus. Those that will be scattered are left out.
HWY_INLINE Vec for_each_nucleus(const Light& light, Vec photons) {
  return hn::Min(ratio(photons, light.depth), all(1e20F)) * light.exposure;
}

/// The share that is ionised, where that times itself and `recombinations` balances the rest times `light`.
HWY_INLINE Fractions balanced(Vec light, Vec recombinations) {
  const Vec thinness = hn::Min(ratio(recombinations, light), all(1e12F));
  const Vec ionised = all(2) / (all(1) + hn::Sqrt(hn::MulAdd(all(4), thinness, all(1))));
  return {ionised, thinness * ionised * ionised};
}

/// Roughly the equilibrium in the photons `entering`. No stage can have more recombinations than photons.
HWY_INLINE Species likely_equilibrium(const Medium& medium, const Light& light, Vec neutral,
                                      Vec recombinations) {
  Trio photons{all(0), all(0), all(0)};
  Trio rates = photons;
  for (const BinLight& bin : light.bins) {
    const Vec arriving = bin.entering / hn::MulAdd(bin.in_dust, all(0.5F), all(1));
    for (std::size_t i = 0; i < medium.absorbers; ++i) {
      const float cross_section = bin.effects[absorption][i];
      if (cross_section > 0) photons[i] += arriving;
      rates[i] = hn::MulAdd(arriving, all(cross_section), rates[i]);
    }
  }
  const auto affordable = [&](Absorber i, Vec cost) HWY_ATTR {
    return hn::Min(for_each_nucleus(light, photons[i]), all(1e3F) * cost) / hn::Max(cost, all(trace));
  };
  const auto shaded = [&](Absorber i, Vec afforded) HWY_ATTR {
    return rates[i] * light.exposure * hn::NegMulAdd(all(0.65F), all(1) / hn::Max(afforded, all(1)), all(1));
  };

  // Atoms that are there at the start cost photons, just as if they had recombined.
  const Vec afforded = affordable(h_i, recombinations + neutral);
  const Fractions thin = balanced(shaded(h_i, afforded), recombinations + neutral);
  const Vec most = hn::Sqrt(afforded);
  const Vec ionised = hn::Min(thin.ionised, most);
  Species gas{{hn::Max(thin.neutral, all(1) - most), all(0), all(0)}, ionised, all(0)};
  if (medium.absorbers == 1) return gas;

  // The shares of helium that are beyond each step, and short of it.
  const auto step_up = [&](Absorber i, float against_hydrogen) HWY_ATTR {
    const Vec down = hn::MulAdd(recombinations * ionised, all(against_hydrogen), neutral);
    const Vec limit = affordable(i, down * all(medium.helium()));
    const Vec up = shaded(i, limit);
    const Vec per_rate = all(1) / (up + down + all(trace));
    return Fractions{hn::Min(up * per_rate, limit), hn::Max((down + all(trace)) * per_rate, all(1) - limit)};
  };
  const Fractions first = step_up(he_i, 1.25F);
  const Fractions second = step_up(he_ii, 5.9F);
  gas.bound[he_i] = first.neutral;
  gas.bound[he_ii] = first.ionised * second.neutral;
  gas.he_iii = first.ionised * second.ionised;
  return gas;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
