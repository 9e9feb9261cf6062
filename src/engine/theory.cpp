#include "theory.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "internal/gas/sampler.hpp"
#include "internal/model/light_travel.hpp"
#include "internal/physics/atomic_rates.hpp"
#include "internal/physics/dusty_sphere.hpp"
#include "internal/polar/flow/pressure.hpp"

namespace ionfront {
namespace {

// Enough to set scales, and cheap enough for each point of a plot.
constexpr int rough_slices = 32;

/// The plain hydrogen whose front moves as that of a run.
struct Equivalent {
  double photon_rate;    // /s
  double recombination;  // cm³/s
  double dust = 0;       // its cross-section for each nucleus, cm²
};

Equivalent dustless_equivalent_of(const Settings& settings) {
  Equivalent plain{settings.photon_rate * medium_yield(settings), hydrogen_recombination(settings)};
  if (settings.helium == 0 && settings.yield != Yield::paper_floor) return plain;
  const std::vector<PhotonSample> samples = sample_photons(settings.spectrum, rough_slices);
  if (settings.yield == Yield::paper_floor) {
    double yield = 0;
    for (const PhotonSample& sample : samples) yield += sample.share * floor_yield(h_i, sample.energy);
    plain.photon_rate *= yield;
  }
  // Helium is singly ionised as far as there are photons for it. Each ion costs one, and its electron speeds
  // hydrogen's recombination; its own recombinations give the photon back.
  plain.photon_rate /= 1 + std::min(settings.helium, share_above(samples, ionisation_energy[he_i]));
  return plain;
}

double radius_of(const Settings& settings, double volume) {
  return settings.grid.dimensions == 2 ? std::sqrt(volume / pi) : std::cbrt(3 * volume / (4 * pi));
}

double balance_radius(const Settings& settings, const Equivalent& plain) {
  const double radius =
      radius_of(settings, plain.photon_rate * recombination_time(settings) / settings.density);
  return plain.dust > 0 ? radius * dusty_radius_share(plain.dust * settings.density * radius) : radius;
}

Equivalent equivalent_of(const Settings& settings) {
  Equivalent plain = dustless_equivalent_of(settings);
  if (settings.dust == 0) return plain;
  // Dust hardens the light, so its cross-section depends on how far the front gets.
  const std::vector<PhotonSample> samples = sample_photons(settings.spectrum, rough_slices);
  double column = 0;
  for (int turn = 0; turn < 4; ++turn) {
    plain.dust = settings.dust * grey_dust_absorption(samples, settings.dust * column);
    column = settings.density * balance_radius(settings, plain);
  }
  return plain;
}

/// As volume_after(), with the photons that dust takes. The volume relaxes exponentially over each step.
double dusty_volume_after(const Settings& settings, const Equivalent& plain, double duration) {
  const double opacity = plain.dust * settings.density;
  const double supply = plain.photon_rate / settings.density;
  const double first_recombination = plain.recombination * settings.density;
  // Until then neither dust nor recombination has taken a hundredth of the photons.
  double time = std::min({duration, 1e-6 / (opacity * opacity * opacity * supply), 0.01 / first_recombination});
  double volume = supply * time;
  double relaxation = first_recombination;  // /s
  while (time < duration && time > 0) {
    const double step = std::min(0.3 * time, duration - time);
    time += step;
    const double scale = epoch_at(settings, time - std::min(step / 2, 1 / relaxation)).scale_factor;
    const double depth = opacity * radius_of(settings, volume) / (scale * scale);
    const double recombination = first_recombination / (scale * scale * scale);
    const double gain = supply * std::exp(-depth) - recombination * volume * recombinations_felt(depth);
    relaxation = recombination + depth * std::max(gain, 0.0) / (3 * volume);
    volume -= gain / relaxation * std::expm1(-relaxation * step);
    if (!settings.expansion && gain < 1e-9 * recombination * volume) break;
  }
  return volume;
}

/// The comoving volume inside the front, from dV/dt = Q/n₀ − αn(t)V (Shapiro and Giroux 1987).
double volume_after(const Settings& settings, const Equivalent& plain, double duration) {
  if (plain.recombination == 0) return plain.photon_rate * duration / settings.density;
  if (plain.dust > 0) return dusty_volume_after(settings, plain, duration);
  const int steps = settings.expansion ? 24 : 1;
  const double age = settings.expansion ? age_of_universe(settings.redshift) : 0;
  Epoch start;
  double volume = 0;
  for (int left = steps - 1; left >= 0 && duration > 0; --left) {
    // The gas forgets its past, so the last steps are the shortest.
    const double along = 1 - static_cast<double>(left * left) / (steps * steps);
    const Epoch end =
        epoch_at(settings, left > 0 ? age * std::expm1(along * std::log1p(duration / age)) : duration);
    const double rate =
        plain.recombination * settings.density / std::pow(start.scale_factor * end.scale_factor, 1.5);
    volume +=
        (volume - plain.photon_rate / (settings.density * rate)) * std::expm1(-rate * (end.time - start.time));
    start = end;
  }
  return volume;
}

double front_at(const Settings& settings, const Equivalent& plain, double time) {
  const auto after_shining = [&](double duration) {
    return radius_of(settings, volume_after(settings, plain, std::clamp(duration, 0.0, settings.lifetime)));
  };
  double inside = 0;
  double outside = after_shining(time);
  if (!settings.finite_light_speed) return outside;
  outside = std::min(outside, signal_speed(settings) * time);
  const Epoch now = epoch_at(settings, time);
  for (int halving = 0; halving < 40; ++halving) {
    const double middle = (inside + outside) / 2;
    (after_shining(after_travel(settings, now, -middle).time) > middle ? inside : outside) = middle;
  }
  return outside;
}

/// Of the hardest twentieth of the photons, which set the front's width, cm.
double mean_free_path(const Settings& settings) {
  if (settings.spectrum.shape == SpectrumShape::line)
    return 1 / (line_cross_section(settings) * settings.density);
  double softer = 0;
  double energy = hydrogen_threshold;
  for (const PhotonSample& sample : sample_photons(settings.spectrum, rough_slices)) {
    if (softer < 0.95) energy = sample.energy;
    softer += sample.share;
  }
  return 1 / (hydrogen_cross_section(energy) * settings.density);
}

double travel_time(const Settings& settings, double distance) {
  return settings.finite_light_speed ? distance / signal_speed(settings) : 0;
}

/// Follows a sharp front out along one ray of `survey`, and returns where it is at the end time.
double reach_along(const Settings& settings, const Equivalent& plain, const Grid& survey,
                   std::span<const double> contrast) {
  double spare_rate = plain.photon_rate;
  double shining_time = 0;
  for (int shell = 0; shell < survey.radial; ++shell) {
    const double density = settings.density * contrast[static_cast<std::size_t>(shell)];
    const double atoms = density * survey.shell_area(shell) * survey.cell_width();
    const double outer_edge = (shell + 1) * survey.cell_width();
    const double half_dimming = plain.dust > 0 ? std::exp(-plain.dust * density * survey.cell_width() / 2) : 1;
    spare_rate *= half_dimming;
    shining_time += atoms / spare_rate;
    spare_rate -= plain.recombination * (reverts_at_first_order(settings) ? settings.density : density) * atoms;
    spare_rate *= half_dimming;
    if (spare_rate <= 0 || shining_time > settings.lifetime ||
        shining_time + travel_time(settings, outer_edge) > settings.end_time) {
      return outer_edge;
    }
  }
  return survey.radius;
}

double farthest_reach(const Settings& settings, const Equivalent& plain, const FeatureSampler& gas,
                      double survey_radius) {
  const bool flat = settings.grid.polar == 1;
  const Grid survey{survey_radius, 96, flat ? 48 : 16, flat ? 1 : 7, false, settings.grid.dimensions};
  std::vector<double> contrast(static_cast<std::size_t>(survey.radial));
  double farthest = 0;
  for (int ray = 0; ray < survey.rays(); ++ray) {
    gas.sample(survey.direction(ray), survey.cell_width(), contrast);
    farthest = std::max(farthest, reach_along(settings, plain, survey, contrast));
  }
  return farthest;
}

/// Where hot gas pushes a front that would have stopped at `radius`, by Hosokawa and Inutsuka's law.
double after_expanding(const Settings& settings, double radius) {
  if (!settings.gas_motion || settings.temperature_mode == TemperatureMode::fixed) return radius;
  const double crossings = ionised_sound_speed(settings) * settings.end_time / radius;
  return radius * std::pow(1 + 7.0 / 4 * std::sqrt(4.0 / 3) * crossings, 4.0 / 7);
}

/// K. Runs with neither dust nor metals keep the radius that they were released with.
double hottest_likely(const Settings& settings) {
  if (settings.dust == 0 && !settings.abundances.any()) return 2 * ionised_phase_temperature;
  const double hardness = mean_photon_energy(settings.spectrum) / (2 * hydrogen_threshold);
  const double cooling = 1 + 5 * settings.abundances.oxygen / solar_abundances().oxygen;
  return 2 * ionised_phase_temperature * (1 + std::clamp(hardness - 1, 0.2, 3.0) / cooling);
}

double round_up_to_two_digits(double radius, double length) {
  const double unit = std::pow(10.0, std::floor(std::log10(radius / length)) - 1) * length;
  return std::ceil(radius / unit) * unit;
}

/// Leaves room for the front's width, and for what the estimate misses.
double with_margin(const Settings& settings, double front) {
  return 1.1 * after_expanding(settings, front) + std::min(4 * mean_free_path(settings), 0.6 * front);
}

/// One of many stars, as the only source of a run that starts at its birth.
struct LoneStar {
  double x;
  double y;
  double duration;
  double lifetime;
  Equivalent plain;
  double front = 0;  // in even gas

