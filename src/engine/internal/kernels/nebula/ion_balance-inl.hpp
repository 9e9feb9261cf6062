// The share of each metal that is in each of its ions, where ionisation balances recombination. Metals come to
// that balance faster than hydrogen does, so they need no state of their own.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_ION_BALANCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_ION_BALANCE_INL
#undef IONFRONT_ION_BALANCE_INL
#else
#define IONFRONT_ION_BALANCE_INL
#endif

#include <span>
#include <type_traits>

#include "../../model/nebula/metal_tables.hpp"
#include "../real_gas/parcel-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// One value for each of metal_ions.
using PerIon = std::array<Vec, metal_ions.size()>;

/// The gas that the metals are in. Amounts are for each hydrogen nucleus.
struct IonSurroundings {
  Vec temperature;
  Vec electrons;
  Vec h_i;
  Vec h_ii;
  Vec he_i;
};

using RowIndex = hn::Vec<hn::RebindToSigned<Lanes>>;

HWY_INLINE RowIndex all_rows(std::size_t index) {
  return hn::Set(hn::RebindToSigned<Lanes>(), static_cast<std::int32_t>(index));
}

/// An argument beyond either end is given the row at that end.
template <const DoublingRows& rows>
HWY_INLINE RowIndex row_of(Vec argument) {
  const RowIndex code = hn::ShiftRight<rows.shift()>(hn::BitCast(hn::RebindToSigned<Lanes>(), argument));
  return hn::Clamp(code - all_rows(rows.first_code()), all_rows(0), all_rows(rows.count() - 1));
}

/// The argument at which a row begins.
template <const DoublingRows& rows>
HWY_INLINE Vec start_of(RowIndex row) {
  return hn::BitCast(Lanes(), hn::ShiftLeft<rows.shift()>(row + all_rows(rows.first_code())));
}

template <class Visit, std::size_t... indices>
HWY_INLINE void for_each_of(std::index_sequence<indices...> /*all*/, const Visit& visit) {
  (visit(std::integral_constant<std::size_t, indices>()), ...);
}

/// A loop that is unrolled, so that its sums stay in registers and its indices are constants.
template <std::size_t count, class Visit>
HWY_INLINE void unrolled(const Visit& visit) {
  for_each_of(std::make_index_sequence<count>(), visit);
}

inline constexpr std::size_t most_steps = 5;
inline constexpr std::size_t no_ion = metal_ions.size();

/// A metal's ion of that `stage`, which counts from its least charged, if there is a step up from it.
constexpr std::size_t ion_with_step(std::size_t metal, std::size_t stage) {
  return first_ion[metal] + stage + 1 < first_ion[metal + 1] ? first_ion[metal] + stage : no_ion;
}

/// Each ion's photoionisations /s, over the density of hydrogen nuclei, cm³/s. `photons_in(i)` is the flux in
/// the bin of that index over the same density, cm/s. It is asked once for each, in order.
template <class PhotonsIn>
HWY_INLINE void photoionise_metals(std::span<const FrequencyBin> bins, const PhotonsIn& photons_in,
                                   PerIon& light) {
  unrolled<metal_ions.size()>([&](auto ion) HWY_ATTR { light[ion] = all(0); });
  std::array<Vec, 16> photons;
  for (std::size_t first = 0; first < bins.size(); first += photons.size()) {
    const std::span<const FrequencyBin> some =
        bins.subspan(first, std::min(photons.size(), bins.size() - first));
    for (std::size_t i = 0; i < some.size(); ++i) photons[i] = photons_in(first + i);
    unrolled<most_steps>([&](auto stage) HWY_ATTR {
      std::array<Vec, metal_count> sums{all(0), all(0), all(0), all(0), all(0)};
      for (std::size_t i = some.size(); i-- > 0 && stage < some[i].metal_stages;) {
        unrolled<metal_count>([&](auto metal) HWY_ATTR {
          constexpr std::size_t ion = ion_with_step(decltype(metal)(), decltype(stage)());
          if constexpr (ion != no_ion)
            sums[metal] = hn::MulAdd(photons[i], all(some[i].metal_cross_sections[ion]), sums[metal]);
        });
      }
      unrolled<metal_count>([&](auto metal) HWY_ATTR {
        constexpr std::size_t ion = ion_with_step(decltype(metal)(), decltype(stage)());
        if constexpr (ion != no_ion) light[ion] += sums[metal];
      });
    });
  }
}

/// `light` is as photoionise_metals() gives it. Each metal's `fractions` sum to 1.
HWY_INLINE void balance_ions(const IonSurroundings& gas, const PerIon& light, PerIon& fractions) {
  const MetalRateTable& table = metal_rate_table();
  std::array<Vec, MetalRateTable::most_columns> rates;
  read_columns(table.values.data(),
               row_of<MetalRateTable::temperatures>(gas.temperature) * all_rows(table.columns), table.columns,
               rates.data());

  // Few steps have these two, so they are folded into the others.
  PerIon up;
  unrolled<metal_ions.size()>([&](auto ion) HWY_ATTR { up[ion] = light[ion]; });
  const Vec* rate = &rates[2 * metal_step_count];
  const Vec atoms = hn::Max(gas.h_i, all(1e-15F));
  const Vec helium_for_each_atom = gas.he_i / atoms;
  for (const std::size_t step : table.capturing_from_he_i)
    rates[metal_step_count + step] = hn::MulAdd(helium_for_each_atom, *rate++, rates[metal_step_count + step]);
  for (const std::size_t ion : table.ionised_by_h_ii)
    up[ion] = hn::MulAdd(gas.h_ii, *rate++, positive(up[ion]));

  const Vec electrons = hn::Max(gas.electrons, all(1e-15F));
  unrolled<metal_count>([&](auto metal) HWY_ATTR {
    constexpr std::size_t first = first_ion[decltype(metal)::value];
    constexpr std::size_t steps = first_ion[decltype(metal)::value + 1] - first - 1;
    std::array<Vec, steps + 1> amounts;  // against the least charged ion's
    Vec sum = amounts[0] = all(1);
    unrolled<steps>([&](auto stage) HWY_ATTR {
      const std::size_t step = first - metal + stage;
      const Vec down = hn::MulAdd(electrons, rates[step], atoms * rates[metal_step_count + step]);
      // The bounds keep five steps within a float.
      const Vec amount = amounts[stage] * hn::Min(up[first + stage] / down, all(1e6F));
      amounts[stage + 1] = hn::IfThenElseZero(amount > all(1e-10F), amount);
      sum += amounts[stage + 1];
    });
    const Vec share = all(1) / sum;
    unrolled<steps + 1>([&](auto stage) HWY_ATTR { fractions[first + stage] = amounts[stage] * share; });
  });
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
