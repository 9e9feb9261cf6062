#include "metal_rates.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "../verner_fit.hpp"
#include "atomic_table.hpp"

namespace ionfront {
namespace {

/// The fields of this fit and the next keep their authors' letters.
struct BadnellFit {
  double a, b, t0, t1, c, t2;

  double at(double temperature) const {
    const double low = std::sqrt(temperature / t0);
    const double high = std::sqrt(temperature / t1);
    const double power = b + c * std::exp(-t2 / temperature);
    return a / (low * (1 + low) * (1 + high)) * std::pow((1 + low) / (1 + high), power);
  }
};

struct KingdonFit {
  double a, b, c, d;
  double coldest, hottest, barrier;  // K

  double at(double temperature) const {
    const double t = std::clamp(temperature, coldest, hottest) / 1e4;
    return 1e-9 * a * std::pow(t, b) * (1 + c * std::exp(d * t)) * std::exp(-barrier / temperature);
  }
};

struct Resonance {
  double strength;  // cm³/s K^1.5
  double energy;    // K
};

struct MetalStep {
  double threshold = 0;
  VernerFit cross_section{};
  std::optional<BadnellFit> radiative;
  std::vector<Resonance> dielectronic;
  std::optional<KingdonFit> from_h_i;
  std::optional<KingdonFit> from_he_i;
  std::optional<KingdonFit> by_h_ii;
};

using MetalSteps = std::array<MetalStep, metal_ions.size()>;

/// The lower of the two ions that begin a row.
std::size_t step_of(const AtomicTable& table, std::size_t row) {
  const std::size_t lower = std::min(table.ion(row, 0), table.ion(row, 1));
  if (is_top_stage(lower) || std::max(table.ion(row, 0), table.ion(row, 1)) != lower + 1)
    table.refuse(row, "the ions are not neighbours");
  return lower;
}

void read_cross_sections(MetalSteps& steps) {
  const AtomicTable table("photoionisation", 10);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto at = [&](std::size_t column) { return table.number(row, column); };
    MetalStep& step = steps[table.ion(row, 0)];
    step.threshold = at(1) * electron_volt;
    step.cross_section = {at(3), at(4) * 1e-18, at(5), at(6), at(7), at(8), at(9)};
  }
}

void read_recombination(MetalSteps& steps) {
  const AtomicTable radiative("radiative-recombination", 8);
  for (std::size_t row = 0; row < radiative.rows(); ++row) {
    const auto at = [&](std::size_t column) { return radiative.number(row, column); };
    steps[step_of(radiative, row)].radiative = BadnellFit{at(2), at(3), at(4), at(5), at(6), at(7)};
  }
  const AtomicTable dielectronic("dielectronic-recombination", 4);
  for (std::size_t row = 0; row < dielectronic.rows(); ++row) {
    steps[step_of(dielectronic, row)].dielectronic.push_back(
        {dielectronic.number(row, 2), dielectronic.number(row, 3)});
  }
}

void read_charge_exchange(MetalSteps& steps) {
  const AtomicTable table("charge-exchange", 10);
  for (std::size_t row = 0; row < table.rows(); ++row) {
    const auto at = [&](std::size_t column) { return table.number(row, column); };
    const std::string_view partner = table.word(row, 2);
    if (partner != "H I" && partner != "He I" && partner != "H II") table.refuse(row, "the partner is unknown");
    MetalStep& step = steps[step_of(table, row)];
    std::optional<KingdonFit>& fit = partner == "H I"    ? step.from_h_i
                                     : partner == "He I" ? step.from_he_i
                                                         : step.by_h_ii;
    fit = KingdonFit{at(3), at(4), at(5), at(6), at(7), at(8), at(9)};
  }
}

const MetalStep& metal_step(std::size_t ion) {
  static const MetalSteps steps = [] {
    MetalSteps read;
    read_cross_sections(read);
    read_recombination(read);
    read_charge_exchange(read);
    return read;
  }();
  return steps[ion];
}

}  // namespace

double metal_threshold(std::size_t ion) { return metal_step(ion).threshold; }

double metal_cross_section(std::size_t ion, double energy) {
  const MetalStep& step = metal_step(ion);
  return is_top_stage(ion) || energy < step.threshold ? 0 : step.cross_section.at(energy);
}

MetalStepRates metal_step_rates(std::size_t ion, double temperature) {
  const MetalStep& step = metal_step(ion);
  const auto rate_of = [&](const auto& fit) { return fit ? fit->at(temperature) : 0; };
  double resonant = 0;
  for (const Resonance& resonance : step.dielectronic)
    resonant += resonance.strength * std::exp(-resonance.energy / temperature);
  return {rate_of(step.radiative) + resonant / (temperature * std::sqrt(temperature)), rate_of(step.from_h_i),
          rate_of(step.from_he_i), rate_of(step.by_h_ii)};
}

}  // namespace ionfront
