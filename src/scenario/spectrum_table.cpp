#include "spectrum_table.hpp"

#include <algorithm>

#include "engine/theory.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

using Points = std::vector<SpectrumPoint>;  // in eV, here

constexpr std::size_t most_table_rows = 5000;
constexpr double edge_width = 1e-7;  // relative
constexpr double lowest_ev = hydrogen_threshold / electron_volt;
constexpr double highest_ev = greatest_photon_energy / electron_volt;

Points points_of(const Rows& rows) {
  Points points(rows.count());
  for (std::size_t i = 0; i < points.size(); ++i) points[i] = {rows.numbers[2 * i], rows.numbers[2 * i + 1]};
  return points;
}

void add_row(Rows& rows, double energy, double flux) {
  rows.numbers.insert(rows.numbers.end(), {energy, flux});
}

/// Rows that nearly touch stand for the mean of their own stretch, so a line one row wide keeps its light.
double flux_between(const SpectrumPoint& low, const SpectrumPoint& high, double energy) {
  if (low.flux == 0 || high.flux == 0 || high.energy < 1.01 * low.energy)
    return std::lerp(low.flux, high.flux, (energy - low.energy) / (high.energy - low.energy));
  const double along = std::log(energy / low.energy) / std::log(high.energy / low.energy);
  return std::pow(low.flux, 1 - along) * std::pow(high.flux, along);
}

/// The ends of the bands: evenly spaced in ln(energy), at each threshold, and at each band's sharpest jump.
std::vector<double> band_ends(const Points& points, double low, double high) {
  constexpr int even_bands = 500;
  constexpr double narrowest = 1 + 1e-4;
  std::vector<double> ends{low};
  const auto add = [&](double energy) {
    for (const double threshold :
         {ionisation_energy[1] / electron_volt, ionisation_energy[2] / electron_volt}) {
      if (ends.back() < threshold && threshold < std::min(energy * narrowest, high)) ends.push_back(threshold);
    }
    if (energy > ends.back() * narrowest && energy * narrowest < high) ends.push_back(energy);
  };
  std::size_t row = 1;
  for (int band = 1; band <= even_bands; ++band) {
    const double end = low * std::pow(high / low, static_cast<double>(band) / even_bands);
    double sharpest = 0.8;  // the dimmer row over the brighter
    double foot = 0;
    for (; row < points.size() && points[row].energy <= end; ++row) {
      const auto [dim, bright] = std::minmax(points[row - 1], points[row],
                                             [](const auto& a, const auto& b) { return a.flux < b.flux; });
      if (!(dim.flux < sharpest * bright.flux)) continue;
      sharpest = dim.flux / bright.flux;
      foot = dim.energy;
    }
    add(foot);
    add(end);
  }
  ends.push_back(high);
  return ends;
}

/// Two level steps that meet at the band's mean energy, which can always hold both its photons and its energy.
void add_band(Rows& rows, double low, double high, double photons, double energy) {
  const double mean = photons > 0 ? energy / photons : low;
  const double middle = std::clamp(mean, std::lerp(low, high, 0.02), std::lerp(low, high, 0.98));
  const auto mean_of = [](double from, double to) { return (to - from) / std::log(to / from); };
  const double upper = (mean - mean_of(low, middle)) / (mean_of(middle, high) - mean_of(low, middle));
  const auto add_step = [&](double from, double to, double share) {
    const double flux = photons * std::clamp(share, 0.0, 1.0) / std::log(to / from);
    add_row(rows, from, flux);
    add_row(rows, to - std::min(edge_width * to, (to - from) / 10), flux);
  };
  add_step(low, middle, 1 - upper);
  add_step(middle, high, upper);
}

}  // namespace

double SpectrumAxis::electronvolts(double value) const {
  return is_wavelength ? planck_constant * light_speed / electron_volt / (value * size) : value * size;
}

SpectrumAxis axis_named(std::string_view word) {
  if (word == "Hz") return {false, planck_constant / electron_volt};
  if (word == "keV" || word == "Ry") return {false, find_unit(Dimension::energy, word)->size / electron_volt};
  if (word == "angstrom" || word == "nm" || word == "um")
    return {true, word == "um" ? 1e-4 : word == "nm" ? 1e-7 : 1e-8};
  return {};
}

int flux_power_named(std::string_view word, const SpectrumAxis& axis) {
  if (word == "photons") return axis.is_wavelength ? -1 : 1;
  return word == "f_lambda" ? -2 : word == "nu_f_nu" ? -1 : 0;
}

