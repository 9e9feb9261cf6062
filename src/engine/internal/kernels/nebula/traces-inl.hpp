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

// The metals' balance is dear. It is found again only when the last may be wrong by this share of the energy
// that the gas gains and loses.
inline constexpr float cooling_tolerance = 5e-3F;

// About ten recombination times, s/cm³.
inline constexpr float long_density_time = 3e13F;

class Traces {
 public:
  static constexpr bool present = true;

  /// The bins' `in_dust` must be set.
  HWY_INLINE Traces(const Medium& medium, const Light& light, const Interval& step, const Rates& rates)
      : step_density_time_(step.density_time), medium_(medium), light_(light), rates_(rates) {}

  /// Starts an interval. Where the light will clear the gas and keep it so, its equilibrium is the better first
  /// guess.
  HWY_INLINE void begin(const Interval& interval, const Parcel& parcel, Background& guess, Trio& fractions) {
    density_time_ = interval.density_time;
    per_density_time_ = all(1) / hn::Max(density_time_, all(1));
    in_dust_ = all(0);
    // A cell changes much as the one before it did, if neither's step is in parts.
    whole_ = density_time_ == step_density_time_;
    guess.temperature *= hn::IfThenElse(whole_, light_.nebula->warming_behind, all(1));
    guess.helium_electrons *= hn::IfThenElse(whole_, light_.nebula->helium_gain_behind, all(1));
    const Species& start = parcel.species;
    final_ = parted_ = hn::FirstN(Lanes(), 0);
    const Mask cloudy = hn::And(start.bound[h_i] > all(0.02F), density_time_ > all(0.1F * long_density_time));
    if (!any(cloudy)) return;
    Vec photons = all(0);
    for (const BinLight& bin : light_.bins) photons += bin.entering;
    const Mask flooded = hn::And(cloudy, photons * light_.exposure > all(4) * light_.depth * start.bound[h_i]);
    const Mask lasting = hn::And(start.bound[h_i] > all(0.99F), density_time_ > all(long_density_time));
    if (!any(hn::Or(flooded, lasting))) return;

    const Vec temperature = likely_temperature(*light_.nebula, parcel);
    const Vec recombinations = full_recombinations(medium_, interval, rates_, temperature);
    const Species likely = likely_equilibrium(medium_, light_, start.bound[h_i], recombinations);
    const Vec turnover = recombinations * likely.h_ii;
    const Mask clears = hn::And(flooded, likely.bound[h_i] < all(0.3F) * start.bound[h_i]);
    final_ = hn::And(lasting, turnover > all(3));
    const Mask settles = hn::Or(clears, final_);
    const Mask warms = hn::Or(clears, turnover * likely.h_ii > all(1));
    const Vec recycled =
        turnover * all(medium_.helium()) * hn::MulAdd(all(5), likely.he_iii, likely.bound[he_ii]);
    move_towards(
        guess, background_of(medium_, likely, hn::IfThenElse(warms, temperature, parcel.temperature), recycled),
        hn::IfThenElseZero(settles, all(1)));
    for (const Absorber i : absorbers) fractions[i] = hn::IfThenElse(settles, likely.bound[i], fractions[i]);
  }

  static HWY_INLINE Vec with_dust(const BinLight& bin, Vec depth) { return depth + bin.in_dust; }

  /// Also thins the `rates` at which electrons strike atoms. `light` is the ionisations for each hydrogen atom.
  HWY_INLINE void find_lit_part(const Trio& depths, Vec neutral, Vec light, Rates& rates) {
    if (!medium_.evolving) return;
    depths_ = depths;
    lit_light_ = light;
    gathering_ = spreading_ = thinning_ = all(1);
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
    spreading_ = hn::IfThenElse(parted_, all(0.5F) * (ionised + root), all(1));
    gathering_ = all(1) / spreading_;
    const Vec mixing = hn::IfThenElse(parted_, hn::Min(evenness * gathering_, all(1)), all(1));
    thinning_ = hn::Min(mixing * gathering_, all(1));
    for (const Rate rate : {h_i_collisions, h_i_excitation_cooling, he_i_collisions}) {
      if (rate >= hydrogen_rate_count && medium_.absorbers == 1) break;
      rates.low[rate] *= mixing;
      rates.high[rate] *= mixing;
    }
  }

