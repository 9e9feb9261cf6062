#include "scenario.hpp"

#include <algorithm>

#include "engine/physics/cosmology.hpp"
#include "engine/physics/hydrogen.hpp"
#include "engine/physics/sharp_front.hpp"
#include "engine/schedule.hpp"
#include "limits.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

double number_or(const Record& values, std::string_view key, double otherwise) {
  return values[key].is_number() ? values.number(key) : otherwise;
}

void resolve_source(const Record& values, Settings& settings) {
  const double energy = values.number("source.spectrum.energy");
  settings.photon_rate = number_or(values, "source.photon_rate", values.number("source.luminosity") / energy);
  settings.lifetime = number_or(values, "source.lifetime", settings.lifetime);
  settings.cross_section = hydrogen_cross_section(energy);
}

void resolve_medium(const Scenario& scenario, Settings& settings) {
  const Record& values = scenario.values;
  const DensityLaw law = values.is("medium.density_law", "paper") ? DensityLaw::paper : DensityLaw::planck;
  settings.density =
      number_or(values, "medium.density", density_at_redshift(values.number("medium.redshift"), law));
  settings.temperature = values.number("medium.temperature");
  settings.initial_ionised_fraction = values.number("medium.ionised_fraction");
  settings.recombination_coefficient =
      number_or(values, "physics.recombination_coefficient",
                recombination_coefficient_at(values.number("medium.temperature")));

  limits::features.check(static_cast<double>(scenario.features.size()), "medium.features");
  for (const FeatureSpec& spec : scenario.features) {
    settings.features.push_back(spec.resolve());
    const auto* sector = std::get_if<Sector>(&settings.features.back());
    if (sector != nullptr && sector->outer <= sector->inner) {
      throw InputError("error.sector",
                       {{"key", "medium.features." + std::to_string(settings.features.size() - 1)},
                        {"inner", spec.values["inner"].text},
                        {"outer", spec.values["outer"].text}});
    }
  }
}

void resolve_time(const Record& values, Settings& settings) {
  settings.scheme = values.is("physics.scheme", "paper") ? Scheme::paper : Scheme::conservative;
  settings.finite_light_speed = values.is("physics.light_speed", "finite");
  settings.end_time = values.number("time.end");
  const double scheme_step = settings.scheme == Scheme::paper ? number_or(values, "time.paper_step", 0) : 0;
  settings.step = number_or(values, "time.step", scheme_step);
  check_steps(settings, settings.end_time, values["time.step"].is_number() ? "time.step" : "time.paper_step");
}

bool is_spherical(const Feature& feature) {
  const auto* sector = std::get_if<Sector>(&feature);
  return std::holds_alternative<PowerLaw>(feature) ||
         (sector != nullptr && sector->width >= 2 * pi * (1 - 1e-12) && sector->edge == Edge::sharp);
}

int automatic_azimuthal(const Settings& settings) {
  if (settings.grid.polar > 1) return 2 * settings.grid.polar;
  if (std::all_of(settings.features.begin(), settings.features.end(), is_spherical)) return 1;
  return 4 * std::clamp(settings.grid.radial / 2, 4, 256);  // a multiple of 4 puts a ray on each axis
}

void resolve_grid(const Record& values, Settings& settings) {
  Grid& grid = settings.grid;
  grid.polar = values.whole("grid.polar");
  const Range radii = values.parameter("grid.radius").range;
  const bool automatic = !values["grid.radius"].is_number();
  grid.radius =
      automatic ? std::clamp(automatic_radius(settings), radii.min, radii.max) : values.number("grid.radius");

  grid.radial = values.whole("grid.radial");
  if (values["grid.cell_size"].is_number()) {
    const double size = values.number("grid.cell_size");
    const double cells =
        std::max(automatic ? std::ceil(grid.radius / size) : std::round(grid.radius / size), 2.0);
    limits::radial_cells.check(cells, "grid.cell_size");
    grid.radial = static_cast<int>(cells);
    if (automatic) grid.radius = std::min(cells * size, radii.max);
  }
  grid.azimuthal = static_cast<int>(number_or(values, "grid.azimuthal", automatic_azimuthal(settings)));
  limits::cells.check(static_cast<double>(grid.radial) * grid.rays(), "grid");
}

}  // namespace

Settings resolve(const Scenario& scenario) {
  Settings settings;
  resolve_source(scenario.values, settings);
  resolve_medium(scenario, settings);
  resolve_time(scenario.values, settings);
  resolve_grid(scenario.values, settings);
  return settings;
}

Scenario with_values_resolved(Scenario scenario, const Settings& settings) {
  Record& values = scenario.values;
  const auto fill = [&](std::string_view key, double number) {
    if (!values[key].is_number()) values.set_number(key, number);
  };
  if (values["source.photon_rate"].is_number()) {
    values.set_number("source.luminosity", settings.photon_rate * values.number("source.spectrum.energy"));
  }
  fill("source.photon_rate", settings.photon_rate);
  fill("medium.density", settings.density);
  fill("physics.recombination_coefficient", settings.recombination_coefficient);
  fill("grid.radius", settings.grid.radius);
  values.set_number("grid.radial", settings.grid.radial);
  fill("grid.cell_size", settings.grid.cell_width());
  fill("grid.azimuthal", settings.grid.azimuthal);
  if (settings.step > 0) fill("time.step", settings.step);
  return scenario;
}

void check_steps(const Settings& settings, double time, std::string_view key) {
  limits::steps.check(Schedule(settings, 1).steps_until(time), key);
}

}  // namespace ionfront
