// The metals' rates and cooling in floats, as SIMD code reads them. Each table is built when first asked for.
#pragma once

#include <cmath>
#include <cstdint>
#include <vector>

#include "../../physics/nebula/metal_rates.hpp"

namespace ionfront {

/// Rows evenly spaced within each doubling of their argument, so that a float's leading bits name its row.
struct DoublingRows {
  int least_doubling;
  int doublings;
  int bits;  // there are 2^bits rows in each

  constexpr int count() const { return doublings << bits; }
  constexpr int shift() const { return 23 - bits; }
  constexpr std::int32_t first_code() const { return (127 + least_doubling) << bits; }

  /// Where a row begins. A fraction of a row is further along it.
  double argument(int row, double along = 0) const {
    const int rows = 1 << bits;
    return std::ldexp(1 + (row % rows + along) / rows, least_doubling + row / rows);
  }
};

inline constexpr std::size_t metal_step_count = metal_ions.size() - metal_count;

/// MetalStepRates against the temperature. The rows are so close that the nearest will do.
struct MetalRateTable {
  static constexpr DoublingRows temperatures{6, 11, 5};
  static constexpr std::size_t most_columns = 4 * metal_step_count;

  // A row has each step's recombination, each step's capture from H I, and then a rate for each of these.
  std::vector<std::size_t> capturing_from_he_i;  // steps
  std::vector<std::size_t> ionised_by_h_ii;      // ions
  std::size_t columns = 0;                       // a multiple of four
  std::vector<float> values;
};

const MetalRateTable& metal_rate_table();

/// ExcitedIon::cooling() in K cm³/s, by temperature, then electron density, then ion.
struct MetalCoolingTable {
  static constexpr DoublingRows temperatures{4, 13, 3};
  static constexpr DoublingRows densities{-3, 27, 0};

  static constexpr std::size_t most_columns = metal_ions.size() + 4;

  std::array<std::size_t, metal_ions.size()> column_of;  // past the last, for an ion that has no lines
  std::size_t columns = 0;                               // a multiple of four
  std::vector<float> values;  // with one more row and one more density, to end the last
};

const MetalCoolingTable& metal_cooling_table();

}  // namespace ionfront
