// What dust and metals add to react().
//
// A front may be far thinner than its cell. The cell's mean fractions then have ions among atoms that they
// never meet, in light far dimmer than theirs. So the gas is cooled as its lit part is. Recombinations use
// photons up evenly, so that part's light is halfway between what enters and what leaves, and its ions balance
// that light.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_TRACES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_TRACES_INL
#undef IONFRONT_TRACES_INL
#else
#define IONFRONT_TRACES_INL
#endif

#include "metal_cooling-inl.hpp"
#include "photon_budget-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

// Gas has forgotten how it began after this many recombination times.
inline constexpr float forgetting_recombinations = 30;

class Traces {
 public:
  static constexpr bool present = true;

  /// `dust_depth` is at the unit cross-section. `absorbing` is 1 less the gas's albedo.
  HWY_INLINE Traces(const Medium& medium, const Light& light, Vec dust_depth, float absorbing,
                    const Rates& rates)
      : dust_depth_(dust_depth),
        medium_(medium),
        light_(light),
        rates_(rates),
        absorbing_(absorbing),
        cools_(light.nebula->settings.abundances.any()) {}

  /// Starts an interval. Where neutral gas will come to equilibrium, that is the better first guess.
  HWY_INLINE void begin(const Interval& interval, const Parcel& parcel, Background& guess, Trio& fractions) {
    density_time_ = interval.density_time;
    known_ = {{all(-1), all(0), all(0), all(0), all(0)}, all(0), {all(0), all(0)}};
    const Mask neutral = parcel.species.h_ii < all(0.01F);
    if (!any(neutral)) return;
    const Vec temperature = light_.nebula->temperature_behind;
    const Vec recombinations = full_recombinations(medium_, interval, rates_, temperature);
    const Mask lasting = hn::And(neutral, recombinations > all(forgetting_recombinations / 3));
    if (!any(lasting)) return;
    const Species likely = likely_equilibrium(medium_, light_, dust_depth_, recombinations);
    const Vec turnover = recombinations * likely.h_ii;
    const Mask settles = hn::And(lasting, turnover > all(3));
    const Background settled = background_of(
        medium_, likely, hn::IfThenElse(turnover * likely.h_ii > all(1), temperature, parcel.temperature),
        turnover * all(medium_.helium()) * hn::MulAdd(all(5), likely.he_iii, likely.bound[he_ii]));
    move_towards(guess, settled, hn::IfThenElseZero(settles, all(1)));
    for (const Absorber i : absorbers) fractions[i] = hn::IfThenElse(settles, likely.bound[i], fractions[i]);
  }

  HWY_INLINE Vec with_dust(const BinLight& bin, Vec depth) const {
    return hn::MulAdd(dust_depth_, all(bin.dust), depth);
  }

  /// Also thins the `rates` at which electrons strike atoms. `light` is the ionisations for each hydrogen atom.
  HWY_INLINE void find_lit_part(const Trio& depths, Vec neutral, Vec light, Rates& rates) {
    if (!medium_.evolving) return;
    depths_ = depths;
    lit_light_ = light;
    gathering_ = mixing_ = all(1);
    parted_ = hn::MulAdd(all(0.25F), depths[he_ii], depths[h_i] + depths[he_i]) > all(0.05F);
    if (!any(parted_)) return;

    Vec surplus = all(0);
    for (const BinLight& bin : light_.direct())
      surplus = hn::MulAdd(lit_photons(bin) - bin.reaching, all(bin.effects[absorption][h_i]), surplus);
    lit_light_ = hn::MulAdd(surplus, light_.exposure, light);
    // Ions that the light does not keep up, as in a shadow that has just fallen, lie all through the cell.
    const Vec ionised = all(1) - neutral;
    const Vec recombined = rates.low[h_ii_recombination] * density_time_ * ionised * ionised;
    const Vec kept_up =
        hn::Min(ratio(hn::Min(all(2) * light * neutral, recombined) + all(trace), recombined), all(1));
    const Vec evenness = mix(all(1), share_of(light + all(trace), lit_light_ + all(trace)), kept_up);
    const Vec root = hn::Sqrt(hn::MulAdd(all(4) * hn::Max(evenness, all(1e-12F)), neutral, ionised * ionised));
    gathering_ = hn::IfThenElse(parted_, all(2) / (ionised + root), all(1));
    mixing_ = hn::IfThenElse(parted_, hn::Min(evenness * gathering_, all(1)), all(1));
    for (const Rate rate : {h_i_collisions, h_i_excitation_cooling, he_i_collisions}) {
      if (rate >= hydrogen_rate_count && medium_.absorbers == 1) break;
      rates.low[rate] *= mixing_;
      rates.high[rate] *= mixing_;
    }
  }

  /// Adds the metals' to that of hydrogen and helium. Theirs may fall as the gas warms, so the slope is given
  /// only what, with the steady `heat`, keeps the energy positive.
  HWY_INLINE Radiation radiation(Radiation sum, Vec heat, const Ionisation& gas, const Background& guess) {
    if (cools_) {
      const Vec meetings = gas.electrons * density_time_ / gathering_;
      const Mask matters = meetings > all(1e3F);  // fewer change the temperature by under a millionth
      const IonSurroundings lit = lit_gas(gas, guess.temperature);
      const Mask stale = hn::And(matters, is_stale(lit));
      if (any(stale)) balance_metals(lit, stale);
      const Vec weight = hn::IfThenElseZero(matters, meetings);
      const Vec warming = hn::IfThenElseZero(matters, all(1) - known_.gas.temperature / guess.temperature);
      sum.energy =
          hn::MulAdd(weight, hn::MulAdd(known_.cooling.slope, warming, known_.cooling.energy), sum.energy);
      sum.slope = hn::MulAdd(weight, known_.cooling.slope, sum.slope);
    }
    return {sum.energy, hn::Max(sum.slope, positive(sum.energy - heat))};
  }

