#include "metal_lines.hpp"

#include <cmath>

#include "../../base/constants.hpp"
#include "atomic_table.hpp"
#include "bracket.hpp"

namespace ionfront {
namespace {

/// Collision strengths are given at 2500 K and at each of four doublings.
constexpr double first_strength_temperature = 2500;
constexpr std::array<double, 5> strength_doublings{0, 1, 2, 3, 4};

constexpr double collision_constant = 8.629e-6;  // cm³/s K^0.5

struct AtomicLevel {
  double weight;
  double energy;  // erg
};

struct CollisionStrength {
  std::size_t upper;
  std::size_t lower;
  std::array<double, strength_doublings.size()> values;
};

struct ModelIon {
  std::vector<AtomicLevel> levels;
  std::vector<CollisionStrength> strengths;
  std::vector<MetalLine> lines;
};

using ModelIons = std::array<ModelIon, metal_ions.size()>;

void read_levels(ModelIons& ions) {
  const AtomicTable table("levels", 5);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    std::vector<AtomicLevel>& levels = ions[table.ion(row, 0)].levels;
    if (levels.size() == most_levels) table.refuse(row, "the ion has too many levels");
    levels.push_back({table.number(row, 3), table.number(row, 4) * planck_constant * light_speed});
    if (table.number(row, 1) != static_cast<double>(levels.size()))
      table.refuse(row, "the levels are out of order");
  }
}

void read_transitions(ModelIons& ions) {
  const AtomicTable table("transitions", 5 + strength_doublings.size());
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto at = [&](std::size_t column) { return table.number(row, column); };
    ModelIon& ion = ions[table.ion(row, 0)];
    if (at(2) < 1 || at(2) >= at(1) || at(1) > static_cast<double>(ion.levels.size()))
      table.refuse(row, "the ion has no such pair of levels");
    const std::size_t upper = static_cast<std::size_t>(at(1)) - 1;
    const std::size_t lower = static_cast<std::size_t>(at(2)) - 1;
    ion.strengths.push_back({upper, lower, {at(5), at(6), at(7), at(8), at(9)}});
    if (at(4) > 0)
      ion.lines.push_back({upper, lower, at(3), at(4), ion.levels[upper].energy - ion.levels[lower].energy});
  }
}

const ModelIon& model_ion(std::size_t ion) {
  static const ModelIons ions = [] {
    ModelIons read;
    read_levels(read);
    read_transitions(read);
    return read;
  }();
  return ions[ion];
}

}  // namespace

std::span<const MetalLine> metal_lines(std::size_t ion) { return model_ion(ion).lines; }

ExcitedIon::ExcitedIon(std::size_t ion, double temperature) : ion_(ion) {
  const ModelIon& model = model_ion(ion);
  const Bracket place =
      bracket_in(strength_doublings, std::log2(temperature / first_strength_temperature)).held();
  const double scale = collision_constant / std::sqrt(temperature);
  for (const CollisionStrength& strength : model.strengths) {
    const AtomicLevel& upper = model.levels[strength.upper];
    const AtomicLevel& lower = model.levels[strength.lower];
    const double rate = scale * place.of(strength.values);
    collisions_[strength.upper][strength.lower] = rate / upper.weight;
    collisions_[strength.lower][strength.upper] =
        rate / lower.weight * std::exp((lower.energy - upper.energy) / (boltzmann * temperature));
  }
}

// Levels are taken out from the top, each handing its traffic to those below (Grassmann, Taksar and Heyman
// 1985). Nothing is subtracted, so even the emptiest level keeps all its digits.
ExcitedIon::Populations ExcitedIon::populations(double electrons) const {
  const ModelIon& model = model_ion(ion_);
  const std::size_t count = model.levels.size();
  if (count == 0) return {1};
  std::array<Populations, most_levels> rates = collisions_;
  for (std::size_t from = 0; from < count; ++from) {
    for (std::size_t to = 0; to < count; ++to) rates[from][to] *= electrons;
  }
  for (const MetalLine& line : model.lines) rates[line.upper][line.lower] += line.decay_rate;

  for (std::size_t top = count - 1; top > 0; --top) {
    double leaving = 0;
    for (std::size_t to = 0; to < top; ++to) leaving += rates[top][to];
    for (std::size_t from = 0; from < top; ++from) {
      rates[from][top] /= leaving;
      for (std::size_t to = 0; to < top; ++to) rates[from][to] += rates[from][top] * rates[top][to];
    }
  }
  Populations shares{1};
  double total = 1;
  for (std::size_t level = 1; level < count; ++level) {
    for (std::size_t from = 0; from < level; ++from) shares[level] += shares[from] * rates[from][level];
    total += shares[level];
  }
  for (double& share : shares) share /= total;
  return shares;
}

double ExcitedIon::cooling(double electrons) const {
  const Populations shares = populations(electrons);
  double sum = 0;
  for (const MetalLine& line : metal_lines(ion_)) sum += line_coefficient(line, shares, electrons);
  return sum;
}

}  // namespace ionfront