SpectrumUnits given_units(const Record& values) {
  const SpectrumAxis axis = axis_named(values["source.spectrum.axis"].text);
  const std::string& logarithms = values["source.spectrum.logarithms"].text;
  const auto base = [&](const char* column) {
    return logarithms == column || logarithms == "both" ? 10.0 : 0.0;
  };
  return {axis, flux_power_named(values["source.spectrum.flux"].text, axis), base("axis"), base("flux")};
}

Rows in_electronvolts(const Rows& rows, const SpectrumUnits& units, std::string_view label) {
  Points points = points_of(rows);
  double top = -HUGE_VAL;  // taken off logarithms, which then cannot overflow
  for (const SpectrumPoint& point : points) top = std::max(top, point.flux);
  for (auto& [energy, flux] : points) {
    energy = units.axis.electronvolts(units.axis_base > 0 ? std::pow(units.axis_base, energy) : energy);
    if (units.flux_base > 0) flux = std::pow(units.flux_base, flux - top);
    if (units.flux_power != 0) flux *= std::pow(energy / lowest_ev, units.flux_power);
    if (!(energy > 1e-100 && energy < 1e100 && flux >= 0 && flux < 1e200))
      throw InputError("error.spectrum_values", {{"key", std::string(label)}});
  }
  // The order of an edge's two rows says which side each belongs to.
  if (points.front().energy > points.back().energy) std::reverse(points.begin(), points.end());
  const auto is_lower = [](const auto& a, const auto& b) { return a.energy < b.energy; };
  if (!std::is_sorted(points.begin(), points.end(), is_lower))
    std::stable_sort(points.begin(), points.end(), is_lower);

  Rows tidy{2, {}};
  for (std::size_t first = 0, last = 0; first < points.size(); first = ++last) {
    const double energy = points[first].energy;
    while (last + 1 < points.size() && points[last + 1].energy == energy) ++last;
    const double foot = energy * (1 - edge_width);
    if (points[first].flux != points[last].flux && (first == 0 || points[first - 1].energy < foot))
      add_row(tidy, foot, points[first].flux);
    add_row(tidy, energy, points[last].flux);
  }
  return tidy;
}

Rows shortened(const Rows& rows) {
  Points points = points_of(rows);
  const auto first_above = [&](double energy) {
    return std::partition_point(points.begin(), points.end(),
                                [&](const auto& point) { return point.energy <= energy; });
  };
  if (const auto last = first_above(highest_ev); last != points.end()) points.erase(last + 1, points.end());
  if (const auto first = first_above(lowest_ev); first != points.begin())
    points.erase(points.begin(), first - 1);
  Rows kept{2, {}};
  if (points.size() <= most_table_rows) {
    for (const auto& [energy, flux] : points) add_row(kept, energy, flux);
    return kept;
  }

  const std::vector<double> ends =
      band_ends(points, std::max(points.front().energy, lowest_ev), std::min(points.back().energy, highest_ev));
  std::size_t row = 1;
  for (std::size_t band = 1; band < ends.size(); ++band) {
    double photons = 0;
    double energy = 0;
    for (double from = ends[band - 1], to = 0; from < ends[band]; from = to) {
      while (points[row].energy <= from) ++row;
      to = std::min(points[row].energy, ends[band]);
      for (const auto& [at, weight] : {std::pair(from, 1), {(from + to) / 2, 4}, {to, 1}}) {  // Simpson's rule
        const double part = flux_between(points[row - 1], points[row], at) * (to - from) * weight / 6;
        photons += part / at;
        energy += part;
      }
    }
    add_band(kept, ends[band - 1], ends[band], photons, energy);
  }
  return kept;
}

Spectrum tabulated_spectrum(const Rows& rows, std::string_view label) {
  Spectrum spectrum{.shape = SpectrumShape::table};
  for (const auto& [energy, flux] : points_of(rows.count() > most_table_rows ? shortened(rows) : rows)) {
    // Rounding may bring two rows together.
    if (spectrum.table.empty() || energy * electron_volt > spectrum.table.back().energy)
      spectrum.table.push_back({energy * electron_volt, flux});
  }
  const std::vector<PhotonSample> photons = sample_photons(spectrum);
  if (photons.empty() || !std::isfinite(photons[0].share)) {
    const bool is_too_hard = rows.numbers[rows.numbers.size() - 2] > highest_ev && rows.numbers.back() > 0;
    throw InputError(is_too_hard ? "error.spectrum_hard" : "error.spectrum_dark",
                     {{"key", std::string(label)}});
  }
  return spectrum;
}

}  // namespace ionfront
