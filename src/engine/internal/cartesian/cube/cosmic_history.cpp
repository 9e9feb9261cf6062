#include "cosmic_history.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

constexpr double megaparsec_in_cm = 1e6 * parsec;
constexpr double threshold_cross_section = 6.3e-18;  // cm²
constexpr double thomson_cross_section = 6.6524587e-25;

// Helium is ionised once along with hydrogen, and again at this redshift.
constexpr double second_helium_redshift = 3;

double mean_density_at(double redshift) { return density_at_redshift(redshift, DensityLaw::planck); }

/// Of `rate(redshift, time)` over time, by two-point Gauss rules on pieces in which the universe ages by 5%.
template <class Rate>
double integral_over_time(double start, double end, const Rate& rate) {
  const double first_age = age_of_universe(Universe::first_redshift);
  double sum = 0;
  while (start < end) {
    const double next = std::min(start + 0.05 * (first_age + start), end);
    for (const double node : {0.21132486540518713, 0.7886751345948129}) {
      const double time = start + node * (next - start);
      sum += rate(redshift_at_age(first_age + time), time) * (next - start) / 2;
    }
    start = next;
  }
  return sum;
}

/// Ionising photons made, /s in a comoving Mpc³ (Robertson et al. 2015).
double photons_made(double redshift) {
  const double per_star_formed = 1.3804e53;  // 10^53.14 /s, for a solar mass a year
  return per_star_formed * 0.01376 * std::pow(1 + redshift, 3.26) / (1 + std::pow((1 + redshift) / 2.59, 5.68));
}

double photon_rate_per_atom(const Universe& universe, double redshift) {
  return universe.escape_fraction * photons_made(redshift) /
         (mean_density_at(0) * std::pow(megaparsec_in_cm, 3));
}

/// Steps are short while the first few photons for each atom are given out, and otherwise even in √(1 + z).
/// The preset takes about 30 to be reionised, or 15 on the cells of a preview.
double automatic_step_end(const Universe& universe, double start, double photons) {
  const double fineness = std::clamp(universe.cells / 64.0, 0.5, 1.0);
  const double redshift = redshift_at_time(start);
  const double for_light = 13 * photon_rate_per_atom(universe, redshift) / std::pow(1 + photons / 3, 2);
  const double for_expansion = 5 * hubble_rate(redshift) * std::sqrt(1 + redshift);
  return start + 1 / (fineness * (for_light + for_expansion));
}

}  // namespace

double photons_per_atom(const Universe& universe, double start, double end) {
  return integral_over_time(start, end,
                            [&](double redshift, double) { return photon_rate_per_atom(universe, redshift); });
}

CubeStep cosmic_step(const Universe& universe, double start, double end) {
  const double width = universe.size / universe.cells;
  const double redshift = redshift_at_time((start + end) / 2);
  CubeStep step;
  step.duration = end - start;
  step.atoms = mean_density_at(0) * width * width * width;
  step.depth = threshold_cross_section * mean_density_at(redshift) * width / (1 + redshift);
  step.recombination = universe.clumping * cosmic_recombination *
                       integral_over_time(start, end, [](double z, double) { return mean_density_at(z); });
  return step;
}

std::vector<double> cosmic_step_times(const Settings& settings) {
  const double today = time_at_redshift(0);
  std::vector<double> times{0};
  double photons = 0;
  while (times.back() < today) {
    const double start = times.back();
    if (settings.step > 0) {
      times.push_back(std::min(settings.step * static_cast<double>(times.size()), today));
    } else {
      times.push_back(std::min(automatic_step_end(settings.universe, start, photons), today));
      photons += photons_per_atom(settings.universe, start, times.back());
    }
  }
  return times;
}

double thomson_depth_of(std::span<const CosmicMoment> history) {
  const double second_helium = time_at_redshift(second_helium_redshift);
  const auto electrons = [&](double start, double end, double first, double last) {
    const auto ions = [&](double redshift, double time) {
      return mean_density_at(redshift) * std::lerp(first, last, (time - start) / (end - start));
    };
    return (1 + helium_per_hydrogen) * integral_over_time(start, end, ions) +
           helium_per_hydrogen * integral_over_time(std::max(start, second_helium), end, ions);
  };
  double column = electrons(history.back().time, time_at_redshift(0), 1, 1);
  for (std::size_t i = 1; i < history.size(); ++i) {
    column +=
        electrons(history[i - 1].time, history[i].time, history[i - 1].ionised.mass, history[i].ionised.mass);
  }
  return light_speed * thomson_cross_section * column;
}

}  // namespace ionfront
