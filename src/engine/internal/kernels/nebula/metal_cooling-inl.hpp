// The heat that the metals' lines carry off.

// Highway includes this file once for each instruction set.
#if defined(IONFRONT_METAL_COOLING_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_METAL_COOLING_INL
#undef IONFRONT_METAL_COOLING_INL
#else
#define IONFRONT_METAL_COOLING_INL
#endif

#include "../real_gas/heating-inl.hpp"
#include "ion_balance-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

/// In K cm³/s: times the densities of electrons and of hydrogen nuclei, it is the loss for each cm³.
/// `electrons` are /cm³.
HWY_INLINE Radiation metal_cooling(const Abundances& abundances, const PerIon& fractions, Vec temperature,
                                   Vec electrons) {
  using Table = MetalCoolingTable;
  const Table& table = metal_cooling_table();
  std::array<Vec, Table::most_columns> ions;  // for each hydrogen nucleus, by column
  ions[table.columns - 1] = ions[table.columns - 2] = ions[table.columns - 3] = all(0);
  unrolled<metal_ions.size()>([&](auto ion) HWY_ATTR {
    constexpr Metal metal = metal_of(decltype(ion)());
    ions[table.column_of[ion]] = fractions[ion] * all(static_cast<float>(abundances.of(metal)));
  });

  const RowIndex row = row_of<Table::temperatures>(temperature);
  const RowIndex density = row_of<Table::densities>(electrons);
  const std::size_t row_length = (Table::densities.count() + 1) * table.columns;
  const RowIndex first = row * all_rows(row_length) + density * all_rows(table.columns);
  const auto sum_at = [&](std::size_t offset) HWY_ATTR {
    Vec sum = all(trace);
    for (std::size_t column = 0; column < table.columns; column += 4) {
      std::array<Vec, 4> each;
      read_columns(table.values.data() + offset + column, first, each.size(), each.data());
      sum += hn::MulAdd(each[0], ions[column], each[1] * ions[column + 1]) +
             hn::MulAdd(each[2], ions[column + 2], each[3] * ions[column + 3]);
    }
    return sum;
  };

  // For one line the reciprocal is straight in the density, which also holds beyond the table's end. Before its
  // start no line is quenched.
  const Vec denser = positive(electrons / start_of<Table::densities>(density) - all(1));
  std::array<Vec, 2> coefficients;
  for (std::size_t hotter = 0; hotter < 2; ++hotter) {
    const Vec thin = coefficients[hotter] = sum_at(hotter * row_length);
    if (!any(denser > all(0))) continue;
    const Vec quenching =
        hn::Clamp(thin / sum_at(hotter * row_length + table.columns), all(1), all(2)) - all(1);
    coefficients[hotter] = thin / hn::MulAdd(quenching, denser, all(1));
  }

  const Vec colder = start_of<Table::temperatures>(row);
  const Vec per_width = all(1) / (start_of<Table::temperatures>(row + all_rows(1)) - colder);
  const Vec along = (temperature - colder) * per_width;
  const Vec rise = hn::IfThenZeroElse(along > all(1), coefficients[1] - coefficients[0]);
  const Radiation cooling{mix(coefficients[0], coefficients[1], hn::Clamp(along, all(0), all(1))),
                          rise * per_width * temperature};
  if (!any(along < all(0))) return cooling;
  // Below the table only the lowest line is left.
  constexpr float carbon_line = 91.2F;  // K
  const Vec steepness = all(carbon_line) / hn::Min(temperature, colder);
  const Vec cold = coefficients[0] * relax(hn::Min(steepness - all(carbon_line) / colder, all(30))).left;
  return {hn::IfThenElse(along < all(0), cold, cooling.energy),
          hn::IfThenElse(along < all(0), cold * steepness, cooling.slope)};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