  /// Takes the dust's photons from the beams, and returns them for each nucleus.
  HWY_INLINE Vec absorb_in_dust() const {
    if (!medium_.dusty) return all(0);
    Vec sum = all(0);
    for (BinLight& bin : light_.direct()) {
      const Vec absorbed = bin.reaching * dust_depth_ * all(bin.dust);
      sum += absorbed;
      take(bin.beam, absorbed);
    }
    sum *= all(1 / absorbing_);
    if (light_.ends_diffuse) {
      BinLight& bin = light_.bins.back();
      const Vec absorbed = hn::Min(bin.reaching * dust_depth_ * all(bin.dust), bin.beam.photons);
      sum += absorbed;
      bin.taken += absorbed;
      take(bin.beam, absorbed);
    }
    return for_each_nucleus(light_, sum);
  }

 private:
  /// The metals' cooling, and what it was found for.
  struct Balance {
    IonSurroundings gas;
    Vec light;
    Radiation cooling;
  };

  /// Dust lies all through the cell, so the light that it takes does not gather at the face.
  HWY_INLINE Vec lit_photons(const BinLight& bin) const {
    const Vec halfway = with_dust(bin, all(0.5F) * optical_depth(bin, depths_));
    return hn::Max(bin.reaching,
                   hn::IfThenElseZero(parted_, hn::NegMulAdd(bin.reaching, halfway, bin.entering)));
  }

  HWY_INLINE IonSurroundings lit_gas(const Ionisation& gas, Vec temperature) const {
    const Species& mean = gas.mean;
    const Vec thinning = hn::Min(mixing_ * gathering_, all(1));
    const Vec helium_ions = (mean.bound[he_ii] + mean.he_iii) * gathering_;
    return {temperature, hn::Min(gas.electrons * gathering_, all(1 + 2 * medium_.helium())),
            mean.bound[h_i] * thinning, hn::Min(mean.h_ii * gathering_, all(1)),
            all(medium_.helium()) * hn::Max(mean.bound[he_i] * thinning, all(1) - helium_ions)};
  }

  /// The balance is dear and changes slowly, so most turns of the iteration keep the last one.
  HWY_INLINE Mask is_stale(const IonSurroundings& gas) const {
    const auto moved = [](Vec now, Vec then, float relative, float absolute) HWY_ATTR {
      return hn::Abs(now - then) > hn::MulAdd(all(relative), now, all(absolute));
    };
    const IonSurroundings& old = known_.gas;
    // In neutral gas only C II and the atoms cool, whatever the light and the electrons.
    const Mask shifted =
        hn::Or(hn::Or(moved(gas.electrons, old.electrons, 0.1F, 0.01F), moved(gas.h_i, old.h_i, 0.2F, 1e-4F)),
               hn::And(gas.h_ii > all(0.01F), moved(lit_light_, known_.light, 0.1F, 0)));
    return hn::Or(moved(gas.temperature, old.temperature, 0.06F, 0), shifted);
  }

  HWY_NOINLINE void balance_metals(const IonSurroundings& gas, const Mask& stale) {
    const NebulaGas& nebula = *light_.nebula;
    const std::span<BinLight> bins = light_.direct();
    const Vec flux = hn::Min(light_.exposure / hn::Max(density_time_, all(1)), all(1e10F)) *
                     all(static_cast<float>(1 / unit_cross_section(nebula.settings)));
    PerIon light;
    photoionise_metals(
        std::span(nebula.spectrum).last(bins.size()),
        [&](std::size_t i) HWY_ATTR { return lit_photons(bins[i]) * flux; }, light);
    PerIon fractions;
    balance_ions(gas, light, fractions);
    const Radiation cooling =
        metal_cooling(nebula.settings.abundances, fractions, gas.temperature, gas.electrons * nebula.density);

    const auto keep = [&](Vec& kept, Vec found) HWY_ATTR { kept = hn::IfThenElse(stale, found, kept); };
    keep(known_.gas.temperature, gas.temperature);
    keep(known_.gas.electrons, gas.electrons);
    keep(known_.gas.h_i, gas.h_i);
    keep(known_.light, lit_light_);
    keep(known_.cooling.energy, cooling.energy);
    keep(known_.cooling.slope, cooling.slope);
  }

  Vec dust_depth_;
  Vec density_time_;
  Trio depths_;
  Vec lit_light_;  // ionisations for each hydrogen atom of the lit part
  Vec gathering_;  // that part's ionised fraction over the cell's
  Vec mixing_;     // how often electrons meet atoms, against an evenly mixed cell
  Balance known_;
  Mask parted_;  // the cell is thick enough to have a lit part
  const Medium& medium_;
  const Light& light_;
  const Rates& rates_;
  float absorbing_;
  bool cools_;
};

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
