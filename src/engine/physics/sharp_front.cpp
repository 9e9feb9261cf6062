#include "sharp_front.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "../gas/sampler.hpp"

namespace ionfront {
namespace {

double travel_time(const Settings& settings, double distance) {
  return settings.finite_light_speed ? distance / light_speed : 0;
}

/// Follows a sharp front out along one ray of `survey`, and returns where it is at the end time.
double reach_along(const Settings& settings, const Grid& survey, std::span<const double> contrast) {
  double spare_rate = settings.photon_rate;
  double shining_time = 0;
  for (int shell = 0; shell < survey.radial; ++shell) {
    const double density = settings.density * contrast[static_cast<std::size_t>(shell)];
    const double atoms = density * survey.shell_area(shell) * survey.cell_width();
    const double outer_edge = (shell + 1) * survey.cell_width();
    shining_time += atoms / spare_rate;
    spare_rate -= settings.recombination_coefficient * density * atoms;
    if (spare_rate <= 0 || shining_time > settings.lifetime ||
        shining_time + travel_time(settings, outer_edge) > settings.end_time) {
      return outer_edge;
    }
  }
  return survey.radius;
}

double farthest_reach(const Settings& settings, const GasSampler& gas, double survey_radius) {
  const bool flat = settings.grid.polar == 1;
  const Grid survey{survey_radius, 96, flat ? 48 : 16, flat ? 1 : 7};
  std::vector<double> contrast(static_cast<std::size_t>(survey.radial));
  double farthest = 0;
  for (int ray = 0; ray < survey.rays(); ++ray) {
    gas.sample(survey.direction(ray), survey.cell_width(), contrast);
    farthest = std::max(farthest, reach_along(settings, survey, contrast));
  }
  return farthest;
}

double round_up_to_two_digits(double radius) {
  const double unit = std::pow(10.0, std::floor(std::log10(radius / parsec)) - 1) * parsec;
  return std::ceil(radius / unit) * unit;
}

}  // namespace

double recombination_time(const Settings& settings) {
  return 1 / (settings.recombination_coefficient * settings.density);
}

double stromgren_radius(const Settings& settings) {
  return std::cbrt(3 * settings.photon_rate * recombination_time(settings) / (4 * pi * settings.density));
}

double sharp_front_radius(const Settings& settings, double time) {
  const double limit = stromgren_radius(settings);
  const auto after_shining = [&](double duration) {
    return limit *
           std::cbrt(-std::expm1(-std::clamp(duration, 0.0, settings.lifetime) / recombination_time(settings)));
  };
  double inside = 0;
  double outside = after_shining(time);
  if (!settings.finite_light_speed) return outside;
  outside = std::min(outside, light_speed * time);
  for (int halving = 0; halving < 40; ++halving) {
    const double middle = (inside + outside) / 2;
    (after_shining(time - middle / light_speed) > middle ? inside : outside) = middle;
  }
  return outside;
}

double automatic_radius(const Settings& settings) {
  std::vector<Feature> features = settings.features;
  std::erase_if(features, [](const Feature& feature) { return std::holds_alternative<Stroke>(feature); });

  // Gas that starts partly ionised needs fewer photons: the same Strömgren radius, reached sooner.
  Settings scales = settings;
  const double speed_up = 1 / std::max(1 - settings.initial_ionised_fraction, 1e-3);
  scales.photon_rate *= speed_up;
  scales.recombination_coefficient *= speed_up;

  double front = sharp_front_radius(scales, settings.end_time);
  if (!features.empty()) {
    const GasSampler gas(std::move(features));
    double survey_radius = 2 * front;
    // A steep power law lets the front run away, so the survey widens only twice.
    for (int attempt = 0; attempt < 3; ++attempt) {
      front = farthest_reach(scales, gas, survey_radius);
      if (front > 0.25 * survey_radius && front < 0.99 * survey_radius) break;
      survey_radius = 2.5 * front;
    }
  }
  const double mean_free_path = 1 / (settings.cross_section * settings.density);
  return round_up_to_two_digits(1.1 * front + std::min(4 * mean_free_path, 0.6 * front));
}

}  // namespace ionfront
