#include "metal_tables.hpp"

#include "../../base/constants.hpp"
#include "../../physics/nebula/metal_lines.hpp"

namespace ionfront {
namespace {

std::size_t in_whole_fours(std::size_t count) { return (count + 3) / 4 * 4; }

/// Denormal products are slow.
float unless_negligible(double value) { return value > 1e-20 ? static_cast<float>(value) : 0; }

MetalRateTable tabulate_metal_rates() {
  MetalRateTable table;
  std::vector<std::size_t> steps;  // the lower ion of each
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
    if (is_top_stage(ion)) continue;
    const MetalStepRates rates = metal_step_rates(ion, 1e4);
    if (rates.capture_from_he_i > 0) table.capturing_from_he_i.push_back(steps.size());
    steps.push_back(ion);
    if (rates.ionising_by_h_ii > 0) table.ionised_by_h_ii.push_back(ion);
  }
  table.columns =
      in_whole_fours(2 * metal_step_count + table.capturing_from_he_i.size() + table.ionised_by_h_ii.size());
  for (int row = 0; row < MetalRateTable::temperatures.count(); ++row) {
    std::array<MetalStepRates, metal_ions.size()> rates;
    for (std::size_t ion = 0; ion < rates.size(); ++ion)
      rates[ion] = metal_step_rates(ion, MetalRateTable::temperatures.argument(row, 0.5));
    const auto add = [&](double rate) { table.values.push_back(unless_negligible(rate)); };
    for (const std::size_t ion : steps) add(rates[ion].recombination);
    for (const std::size_t ion : steps) add(rates[ion].capture_from_h_i);
    for (const std::size_t step : table.capturing_from_he_i) add(rates[steps[step]].capture_from_he_i);
    for (const std::size_t ion : table.ionised_by_h_ii) add(rates[ion].ionising_by_h_ii);
    table.values.resize(in_whole_fours(table.values.size()));
  }
  return table;
}

MetalCoolingTable tabulate_metal_cooling() {
  constexpr DoublingRows temperatures = MetalCoolingTable::temperatures;
  constexpr DoublingRows densities = MetalCoolingTable::densities;
  MetalCoolingTable table{};
  std::vector<std::size_t> ions;
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
    const bool cools = !metal_lines(ion).empty();
    table.column_of[ion] = cools ? ions.size() : MetalCoolingTable::most_columns - 1;
    if (cools) ions.push_back(ion);
  }
  table.columns = in_whole_fours(ions.size());
  for (int row = 0; row <= temperatures.count(); ++row) {
    const std::size_t first = table.values.size();
    table.values.resize(first + (densities.count() + 1) * table.columns);
    for (std::size_t column = 0; column < ions.size(); ++column) {
      const ExcitedIon ion(ions[column], temperatures.argument(row));
      for (int density = 0; density <= densities.count(); ++density) {
        table.values[first + static_cast<std::size_t>(density) * table.columns + column] =
            unless_negligible(ion.cooling(densities.argument(density)) / boltzmann);
      }
    }
  }
  return table;
}

}  // namespace

const MetalRateTable& metal_rate_table() {
  static const MetalRateTable table = tabulate_metal_rates();
  return table;
}

const MetalCoolingTable& metal_cooling_table() {
  static const MetalCoolingTable table = tabulate_metal_cooling();
  return table;
}

}  // namespace ionfront