  /// Adds the metals' to that of hydrogen and helium. Theirs may fall as the gas warms, so the slope is given
  /// only what, with the `steady_heat`, keeps the energy positive.
  HWY_INLINE Radiation radiation(Radiation sum, Vec heat, Vec steady_heat, const Ionisation& gas,
                                 const Background& guess) {
    if (light_.nebula->metals > 0) {
      const KnownCooling& known = light_.nebula->cooling;
      const Vec meetings = gas.electrons * density_time_ * spreading_;
      const IonSurroundings lit = lit_gas(gas, guess.temperature);
      const Vec per_temperature = all(1) / guess.temperature;
      const Vec drift = drift_from(known, lit, per_temperature);
      const Vec at_stake = meetings * hn::IfThenElse(drift < all(0.3F), known.coefficient.energy,
                                                     most_cooling(guess.temperature));
      const Mask stale = drift * at_stake > all(cooling_tolerance) * (at_stake + heat + sum.energy);
      if (any(stale)) balance_metals(lit, stale);
      const Vec warming = hn::NegMulAdd(known.temperature, per_temperature, all(1));
      const Vec coefficient = positive(hn::MulAdd(known.coefficient.slope, warming, known.coefficient.energy));
      sum = {hn::MulAdd(meetings, coefficient, sum.energy),
             hn::MulAdd(meetings, known.coefficient.slope, sum.slope)};
    }
    return {sum.energy, hn::Max(sum.slope, positive(sum.energy - steady_heat))};
  }

  /// Where another guess is needed, given where it is `misjudged`. In cold gas with few ions the two ways of
  /// finding the electrons never quite agree, so a guess that comes back as it was is final.
  HWY_INLINE Mask unsettled(Mask misjudged, const Background& guess, const Background& found) const {
    const auto apart = [](Vec a, Vec b, Vec scale) HWY_ATTR { return hn::Abs(a - b) > all(0.01F) * scale; };
    const Vec electrons = found.ionised + found.helium_electrons;
    const Mask changed = hn::Or(hn::Or(apart(guess.temperature, found.temperature, found.temperature),
                                       apart(guess.hydrogen_share, found.hydrogen_share, all(1))),
                                hn::Or(apart(guess.ionised, found.ionised, electrons),
                                       apart(guess.helium_electrons, found.helium_electrons, electrons)));
    const Mask decides_front = hn::And(hn::And(final_, parted_), found.ionised > all(0.5F));
    return hn::Or(
        hn::And(misjudged, changed),
        hn::And(decides_front, apart(guess.temperature, found.temperature, all(0.5F) * found.temperature)));
  }

  /// The photons that may be misjudged. No later step corrects a final one, and a hundredth of what a dense
  /// cell absorbs would light the thin gas in its shadow.
  HWY_INLINE Vec tolerated(Vec absorbed) const {
    const Vec usual = NoTraces::tolerated(absorbed);
    if (!any(final_)) return usual;
    Vec passing = hn::Neg(absorbed);
    for (const BinLight& bin : light_.bins) passing += bin.entering - bin.reaching * bin.in_dust;
    return hn::IfThenElse(final_, hn::Min(usual, hn::MulAdd(all(0.01F), usual, all(0.02F) * positive(passing))),
                          usual);
  }

  /// Adds the dust's to the `photons` that the gas has absorbed, and counts them.
  HWY_INLINE Vec with_taken_by_dust(const BinLight& bin, Vec photons) {
    last_in_dust_ = bin.reaching * bin.in_dust;
    in_dust_ += last_in_dust_;
    return photons + last_in_dust_;
  }

  /// Ends the interval. `start` is the parcel as it began it.
  HWY_INLINE void finish(const Parcel& start, Reaction& reaction) const {
    Vec diffuse = all(0);
    if (light_.ends_diffuse) {
      diffuse = last_in_dust_;
      light_.bins.back().taken += diffuse;
    }
    // The diffuse bin's photons are raised already for those that the gas scatters.
    reaction.dust =
        for_each_nucleus(light_, hn::MulAdd(in_dust_ - diffuse, all(1 / light_.nebula->absorbing), diffuse));

    const auto note = [&](Vec& trend, Vec mean, Vec first) HWY_ATTR {
      const Vec gain = ratio(mean, first);
      const Mask gentle = hn::And(gain > all(0.5F), gain < all(2.5F));
      trend = hn::IfThenElse(whole_, hn::IfThenElse(gentle, gain, all(1)), trend);
    };
    NebulaGas& nebula = *light_.nebula;
    if (medium_.evolving) note(nebula.warming_behind, reaction.heating.better_guess, start.temperature);
    note(nebula.helium_gain_behind, helium_electrons(medium_, reaction.gas.mean),
         helium_electrons(medium_, start.species));
  }

