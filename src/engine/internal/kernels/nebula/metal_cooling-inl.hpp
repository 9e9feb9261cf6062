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
  PerIon ions;  // by column
  for (std::size_t column = 0; column < table.columns; ++column) {
    const bool used = column < table.ions.size();
    const std::size_t ion = used ? table.ions[column] : 0;
    ions[column] = fractions[ion] * all(used ? static_cast<float>(abundances.of(metal_of(ion))) : 0);
  }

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

  // For one line the reciprocal is straight in the density, which also holds beyond the table's ends.
  const Vec denser = electrons / start_of<Table::densities>(density) - all(1);
  std::array<Vec, 2> coefficients;
  for (std::size_t hotter = 0; hotter < 2; ++hotter) {
    const Vec thin = sum_at(hotter * row_length);
    const Vec quenching = hn::Clamp(thin / sum_at(hotter * row_length + table.columns), all(1), all(2)) - all(1);
    coefficients[hotter] = thin / hn::Max(hn::MulAdd(quenching, denser, all(1)), all(0.5F));
  }

  // In the temperature it is a power law.
  const Vec colder = start_of<Table::temperatures>(row);
  const Vec width = start_of<Table::temperatures>(row + all_rows(1)) / colder;
  const Vec least = all(trace);
  const Vec power = logarithm(hn::Max(coefficients[1], least) / hn::Max(coefficients[0], least)) /
                    twice_atanh((width - all(1)) / (width + all(1)));
  const Vec held = hn::Clamp(power, all(-1), all(12));
  const Vec coefficient = coefficients[0] * exponential(held * logarithm(hn::Min(temperature / colder, all(8))));
  return {coefficient, coefficient * held};
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
