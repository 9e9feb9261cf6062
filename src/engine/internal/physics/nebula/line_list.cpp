#include "line_list.hpp"

#include <algorithm>
#include <tuple>

namespace ionfront {
namespace {

constexpr SpectralLine lyman_alpha{"H I", 1215.7};

/// A line that takes less of its upper level's decays is never seen.
constexpr double least_branching = 1e-3;

/// /s. A level that decays faster has a dipole transition, if only between spins, as C III] 1909 does.
constexpr double fastest_forbidden_decay = 10;

double decay_rate_of(std::size_t ion, std::size_t level) {
  double rate = 0;
  for (const MetalLine& line : metal_lines(ion)) rate += line.upper == level ? line.decay_rate : 0;
  return rate;
}

/// The terms run: recombination lines, Lyman α's two, the continuum, and each ion's `seen` lines.
struct LineList {
  std::vector<SpectralLine> lines;
  std::vector<LightTerm> terms;
  std::array<std::vector<MetalLine>, metal_ions.size()> seen;
};

LineList list_lines() {
  LineList list;
  std::vector<std::pair<std::size_t, SpectralLine>> sources;  // each with its emitter
  for (const RecombinationLine& line : recombination_lines())
    sources.push_back({line.emitter, {absorber_names[line.emitter], line.wavelength}});
  sources.emplace_back(recombining_h_ii, lyman_alpha);
  sources.emplace_back(excited_h_i, lyman_alpha);
  const auto before_continuum = static_cast<std::ptrdiff_t>(sources.size());
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
    for (const MetalLine& line : metal_lines(ion)) {
      const double decay_rate = decay_rate_of(ion, line.upper);
      if (line.decay_rate < least_branching * decay_rate) continue;
      list.seen[ion].push_back(line);
      sources.push_back(
          {first_metal + ion, {metal_ions[ion], line.wavelength, decay_rate < fastest_forbidden_decay}});
    }
  }

  // An ion's lines at one wavelength are listed as one.
  const auto precedes = [](const SpectralLine& a, const SpectralLine& b) {
    return std::tie(a.wavelength, a.ion) < std::tie(b.wavelength, b.ion);
  };
  const auto place_of = [&](const SpectralLine& line) {
    return std::lower_bound(list.lines.begin(), list.lines.end(), line, precedes);
  };
  for (const auto& [emitter, line] : sources) {
    const auto place = place_of(line);
    if (place == list.lines.end() || precedes(line, *place)) list.lines.insert(place, line);
  }
  for (const auto& [emitter, line] : sources)
    list.terms.push_back({emitter, static_cast<std::size_t>(place_of(line) - list.lines.begin())});
  for (std::size_t i = continuum_wavelengths().size(); i-- > 0;)
    list.terms.insert(list.terms.begin() + before_continuum, {recombining_h_ii, list.lines.size() + i});
  return list;
}

const LineList& line_list() {
  static const LineList list = list_lines();
  return list;
}

}  // namespace

std::span<const SpectralLine> spectral_lines() { return line_list().lines; }

std::span<const LightTerm> light_terms() { return line_list().terms; }

GlowingGas::GlowingGas(double temperature) {
  std::vector<double>& values = of_hydrogen_and_helium_;
  for (const RecombinationLine& line : recombination_lines()) values.push_back(line.coefficient(temperature));
  values.push_back(lyman_alpha_coefficient(temperature));
  values.push_back(boltzmann * rates_at(temperature)[h_i_excitation_cooling]);
  for (const double value : continuum_coefficients(temperature)) values.push_back(value);
  ions_.reserve(metal_ions.size());
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) ions_.emplace_back(ion, temperature);
}

std::vector<double> GlowingGas::coefficients(double electrons) const {
  const LineList& list = line_list();
  std::vector<double> values;
  values.reserve(list.terms.size());
  values.assign(of_hydrogen_and_helium_.begin(), of_hydrogen_and_helium_.end());
  for (std::size_t ion = 0; ion < ions_.size(); ++ion) {
    const ExcitedIon::Populations populations = ions_[ion].populations(electrons);
    for (const MetalLine& line : list.seen[ion])
      values.push_back(line_coefficient(line, populations, electrons));
  }
  return values;
}

}  // namespace ionfront