 private:
  /// Dust lies all through the cell, so the light that it takes does not gather at the face.
  HWY_INLINE Vec lit_photons(const BinLight& bin) const {
    const Vec halfway = with_dust(bin, all(0.5F) * optical_depth(bin, depths_));
    return hn::Max(bin.reaching,
                   hn::IfThenElseZero(parted_, hn::NegMulAdd(bin.reaching, halfway, bin.entering)));
  }

  HWY_INLINE IonSurroundings lit_gas(const Ionisation& gas, Vec temperature) const {
    const Species& mean = gas.mean;
    const Vec helium_ions = (mean.bound[he_ii] + mean.he_iii) * gathering_;
    return {temperature, hn::Min(gas.electrons * gathering_, all(1 + 2 * medium_.helium())),
            mean.bound[h_i] * thinning_, hn::Min(mean.h_ii * gathering_, all(1)),
            all(medium_.helium()) * hn::Max(mean.bound[he_i] * thinning_, all(1) - helium_ions)};
  }

  /// About the greatest coefficient that any mixture of the ions has.
  HWY_INLINE Vec most_cooling(Vec temperature) const {
    return all(light_.nebula->metals) *
           hn::Min(hn::MulAdd(temperature * temperature, all(4e-13F), all(2e-5F)), all(1e-3F));
  }

  /// Roughly the relative error in the known cooling, for gas that is now otherwise.
  HWY_INLINE Vec drift_from(const KnownCooling& known, const IonSurroundings& gas, Vec per_temperature) const {
    const auto change = [](Vec now, Vec then, float least)
                            HWY_ATTR { return hn::Abs(now - then) / (now + then + all(least)); };
    const Vec warming = hn::Abs(hn::NegMulAdd(known.temperature, per_temperature, all(1)));
    const Vec light = change(lit_light_ * per_density_time_, known.light, 1e-18F);
    const Vec ions = change(gas.electrons, known.electrons, 0.01F) + change(gas.h_i, known.neutral, 2e-3F);
    return hn::MulAdd(hn::MulAdd(all(3), warming, all(0.1F)), warming,
                      hn::MulAdd(all(0.25F), light, hn::MulAdd(all(0.15F), ions, known.doubt)));
  }

  HWY_NOINLINE void balance_metals(const IonSurroundings& gas, const Mask& stale) {
    NebulaGas& nebula = *light_.nebula;
    const std::span<BinLight> bins = light_.direct();
    const Vec flux = hn::Min(light_.exposure * per_density_time_, all(1e10F)) *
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
    KnownCooling& known = nebula.cooling;
    keep(known.coefficient.energy, cooling.energy);
    keep(known.coefficient.slope, cooling.slope);
    keep(known.temperature, gas.temperature);
    keep(known.electrons, gas.electrons);
    keep(known.neutral, gas.h_i);
    keep(known.light, lit_light_ * per_density_time_);
    keep(known.doubt, all(0));
  }

  Vec step_density_time_;
  Vec density_time_;  // of the interval at hand
  Vec per_density_time_;
  Vec in_dust_;  // photons taken from all the bins, and from the last
  Vec last_in_dust_;
  Trio depths_;
  Vec lit_light_;  // ionisations for each hydrogen atom of the lit part
  Vec gathering_;  // that part's ionised fraction over the cell's
  Vec spreading_;  // the reciprocal of that
  Vec thinning_;   // its neutral fraction over the cell's
  Mask whole_;     // that interval is the step
  Mask final_;     // it takes neutral gas all the way to equilibrium
  Mask parted_;    // the cell is thick enough to have a lit part
  const Medium& medium_;
  const Light& light_;
  const Rates& rates_;
};

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
