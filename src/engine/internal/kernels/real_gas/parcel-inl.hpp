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
#include <cstdint>

#include "../beam-inl.hpp"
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

/// Where an argument lies between two rows of a table.
struct RowPlace {
  Vec along;    // from 0 to 1
  Vec density;  // rows there, for each unit of ln(argument)
};

/// The rates in the two rows of the table about a temperature.
struct Rates {
  std::array<Vec, rate_count> low;
  std::array<Vec, rate_count> high;
  RowPlace place;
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
  bool dusty = false;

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

/// For rates within ±½ ln 2.
HWY_INLINE Relaxation relax_slowly(Vec rate) {
  const Vec square = rate * rate;
  const Vec high = hn::MulAdd(hn::NegMulAdd(rate, all(1.0F / 5040), all(1.0F / 720)), square,
                              hn::NegMulAdd(rate, all(1.0F / 120), all(1.0F / 24)));
  const Vec built = hn::MulAdd(high, square, hn::NegMulAdd(rate, all(1.0F / 6), all(0.5F)));
  const Vec mean = hn::NegMulAdd(rate, built, all(1));
  return {hn::NegMulAdd(rate, mean, all(1)), mean, built};
}

HWY_INLINE Relaxation relax(Vec rate) {
  const Mask fast = rate > all(0.34F);
  if (!any(fast)) return relax_slowly(rate);

  const auto split = halvings(rate, 40);
  const Relaxation rest = relax_slowly(split.rest);
  const Vec left = split.scale * rest.left;
  const Vec time = all(1) / hn::Max(rate, all(0.34F));
  const Vec mean = (all(1) - left) * time;
  return {left, hn::IfThenElse(fast, mean, rest.mean),
          hn::IfThenElse(fast, (all(1) - mean) * time, rest.built)};
}

/// e^t, for |t| up to 80.
HWY_INLINE Vec exponential(Vec t) {
  const auto split = halvings(hn::Neg(t), 80);
  return split.scale * relax_slowly(split.rest).left;
}

#if HWY_TARGET != HWY_SCALAR && !HWY_HAVE_SCALABLE
/// Fills each block of four lanes from `values`, at every fourth of `places`.
template <class Tag>
HWY_INLINE hn::Vec<Tag> load_blocks(Tag tag, const float* values, const std::int32_t* places) {
  if constexpr (hn::MaxLanes(Tag()) == 4) {
    return hn::LoadU(tag, values + *places);
  } else {
    const hn::Half<Tag> half;
    return hn::Combine(tag, load_blocks(half, values, places + hn::MaxLanes(half)),
                       load_blocks(half, values, places));
  }
}
#endif

/// Reads the floats that follow each lane's `index`. Loading four at once and transposing them is several times
/// faster than gathering each.
HWY_INLINE void read_columns(const float* values, hn::Vec<hn::RebindToSigned<Lanes>> index, std::size_t columns,
                             Vec* read) {
  std::size_t column = 0;
#if HWY_TARGET != HWY_SCALAR && !HWY_HAVE_SCALABLE
  std::array<std::int32_t, hn::MaxLanes(Lanes())> places;
  hn::StoreU(index, hn::RebindToSigned<Lanes>(), places.data());
  for (; column + 4 <= columns; column += 4) {
    const Vec a = load_blocks(Lanes(), values + column, places.data());
    const Vec b = load_blocks(Lanes(), values + column, places.data() + 1);
    const Vec c = load_blocks(Lanes(), values + column, places.data() + 2);
    const Vec d = load_blocks(Lanes(), values + column, places.data() + 3);
    const Vec ac_low = hn::InterleaveLower(Lanes(), a, c);
    const Vec bd_low = hn::InterleaveLower(Lanes(), b, d);
    const Vec ac_high = hn::InterleaveUpper(Lanes(), a, c);
    const Vec bd_high = hn::InterleaveUpper(Lanes(), b, d);
    read[column] = hn::InterleaveLower(Lanes(), ac_low, bd_low);
    read[column + 1] = hn::InterleaveUpper(Lanes(), ac_low, bd_low);
    read[column + 2] = hn::InterleaveLower(Lanes(), ac_high, bd_high);
    read[column + 3] = hn::InterleaveUpper(Lanes(), ac_high, bd_high);
  }
#endif
  for (; column < columns; ++column) read[column] = hn::GatherIndex(Lanes(), values + column, index);
}

/// Reads the first `columns` of the rows about `argument`. An argument beyond either end reads that end.
HWY_INLINE RowPlace look_up(const LogTable& table, Vec argument, std::size_t columns, Vec* low, Vec* high) {
  const hn::RebindToSigned<Lanes> whole;
  const auto bits_of = [&](Vec value) HWY_ATTR { return hn::BitCast(whole, value); };
  const auto bits = hn::Clamp(bits_of(argument), bits_of(all(table.least)), bits_of(all(table.greatest)));
  const auto code = hn::ShiftRight<LogTable::bits_within_row>(bits);
  const auto index = (code - hn::Set(whole, LogTable::row_code(table.least))) * hn::Set(whole, table.columns);
  read_columns(table.values.data(), index, columns, low);
  read_columns(table.values.data() + table.columns, index, columns, high);
  // The mantissa, scaled so that each row starts at a whole number.
  const auto scaled = hn::Or(hn::And(bits, hn::Set(whole, 0x7FFFFF)), bits_of(all(LogTable::rows_in_doubling)));
  const auto row = hn::And(scaled, hn::Set(whole, -(1 << LogTable::bits_within_row)));
  const Vec density = hn::BitCast(Lanes(), scaled);
  return {density - hn::BitCast(Lanes(), row), density};
}

HWY_INLINE void look_up_rates(const Medium& medium, Vec temperature, Rates& rates) {
  const std::size_t columns = medium.absorbers > 1 ? std::size_t{rate_count} : hydrogen_rate_count;
  rates.place = look_up(rate_table(), temperature, columns, rates.low.data(), rates.high.data());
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