  void shine_in(Settings& settings) const {
    settings.end_time = duration;
    settings.lifetime = lifetime;
  }
};

/// Each is given some of the light of those whose bubbles overlap its own, and all of it if they coincide.
std::vector<LoneStar> lone_stars(Settings settings, const Equivalent& plain) {
  const double end = settings.end_time;
  std::vector<LoneStar> alone;
  for (const PlacedStar& star : settings.stars) {
    LoneStar& lone = alone.emplace_back(
        LoneStar{star.x, star.y, star.birth < end ? end - star.birth : end, star.lifetime, plain});
    lone.plain.photon_rate *= star.photon_rate / settings.photon_rate;
    lone.shine_in(settings);
    lone.front = front_at(settings, lone.plain, lone.duration);
  }
  std::vector<LoneStar> helped = alone;
  for (LoneStar& star : helped) {
    double volumes = 0;
    for (const LoneStar& other : alone) {
      const double apart = std::hypot(star.x - other.x, star.y - other.y) / (star.front + other.front);
      if (apart < 1) volumes += (1 - apart) * (1 - apart) * std::pow(other.front / star.front, 3);
    }
    star.plain.photon_rate *= volumes;
    star.front *= std::cbrt(volumes);
  }
  return helped;
}

/// Sets each star's front to its farthest in uneven gas, which is sampled once for them all. Returns
/// whether the survey, which reaches three times as far as the fronts did, suited them all.
bool follow_through_gas(std::vector<LoneStar>& stars, Settings settings, const FeatureSampler& gas) {
  constexpr int shells = 96;
  Grid survey{0, shells, 48};
  for (const LoneStar& star : stars)
    survey.radius = std::max(survey.radius, std::hypot(star.x, star.y) + 3 * star.front);
  std::vector<std::vector<double>> sampled;
  for (int ray = 0; ray < survey.rays(); ++ray)
    gas.sample(survey.direction(ray), survey.cell_width(), sampled.emplace_back(shells));

  std::vector<double> contrast(shells);
  bool suited = true;
  for (LoneStar& star : stars) {
    star.shine_in(settings);
    const Grid around{3 * star.front, shells, 16};
    star.front = 0;
    for (int ray = 0; ray < around.rays(); ++ray) {
      const Vector3 direction = around.direction(ray);
      for (int shell = 0; shell < shells; ++shell) {
        const Vector3 place = Vector3{star.x, star.y, 0} + around.centre(shell) * direction;
        contrast[static_cast<std::size_t>(shell)] =
            sampled[static_cast<std::size_t>(survey.nearest_ray(std::atan2(place.y, place.x)))]
                   [static_cast<std::size_t>(survey.shell_at(length(place)))];
      }
      star.front = std::max(star.front, reach_along(settings, star.plain, around, contrast));
    }
    suited = suited && star.front > 0.1 * around.radius && star.front < 0.99 * around.radius;
  }
  return suited;
}

/// A survey must reach across it, however small the bubble would be in even gas.
double widest_cavity(const std::vector<Feature>& features) {
  double widest = 0;
  for (const Feature& feature : features) {
    if (const Cavity* cavity = cavity_of(feature); cavity != nullptr && cavity->is_sharp())
      widest = std::max(widest, cavity->radius);
  }
  return widest;
}

double half_side_for_stars(Settings settings, const Equivalent& plain, std::vector<Feature> features) {
  settings.finite_light_speed = false;  // as in the plane's solver
  settings.features.clear();
  std::vector<LoneStar> stars = lone_stars(settings, plain);
  if (!features.empty()) {
    for (LoneStar& star : stars) star.front += widest_cavity(features);
    const FeatureSampler gas(std::move(features));
    // A steep power law lets a front run away, so the survey widens only once.
    if (!follow_through_gas(stars, settings, gas)) follow_through_gas(stars, settings, gas);
  }
  double half_side = 0;
  for (const LoneStar& star : stars) {
    half_side =
        std::max(half_side, std::max(std::abs(star.x), std::abs(star.y)) + with_margin(settings, star.front));
  }
  return half_side;
}

}  // namespace

double stromgren_radius(const Settings& settings) { return balance_radius(settings, equivalent_of(settings)); }

double sharp_front_radius(const Settings& settings, double time) {
  return front_at(settings, equivalent_of(settings), time);
}

double automatic_radius(const Settings& settings) {
  std::vector<Feature> features = settings.features;
  std::erase_if(features, [](const Feature& feature) {
    return std::holds_alternative<Stroke>(feature) || is_filaments(feature);
  });

  // Gas that starts partly ionised needs fewer photons: the same Strömgren radius, reached sooner.
  Equivalent plain = equivalent_of(settings);
  const double speed_up = 1 / std::max(1 - settings.initial_ionised_fraction, 1e-3);
  plain.photon_rate *= speed_up;
  plain.recombination *= speed_up;
  plain.dust *= 0.7;  // the gas, too, hardens the light
  // Starlight may heat the gas to several times the typical temperature.
  if (settings.temperature_mode == TemperatureMode::evolving) {
    plain.recombination *=
        hydrogen_recombination(settings, hottest_likely(settings)) / hydrogen_recombination(settings);
  }

  if (!settings.stars.empty())
    return round_up_to_two_digits(half_side_for_stars(settings, plain, std::move(features)), parsec);

  double front = front_at(settings, plain, settings.end_time);
  if (!features.empty()) {
    const FeatureSampler gas(std::move(features));
    const double scale = epoch_at(settings, std::min(settings.end_time, settings.lifetime)).scale_factor;
    plain.recombination /= std::pow(scale, 3);
    plain.dust /= scale * scale;
    const double cavity = widest_cavity(settings.features);
    double survey_radius = 2 * (front + cavity);
    // A steep power law lets the front run away, so the survey widens only twice.
    for (int attempt = 0; attempt < 3; ++attempt) {
      front = farthest_reach(settings, plain, gas, survey_radius);
      if (front > 0.25 * survey_radius && front < 0.99 * survey_radius) break;
      survey_radius = 2.5 * front;
    }
    front = std::max(front, cavity);
  }
  return round_up_to_two_digits(with_margin(settings, front), settings.medium.enabled ? 1 : parsec);
}

}  // namespace ionfront
