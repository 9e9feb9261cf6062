#include "recombination_light.hpp"

#include <algorithm>
#include <cmath>

#include "atomic_table.hpp"
#include "bracket.hpp"

namespace ionfront {
namespace {

/// The continuum is given at 5000 K and at each of two doublings.
constexpr double first_continuum_temperature = 5000;
constexpr std::array<double, 3> continuum_doublings{0, 1, 2};

struct ContinuumTable {
  std::vector<double> wavelengths;
  std::vector<std::array<double, continuum_doublings.size()>> logarithms;
};

const ContinuumTable& continuum_table() {
  static const ContinuumTable continuum = [] {
    const AtomicTable table("continuum", 1 + continuum_doublings.size());
    ContinuumTable read{table.rising_column(0), {}};
    for (std::size_t row = 0; row < table.rows(); ++row) {
      const auto at = [&](std::size_t column) { return std::log(table.number(row, column)); };
      read.logarithms.push_back({at(1), at(2), at(3)});
    }
    return read;
  }();
  return continuum;
}

std::vector<RecombinationLine> read_recombination_lines() {
  constexpr std::array<std::string_view, 3> parents{"H II", "He II", "He III"};
  const AtomicTable table("recombination-lines", 8);
  std::vector<RecombinationLine> lines;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto at = [&](std::size_t column) { return table.number(row, column); };
    const auto parent = std::find(parents.begin(), parents.end(), table.word(row, 2));
    if (parent == parents.end()) table.refuse(row, "the parent is unknown");
    lines.push_back(
        {static_cast<Absorber>(parent - parents.begin()), at(1), at(3), at(4), at(5), at(6), at(7)});
  }
  return lines;
}

}  // namespace

double RecombinationLine::coefficient(double temperature) const {
  const double bend = curvature * std::log(std::clamp(temperature, coldest, hottest) / 1e4);
  return at_10000_k * std::pow(temperature / 1e4, slope + bend);
}

std::span<const RecombinationLine> recombination_lines() {
  static const std::vector<RecombinationLine> lines = read_recombination_lines();
  return lines;
}

double lyman_alpha_coefficient(double temperature) {
  // The share that reaches 2s is held beyond the range of Péquignot's fit, where it would in the end pass 1.
  const double held = std::clamp(temperature, coldest_line_fit, hottest_line_fit);
  const double two_photon = 0.838e-13 * std::pow(held / 1e4, -0.728) / case_b_recombination(held);
  return case_b_recombination(temperature) * (1 - two_photon) * 0.75 * hydrogen_threshold;
}

std::span<const double> continuum_wavelengths() { return continuum_table().wavelengths; }

std::vector<double> continuum_coefficients(double temperature) {
  const Bracket place = bracket_in(continuum_doublings, std::log2(temperature / first_continuum_temperature));
  std::vector<double> coefficients;
  for (const auto& logarithms : continuum_table().logarithms)
    coefficients.push_back(std::exp(place.of(logarithms)));
  return coefficients;
}

}  // namespace ionfront
