// Chooses between the kernel for hydrogen and helium, and the one that adds dust and metals. That one is
// compiled once, in kernels/nebula, and the page loads it only when it is needed.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_ANY_GAS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ANY_GAS_INL
#undef IONFRONT_ANY_GAS_INL
#else
#define IONFRONT_ANY_GAS_INL
#endif

#include "passage-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// The metals' cooling coefficient, and what it was last found for.
struct KnownCooling {
  Radiation coefficient{all(0), all(0)};
  Vec temperature = all(0);
  Vec electrons = all(0);  // these two for each hydrogen nucleus
  Vec neutral = all(0);
  Vec light = all(0);     // hydrogen's ionisation rate over the density
  Vec doubt = all(1e6F);  // its relative error from all else that has changed since
};

/// What the kernel for dust and metals must know besides, and what it keeps from one cell of a ray to the next.
struct NebulaGas {
  HWY_INLINE NebulaGas(const Settings& run, const FrequencyBins& bins)
      : density(all(0)),
        temperature_behind(all(8e3F)),
        settings(run),
        spectrum(bins),
        absorbing(static_cast<float>(1 - albedo_of(run))) {
    for (std::size_t i = 0; i < metal_count; ++i)
      metals += static_cast<float>(run.abundances.of(static_cast<Metal>(i)));
  }

  /// For Light::nebula. Metals act on the gas only by cooling it.
  NebulaGas* if_needed() {
    const bool cools = settings.temperature_mode == TemperatureMode::evolving && metals > 0;
    return cools || settings.dust > 0 ? this : nullptr;
  }

  Vec density;                  // hydrogen nuclei /cm³ in the cells at hand
  Vec temperature_behind;       // of the last ionised cell: a first guess for the next
  Vec warming_behind = all(1);  // these two are the last cell's means over its values at the start
  Vec helium_gain_behind = all(1);
  KnownCooling cooling{};  // GCC would make its implicit constructor without the instruction set
  const Settings& settings;
  const FrequencyBins& spectrum;  // the light's direct bins are the last of these
  float absorbing;                // the share of the photons that the gas stops which it does not scatter
  float metals = 0;               // for each hydrogen nucleus
};

HWY_INLINE void describe(BinLight& light, const Settings& settings, const FrequencyBin& bin) {
  light.effects = effects_of(settings, bin);
  light.dust = static_cast<float>(bin.dust_cross_section / unit_cross_section(settings));
}

/// Does pass_through() and pass_on(). Returns the number of `reactions`.
std::size_t pass_through_nebula(const Medium& medium, const Interval& step, const Vec& duration,
                                const Light& light, Rates& rates, Parcel& parcel,
                                std::array<Reaction, most_parts>& reactions);

template <class Count>
HWY_INLINE void pass_through_any_gas(const Medium& medium, const Interval& step, Vec duration,
                                     const Light& light, Rates& rates, Parcel& parcel, const Count& count) {
  if (light.nebula == nullptr) return pass_through(medium, step, duration, light, rates, parcel, count);
  std::array<Reaction, most_parts> reactions;
  const std::size_t parts = pass_through_nebula(medium, step, duration, light, rates, parcel, reactions);
  for (std::size_t part = 0; part < parts; ++part) count(reactions[part]);
}

HWY_INLINE void pass_on_any_gas(const Medium& medium, const Light& light, const Species& species) {
  if (light.nebula == nullptr) pass_on(medium, light, species);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
