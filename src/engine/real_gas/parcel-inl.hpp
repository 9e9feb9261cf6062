// A parcel of gas, an interval of time, and the arithmetic that its chemistry shares. Nothing here knows of the
// grid or the steps. Amounts are per hydrogen nucleus, energies are in kelvins, and the interval has length 1.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_PARCEL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_PARCEL_INL
#undef IONFRONT_PARCEL_INL
#else
#define IONFRONT_PARCEL_INL
#endif

#include <array>

#include "../lanes-inl.hpp"
#include "optics.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// One value for each Absorber.
using Trio = std::array<Vec, 3>;

/// Fractions of each element.
struct Species {
  Trio bound;  // H I, He I and He II
  Vec h_ii;
  Vec he_iii;
};

struct Parcel {
  Species species;
  Vec temperature;
};

struct Interval {
  Vec density_time;  // ∫n dt, s/cm³
  Vec compton;       // energy that an electron gives the CMB for each kelvin between them
  Vec stretch;       // the fall in ln(temperature) that expansion alone would bring
  float cmb_temperature;
};

/// The rates in the two rows of the table about a temperature.
struct Rates {
  std::array<Vec, rate_count> low;
  std::array<Vec, rate_count> high;
  Vec along;
};

/// What every parcel of a run shares.
struct Medium {
  std::array<float, 3> abundance;  // of each absorber's element
  std::size_t absorbers;           // 1 without helium
  bool evolving;
  Yield yield;
  float fixed_recombination;  // cm³/s; 0 if it follows the temperature
  float case_a_factor;        // multiplies it; 1 where photons are absorbed on the spot
  float quanta_each;          // absorbed for each ionisation; 1 but for another medium
  bool first_order;           // ions recombine as if there were always one electron for each nucleus

  float helium() const { return abundance[he_i]; }
};

// Sums that are divided by must not vanish.
inline constexpr float trace = 1e-30F;

HWY_INLINE Vec positive(Vec value) { return hn::Max(value, all(0)); }
HWY_INLINE Vec ratio(Vec part, Vec whole) { return part / hn::Max(whole, all(trace)); }
HWY_INLINE Vec share_of(Vec part, Vec whole) { return ratio(hn::Clamp(part, all(0), positive(whole)), whole); }
HWY_INLINE Vec mix(Vec low, Vec high, Vec along) { return hn::MulAdd(high - low, along, low); }

HWY_INLINE Vec helium_electrons(const Medium& medium, const Species& species) {
  return all(medium.helium()) * hn::MulAdd(all(2), species.he_iii, species.bound[he_ii]);
}
HWY_INLINE Vec electrons(const Medium& medium, const Species& species) {
  return species.h_ii + helium_electrons(medium, species);
}

/// What a quantity that decays at some rate does over the interval.
struct Relaxation {
  Vec left;   // of a unit at the start
  Vec mean;   // of that over time; also what a unit steady source leaves at the end
  Vec built;  // the mean over time of what that source has left
};

HWY_INLINE Relaxation relax(Vec rate) {
  const Vec slow = hn::Min(rate, all(0.25F));
  Vec built = hn::NegMulAdd(slow, all(1.0F / 5040), all(1.0F / 720));
  for (const float term : {1.0F / 120, 1.0F / 24, 1.0F / 6, 1.0F / 2})
    built = hn::NegMulAdd(slow, built, all(term));
  const Vec mean = hn::NegMulAdd(slow, built, all(1));
  const Relaxation series{hn::NegMulAdd(slow, mean, all(1)), mean, built};
  const Mask fast = rate > all(0.25F);
  if (!any(fast)) return series;

  const Vec left = hn::IfThenZeroElse(rate > all(40), hn::Exp(Lanes(), hn::Neg(hn::Min(rate, all(40)))));
  const Vec time = all(1) / hn::Max(rate, all(0.25F));
  const Vec fast_mean = (all(1) - left) * time;
  return {hn::IfThenElse(fast, left, series.left), hn::IfThenElse(fast, fast_mean, mean),
          hn::IfThenElse(fast, (all(1) - fast_mean) * time, built)};
}

/// Reads the first `columns` of the rows about `argument`, and returns how far it is from one to the other.
/// An argument beyond either end reads that end.
HWY_INLINE Vec look_up(const LogTable& table, Vec argument, std::size_t columns, Vec* low, Vec* high) {
  const hn::RebindToSigned<Lanes> whole;
  const Vec place = (hn::Log(Lanes(), hn::Max(argument, all(trace))) - all(table.first)) * all(table.density);
  const auto row = hn::Clamp(hn::ConvertTo(whole, place), hn::Zero(whole), hn::Set(whole, table.rows - 2));
  const Vec rows_before = hn::ConvertTo(Lanes(), row);
  const auto index = hn::ConvertTo(whole, rows_before * all(static_cast<float>(table.columns)));
  for (std::size_t column = 0; column < columns; ++column) {
    low[column] = hn::GatherIndex(Lanes(), table.values.data() + column, index);
    high[column] = hn::GatherIndex(Lanes(), table.values.data() + table.columns + column, index);
  }
  return hn::Clamp(place - rows_before, all(0), all(1));
}

HWY_INLINE void look_up_rates(const Medium& medium, Vec temperature, Rates& rates) {
  const std::size_t columns = medium.absorbers > 1 ? std::size_t{rate_count} : hydrogen_rate_count;
  rates.along = look_up(rate_table(), temperature, columns, rates.low.data(), rates.high.data());
  if (medium.fixed_recombination > 0) {
    rates.low[h_ii_recombination] = rates.high[h_ii_recombination] = all(medium.fixed_recombination);
  }
  rates.low[h_ii_recombination] *= all(medium.case_a_factor);
  rates.high[h_ii_recombination] *= all(medium.case_a_factor);
  if (medium.evolving) return;
  for (const Rate rate : {h_i_collisions, he_i_collisions, he_ii_collisions})
    rates.low[rate] = rates.high[rate] = all(0);
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
