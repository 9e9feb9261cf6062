// What a vector of cells takes from the diffuse light during a step, and gives back to it.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_EXCHANGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_EXCHANGE_INL
#undef IONFRONT_EXCHANGE_INL
#else
#define IONFRONT_EXCHANGE_INL
#endif

#include "any_gas-inl.hpp"
#include "bookkeeping-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// The diffuse light is a line just above hydrogen's threshold, with the heat that its recombination took.
inline FrequencyBin diffuse_bin(const Settings& settings) {
  const double heat = boltzmann * rate_table().at(ionised_gas_temperature(settings), h_ii_recombination_energy);
  FrequencyBin bin{hydrogen_threshold + std::min(heat, exciting_onset / 2), 0, {settings.cross_section, 0, 0}};
  // Its photons are raised by as much as the gas's depth is, so the dust's must be too.
  bin.dust_cross_section = diffuse_dust_cross_section(settings) / (1 - settings.albedo);
  return bin;
}

/// Photons are for each nucleus of a cell of contrast 1, unless they are in a beam.
struct Exchange {
  Vec held;         // by the cell, for it to absorb
  float portion;    // of those, that this step may use
  double per_beam;  // in a beam of 1
  float albedo;
  float reemission;  // for each of hydrogen's recombinations
  Vec contrast;
  double atoms;  // in a cell of contrast 1
};

/// What a cell did with the diffuse light.
struct Turnover {
  Vec used;        // these two in a beam's units
  Vec scattered;   // out of the direct light
  Vec recombined;  // hydrogen ions, for each nucleus
};

/// As pass_through(), with the last of the light's bins for the `offered` diffuse photons. The cell is given
/// `capture_depth` for them, or `least_thickening` times its own depth if that is more.
template <class Count>
HWY_INLINE Turnover offer_diffuse(const Medium& medium, const Interval& interval, Vec duration, Light light,
                                  Vec offered, float albedo, Vec capture_depth, Vec least_thickening,
                                  Rates& rates, Parcel& parcel, const Count& count) {
  BinLight& diffuse = light.bins.back();
  // The transport has dealt with scattering, so the photons that the kernel will scatter are added here.
  const Vec absorbing = all(1 - albedo);
  const Vec photons = hn::Min(offered / absorbing, all(1e12F));
  diffuse.beam = {photons, all(0), ratio(photons, duration)};
  const Vec opacity = all(diffuse.effects[absorption][h_i]);
  const Vec dust_depth = light.depth * absorbing * all(diffuse.dust);
  const Vec depth =
      hn::Max(light.depth * parcel.species.bound[h_i] * opacity + dust_depth, all(least_cell_depth));
  light.last_thickening =
      hn::Min(hn::Max(capture_depth / depth, least_thickening),
              all(0.1F * greatest_rate) / hn::Max(photons * light.exposure * opacity, all(1e-9F)));
  light.ends_diffuse = true;

  for (BinLight& bin : light.bins) bin.taken = all(0);
  Vec recombined = all(0);
  pass_through_any_gas(medium, interval, duration, light, rates, parcel,
                       [&](const Reaction& reaction) HWY_ATTR {
                         count(reaction);
                         recombined += reaction.gas.recombined - reaction.gas.helium_recombined;
                       });

  Vec stopped = all(0);
  for (const BinLight& bin : light.direct()) stopped += bin.taken;
  return {diffuse.taken * absorbing, stopped * all(albedo), positive(recombined)};
}

/// Keeps Exchange::per_beam within a float.
inline float bounded_per_beam(double per_beam) { return static_cast<float>(std::clamp(per_beam, 1e-36, 1e36)); }

/// The same for cells of the even grid. Returns the photons that they then hold.
template <class Count>
HWY_INLINE Vec pass_through_diffuse(const Medium& medium, const Interval& interval, float duration,
                                    const Light& light, const Exchange& exchange, Rates& rates, Parcel& parcel,
                                    const Count& count, Ledger& ledger) {
  const Vec per_beam = all(bounded_per_beam(exchange.per_beam));
  const Vec capture_depth =
      hn::MulAdd(parcel.species.bound[h_i], all(capture_depth_per_neutral), all(capture_depth_when_ionised));
  const Turnover turnover =
      offer_diffuse(medium, interval, all(duration), light, exchange.held * all(exchange.portion) / per_beam,
                    exchange.albedo, capture_depth, all(0), rates, parcel, count);
  const Vec reemitted = exchange.contrast * turnover.recombined * all(exchange.reemission);
  const Vec used = hn::Min(turnover.used * per_beam, exchange.held);
  const Vec given = hn::MulAdd(turnover.scattered, per_beam, reemitted);
  ledger.reemitted += exchange.atoms * total(reemitted);
  ledger.in_flight += exchange.atoms * total(given - used);
  return exchange.held - used + given;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
