// What a vector of cells takes from the diffuse light during a step, and gives back to it.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_EXCHANGE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_EXCHANGE_INL
#undef IONFRONT_EXCHANGE_INL
#else
#define IONFRONT_EXCHANGE_INL
#endif

#include "../real_gas/cells-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// The diffuse light is a line just above hydrogen's threshold. It carries the heat that its recombination
/// took.
inline FrequencyBin diffuse_bin(const Settings& settings) {
  const double heat = boltzmann * rate_table().at(ionised_gas_temperature(settings), h_ii_recombination_energy);
  return {hydrogen_threshold + std::min(heat, exciting_onset / 2), 0, {settings.cross_section, 0, 0}};
}

/// Photons are for each nucleus of a cell of contrast 1, unless they are in a beam.
struct Exchange {
  Vec held;         // by the cell, for it to absorb
  float portion;    // of those, that this step may use
  double per_beam;  // in a beam of 1
  float albedo;
  float reemission;  // for each of hydrogen's recombinations
};

/// As pass_through(), with the last of the light's bins for the diffuse photons. Returns those the cell then
/// holds.
HWY_INLINE Vec pass_through_diffuse(const Medium& medium, const Interval& interval, float duration, Light light,
                                    const Exchange& exchange, Rates& rates, Parcel& parcel,
                                    const Bookkeeper& count) {
  BinLight& diffuse = light.bins.back();
  const std::span<BinLight> direct = light.bins.first(light.bins.size() - 1);
  // The transport has dealt with scattering, so the photons that the kernel will scatter are added here.
  const Vec absorbing = all(1 - exchange.albedo);
  const Vec per_beam = all(static_cast<float>(std::clamp(exchange.per_beam, 1e-36, 1e36)));
  const Vec offered = hn::Min(exchange.held * all(exchange.portion) / (per_beam * absorbing), all(1e12F));
  diffuse.beam = {offered, all(0), offered * all(1 / duration)};
  const Vec opacity = all(diffuse.effects[absorption][h_i]);
  const Vec neutral = parcel.species.bound[h_i];
  const Vec capture_depth =
      hn::MulAdd(neutral, all(capture_depth_per_neutral), all(capture_depth_when_ionised));
  const Vec depth = hn::Max(light.depth * neutral * opacity, all(least_cell_depth));
  light.last_thickening =
      hn::Min(capture_depth / depth,
              all(0.1F * greatest_rate) / hn::Max(offered * light.exposure * opacity, all(1e-9F)));
  light.ends_diffuse = true;

  for (BinLight& bin : light.bins) bin.taken = all(0);
  Vec recombined = all(0);
  pass_through(medium, interval, all(duration), light, rates, parcel, [&](const Reaction& reaction) HWY_ATTR {
    count(reaction);
    recombined += reaction.gas.recombined - reaction.gas.helium_recombined;
  });

  Vec stopped = all(0);
  for (const BinLight& bin : direct) stopped += bin.taken;
  const Vec reemitted = count.weights * positive(recombined) * all(exchange.reemission);
  const Vec used = hn::Min(diffuse.taken * absorbing * per_beam, exchange.held);
  const Vec given = hn::MulAdd(stopped * all(exchange.albedo), per_beam, reemitted);
  count.ledger.reemitted += count.atoms * total(reemitted);
  count.ledger.in_flight += count.atoms * total(given - used);
  return exchange.held - used + given;
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
