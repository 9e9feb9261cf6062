// The temperature of a parcel. Cooling is made linear about a guess at the mean temperature and then integrated
// exactly, which is stable over any number of cooling times and accounts for all the heat whatever the guess.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_HEATING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_HEATING_INL
#undef IONFRONT_HEATING_INL
#else
#define IONFRONT_HEATING_INL
#endif

#include "ionisation-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

struct Heating {
  Vec temperature;   // at the end
  Vec better_guess;  // at the mean
  Vec heated;        // these five as in EnergyBudget
  Vec radiated;
  Vec compton;
  Vec expansion;
  Vec stored;
};

/// Over the interval, at the guessed temperature.
struct Radiation {
  Vec energy;
  Vec slope;  // against ln T
};

HWY_INLINE Vec heat_capacity(const Medium& medium, Vec free_electrons) {
  return all(1.5F) * (all(1 + medium.helium()) + free_electrons);
}

/// The energy radiated over the interval, at the rates in one row of the table.
HWY_INLINE Vec radiated_at(const Medium& medium, const std::array<Vec, rate_count>& rates,
                           const Ionisation& gas, const Interval& interval, const Background& guess) {
  const Species& mean = gas.mean;
  // A passing front has its atoms early and its electrons late, so they meet less than their means suggest.
  const Vec meetings = gas.electrons * mean.bound[h_i];
  const Vec excited = hn::Max(meetings + gas.overlap, all(0.5F) * meetings) * rates[h_i_excitation_cooling];
  Vec per_electron = mean.bound[h_i] * rates[h_i_collisions] * all(in_kelvins(ionisation_energy[h_i])) +
                     mean.h_ii * hn::MulAdd(rates[h_ii_recombination], rates[h_ii_recombination_energy],
                                            rates[free_free_cooling]);
  if (medium.absorbers > 1) {
    const Vec per_ion = rates[he_ii_cooling] + rates[free_free_cooling] +
                        rates[he_ii_collisions] * all(in_kelvins(ionisation_energy[he_ii])) +
                        rates[he_ii_ground_recombination] * guess.hydrogen_share * guess.temperature;
    per_electron += all(medium.helium()) *
                    (mean.bound[he_i] * rates[he_i_collisions] * all(in_kelvins(ionisation_energy[he_i])) +
                     mean.bound[he_ii] * per_ion +
                     mean.he_iii * hn::MulAdd(all(4), rates[free_free_cooling], rates[he_iii_cooling]));
  }
  return hn::MulAdd(per_electron, gas.electrons, excited) * interval.density_time;
}

/// `heat` is what photoelectrons bring over the interval, and `rates` are those at the guessed temperature.
/// `traces` is as for react().
template <class Traces>
HWY_INLINE Heating heat_parcel(const Medium& medium, const Parcel& start, const Ionisation& gas, Vec heat,
                               const Rates& rates, const Interval& interval, const Background& guess,
                               Traces& traces) {
  const Vec electrons_before = electrons(medium, start.species);
  const Vec mean_electrons = electrons(medium, gas.mean);
  const Vec electrons_after = electrons(medium, gas.end);
  const Vec capacity = heat_capacity(medium, mean_electrons);

  // Heat arrives as the ions do, so gas ionised early in the interval is given that part at the start.
  const Vec ionisations = gas.gained + gas.recombined;
  const Vec sudden = heat * share_of(all(2) * mean_electrons - electrons_before - electrons_after, ionisations);
  const Vec steady = heat - sudden;
  const Vec energy = hn::MulAdd(heat_capacity(medium, electrons_before), start.temperature, sudden);
  const Vec guessed_energy = capacity * guess.temperature;

  const Vec low = radiated_at(medium, rates.low, gas, interval, guess);
  const Vec high = radiated_at(medium, rates.high, gas, interval, guess);
  const Radiation radiation = traces.radiation(
      {mix(low, high, rates.place.along), (high - low) * rates.place.density}, heat, steady, gas, guess);
  const Vec radiated = radiation.energy;
  const Vec radiated_slope = radiation.slope;
  // Heat that follows recombinations falls with their coefficient, as about T^−0.7, which matters only when
  // cooling balances it.
  const Vec heat_slope = all(0.7F) * hn::Min(steady * share_of(gas.recombined, ionisations), radiated);
  const Vec scattering = interval.compton * gas.electrons;
  const Vec work = interval.stretch * guessed_energy;
  const Vec losses = hn::MulAdd(scattering, guess.temperature, radiated + work);
  const Vec gains = hn::MulAdd(scattering, all(interval.cmb_temperature), steady);
  const Vec per_energy = all(1) / guessed_energy;
  const Vec compton_rate = scattering * (guess.temperature * per_energy);
  const Vec radiation_rate = radiated_slope * per_energy;
  const Vec other_rate = (heat_slope + work) * per_energy;
  const Vec rate = compton_rate + radiation_rate + other_rate;

  const Relaxation change = relax(rate);
  const Vec offset = energy - guessed_energy;
  const Vec to_cmb = scattering * (guess.temperature - all(interval.cmb_temperature));
  const Vec other_net = steady - work;
  const Vec net = other_net - radiated - to_cmb;
  const Vec shift = hn::MulAdd(offset, change.mean, net * change.built) * per_energy;
  const Vec final_energy = guessed_energy + hn::MulAdd(offset, change.left, net * change.mean);
  const Vec final_capacity = heat_capacity(medium, electrons_after);
  const Vec coldest = all(static_cast<float>(least_temperature));
  const Vec hottest = all(static_cast<float>(greatest_temperature));
  const Vec held = hn::Clamp(final_energy, coldest * final_capacity, hottest * final_capacity) - final_energy;

  // Newton's method in logarithms, where cooling is nearly straight. Little cools gas below 2e4 K quickly.
  const Vec spent = hn::MulAdd(guessed_energy, change.mean, losses * change.built);
  const Vec supplied = hn::MulAdd(energy, change.mean, gains * change.built);
  const Vec slight_leap = (supplied - spent) * per_energy;
  const Mask far = hn::Abs(supplied - spent) > all(0.05F) * hn::Min(spent, guessed_energy);
  Vec next = hn::MulAdd(guess.temperature, slight_leap, guess.temperature);
  if (any(far)) {
    const Vec leap = logarithm(hn::Max(ratio(supplied, spent), all(trace))) * (spent * per_energy);
    next = hn::IfThenElse(far, guess.temperature * exponential(hn::Clamp(leap, all(-1.5F), all(10))), next);
  }
  const Vec ceiling = hn::Clamp(all(3) * guess.temperature, all(2e4F), hottest);

  // What one loss comes to, given the rest. Written so that no large terms cancel, however stiff it is.
  const auto lost = [&](Vec at_guess, Vec own_rate, Vec rest_net, Vec rest_rate) HWY_ATTR {
    return at_guess * hn::MulAdd(rest_rate, change.built, change.mean) +
           own_rate * hn::MulAdd(offset, change.mean, rest_net * change.built);
  };
  return {hn::Clamp(final_energy / final_capacity, coldest, hottest),
          hn::Clamp(next, coldest, ceiling),
          hn::NegMulAdd(heat_slope, shift, heat),
          lost(radiated, radiation_rate, other_net - to_cmb, other_rate + compton_rate) - held,
          lost(to_cmb, compton_rate, other_net - radiated, other_rate + radiation_rate),
          work * (all(1) + shift),
          sudden + held + hn::NegMulAdd(rate, offset, net) * change.mean};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
