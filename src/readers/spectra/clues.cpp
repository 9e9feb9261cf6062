#include "clues.hpp"

#include <algorithm>

#include "readers/formats/data_table.hpp"
#include "scenario/spectrum_table.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double threshold_ev = hydrogen_threshold / electron_volt;

/// No thermal source rises faster than ν². Against wavelength, its Wien cut-off comes first and a slow fall
/// follows.
bool has_cut_off_first(const Rows& rows) {
  std::vector<SpectrumPoint> lit;
  for (std::size_t i = 0; i < rows.count(); ++i) {
    if (rows.numbers[2 * i + 1] > 0) lit.push_back({rows.numbers[2 * i], rows.numbers[2 * i + 1]});
  }
  if (lit.size() < 5) return false;
  const SpectrumPoint peak =
      *std::max_element(lit.begin(), lit.end(), [](const auto& a, const auto& b) { return a.flux < b.flux; });
  const auto slope_to = [&](const SpectrumPoint& end) {
    return std::log(end.flux / peak.flux) / std::log(end.energy / peak.energy);
  };
  return peak.energy > 1.5 * lit.front().energy && slope_to(lit.front()) > 3.2 &&
         (peak.energy == lit.back().energy || slope_to(lit.back()) > -4.5);
}

}  // namespace

double ionising_share(const Rows& rows) {
  double all = 0;
  double ionising = 0;
  for (std::size_t i = 2; i < rows.numbers.size(); i += 2) {
    const double* row = &rows.numbers[i];
    const double flux =
        row[-1] > 0 && row[1] > 0 ? std::sqrt(row[-1]) * std::sqrt(row[1]) : (row[-1] + row[1]) / 2;
    all += flux * (row[0] - row[-2]);
    ionising += flux * std::max(row[0] - std::max(row[-2], threshold_ev), 0.0);
  }
  return all > 0 ? ionising / all : 0;
}

std::string doubt_about_electronvolts(const Rows& rows) {
  const auto energy = [](double electronvolts) {
    return readable(electronvolts * electron_volt, Dimension::energy);
  };
  const double lowest = rows.numbers.front();
  if (lowest > 50) return text("file.doubt.starts_high", {{"energy", energy(lowest)}});
  const double share = ionising_share(rows);
  if (share == 0) return text("file.doubt.dark");
  if (share < 1e-6) return text("file.doubt.nearly_dark");
  try {
    const double mean = mean_photon_energy(tabulated_spectrum(rows, "")) / electron_volt;
    if (mean > 300) return text("file.doubt.hard", {{"energy", energy(mean)}});
  } catch (const InputError&) {
    return text("file.doubt.dark");
  }
  return has_cut_off_first(rows) ? text("file.doubt.backwards") : "";
}

bool crowd_like_logarithms(const std::vector<double>& axis, const std::vector<double>& fluxes) {
  const auto [lowest, highest] = std::minmax_element(axis.begin(), axis.end());
  const auto [least, most] = std::minmax_element(fluxes.begin(), fluxes.end());
  const double middle = median_of(fluxes);
  const auto near = std::count_if(fluxes.begin(), fluxes.end(),
                                  [&](double flux) { return flux > middle / 1.4 && flux < middle * 1.4; });
  const bool is_wide = *highest > 10 * *lowest;
  const bool is_like_log_hertz = *lowest > 7 && *lowest < 15.5 && *highest > 15.5 && *highest < 23;
  return fluxes.size() >= 10 && *least < *most && middle > 10 && *most < 60 &&
         5 * near >= 4 * std::ssize(fluxes) && (is_wide || is_like_log_hertz);
}

}  // namespace ionfront
