#include "scenario.hpp"

#include <algorithm>

#include "abundance_keys.hpp"
#include "conflicts.hpp"
#include "engine/settings.hpp"
#include "engine/simulation.hpp"
#include "engine/theory.hpp"
#include "engine/universe.hpp"
#include "limits.hpp"
#include "spectrum_table.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

double number_or(const Record& values, std::string_view key, double otherwise) {
  return values[key].is_number() ? values.number(key) : otherwise;
}

/// Only what the shape reads is set, so that a change to the rest does not count as a new run.
Spectrum resolve_spectrum(const Scenario& scenario) {
  const auto number = [&](const char* name) {
    return scenario.values.number(std::string("source.spectrum.") + name);
  };
  switch (const auto shape = scenario.values.choice<SpectrumShape>("source.spectrum.type")) {
    case SpectrumShape::line:
      return {.energy = number("energy")};
    case SpectrumShape::blackbody:
      return {.shape = shape,
              .temperature = number("temperature"),
              .he_i_step = number("he_i_step"),
              .he_ii_step = number("he_ii_step")};
    case SpectrumShape::power_law:
      return {.shape = shape, .index = number("index"), .cutoff = number("cutoff")};
    default:
      if (scenario.spectrum_file) throw std::logic_error("the spectrum's file was not read");
      if (scenario.spectrum_table.count() == 0) throw InputError("error.no_spectrum");
      const std::string_view key = "source.spectrum.table";
      return tabulated_spectrum(in_electronvolts(scenario.spectrum_table, given_units(scenario.values), key),
                                key);
  }
}

void resolve_source(const Scenario& scenario, Settings& settings) {
  const Record& values = scenario.values;
  settings.spectrum = resolve_spectrum(scenario);
  settings.photon_rate = number_or(values, "source.photon_rate",
                                   photon_rate_of(settings.spectrum, values.number("source.luminosity")));
  settings.lifetime = number_or(values, "source.lifetime", settings.lifetime);
}

void resolve_physics(const Record& values, Settings& settings) {
  settings.temperature_mode = values.choice<TemperatureMode>("physics.temperature");
  settings.yield = values.choice<Yield>("physics.yield");
  settings.expansion = values.flag("physics.expansion");
  settings.gas_motion = values.flag("physics.gas_motion");
  settings.diffuse = values.flag("physics.diffuse");
  settings.albedo = settings.diffuse ? values.number("physics.albedo") : 0;
  settings.lyman_alpha_coupling = values.number("physics.lyman_alpha");
  settings.frequency_bins = static_cast<int>(number_or(values, "physics.frequency_bins", 0));
  // The paper's power law is meant for gas near 10,000 K, and heated gas may be far from that.
  const std::string_view key = "physics.recombination_coefficient";
  settings.recombination_follows_temperature =
      settings.temperature_mode == TemperatureMode::evolving && !values[key].is_number();
  settings.recombination_coefficient =
      number_or(values, key, recombination_coefficient_at(ionised_gas_temperature(settings)));
}

void resolve_other_medium(const Record& values, Settings& settings) {
  if (!values.is("medium.type", "other")) return;
  const bool flat = values.is("other.dimensions", "2");
  const bool first_order = values.is("other.reversal", "first");
  const char* reversal = first_order ? "other.reversal_rate"
                         : flat      ? "other.area_reversal_coefficient"
                                     : "other.reversal_coefficient";
  settings.grid.dimensions = flat ? 2 : 3;
  settings.photon_rate = values.number("other.rate");
  settings.density = values.number(flat ? "other.area_density" : "other.density");
  settings.cross_section = values.number(flat ? "other.width" : "other.cross_section");
  settings.medium = {true, values.number("other.speed"), values.number("other.yield"), first_order ? 1 : 2,
                     values.is("other.reversal", "none") ? 0 : values.number(reversal)};
}

void resolve_metals_and_dust(const Record& values, Settings& settings) {
  settings.abundances = solar_abundances(values.number("medium.metals"));
  for (const auto& [key, member] : abundance_keys)
    settings.abundances.*member = number_or(values, key, settings.abundances.*member);
  settings.dust = values.number("medium.dust");
}

void resolve_medium(const Record& values, Settings& settings) {
  resolve_metals_and_dust(values, settings);
  settings.density = hydrogen_density(values);
  settings.temperature = values.number("medium.temperature");
  settings.initial_ionised_fraction = values.number("medium.ionised_fraction");
  settings.helium = values.number("medium.helium");
  settings.redshift = values.number("medium.redshift");
}

void resolve_features(const Scenario& scenario, Settings& settings) {
  limits::features.check(static_cast<double>(scenario.features.size()), "medium.features");
  for (const FeatureSpec& spec : scenario.features) {
    const std::string key = "medium.features." + std::to_string(settings.features.size());
    settings.features.push_back(spec.resolve(settings.density, key));
    if (spec.values.has("outer") && spec.values.number("outer") <= spec.values.number("inner")) {
      throw InputError(
          "error.sector",
          {{"key", key}, {"inner", spec.values["inner"].text}, {"outer", spec.values["outer"].text}});
    }
  }
  // It comes last, so that the others keep the numbers that they have in the scenario.
  if (const double cavity = scenario.values.number("medium.cavity"); cavity > 0)
    settings.features.emplace_back(PowerLaw{.cavity = Cavity{cavity}});
}

void resolve_stars(const Scenario& scenario, Settings& settings) {
  limits::stars.check(static_cast<double>(scenario.stars.size()), "stars");
  for (const Record& star : scenario.stars) {
    settings.stars.push_back(
        {star.number("x"), star.number("y"), number_or(star, "photon_rate", settings.photon_rate),
         star.number("birth"),
         number_or(star, "lifetime", star.is("lifetime", "auto") ? settings.lifetime : PlacedStar{}.lifetime)});
  }
}

/// The gas and the grid only describe the cube, for code that frames any run.
Settings resolve_universe(const Scenario& scenario) {
  const Record& values = scenario.values;
  Settings settings;
  settings.universe = {true,
                       values.number("universe.size"),
                       values.whole("universe.cells"),
                       values.whole("universe.galaxies"),
                       values.number("universe.escape_fraction"),
                       values.number("universe.clumping"),
                       values.number("universe.fluctuations"),
                       static_cast<std::uint32_t>(values.number("universe.seed"))};
  settings.end_time = time_at_redshift(values.number("universe.end_redshift"));
  settings.step = number_or(values, "time.step", 0);
  settings.finite_light_speed = false;
  settings.redshift = Universe::first_redshift;
  settings.density = density_at_redshift(settings.redshift, DensityLaw::planck);
  settings.grid = {settings.universe.size / 2, settings.universe.cells / 2};
  resolve_stars(scenario, settings);
  resolve_metals_and_dust(values, settings);
  refuse_conflicts(values, settings);
  if (settings.step > 0 && settings.step < least_universe_step * (1 - 1e-9)) {
    throw InputError("error.universe_step", {{"value", values["time.step"].text},
                                             {"least", plain(least_universe_step, Dimension::time)}});
  }
  return settings;
}

void resolve_time(const Record& values, Settings& settings) {
  settings.scheme = values.is("physics.scheme", "paper") ? Scheme::paper : Scheme::conservative;
  settings.finite_light_speed = values.is("physics.light_speed", "finite");
  settings.end_time = values.number("time.end");
  const double scheme_step = settings.scheme == Scheme::paper ? number_or(values, "time.paper_step", 0) : 0;
  settings.step = number_or(values, "time.step", scheme_step);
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
  Range radii = values.parameter("grid.radius").range;
  if (!settings.medium.enabled) radii.min = smallest_hydrogen_grid;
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
  if (!settings.stars.empty()) {
    limits::plane_side.check(2.0 * grid.radial,
                             values["grid.cell_size"].is_number() ? "grid.cell_size" : "grid.radial");
    return;
  }
  grid.azimuthal = static_cast<int>(number_or(values, "grid.azimuthal", automatic_azimuthal(settings)));
  limits::cells.check(static_cast<double>(grid.radial) * grid.rays() * memory_weight(settings), "grid");
}

}  // namespace

void Scenario::set_spectrum_table(Rows rows, std::string_view label) {
  limits::spectrum_rows.check(static_cast<double>(rows.count()), label);
  if (rows.columns != 2 || rows.count() < 2 || rows.planes != 1)
    throw InputError("error.spectrum_shape", {{"key", std::string(label)}});
  spectrum_table = std::move(rows);
  spectrum_file = nullptr;
}

Record& Scenario::add_star() {
  limits::stars.check(static_cast<double>(stars.size() + 1), "stars");
  return stars.emplace_back(star_table(), star_prefix(stars.size()));
}

bool applies(const Scenario& scenario, const Parameter& row) {
  const auto some_star_takes = [&](std::string_view key) {
    return std::any_of(scenario.stars.begin(), scenario.stars.end(),
                       [&](const Record& star) { return star.is(key, "auto"); });
  };
  if (!scenario.values.applies(row)) return false;
  if (scenario.stars.empty()) return true;
  if (row.key == "source.luminosity" || row.key == "source.photon_rate") return some_star_takes("photon_rate");
  return row.key == "source.lifetime" ? some_star_takes("lifetime") : row.key != "grid.azimuthal";
}

bool Scenario::has_unread_files() const {
  return spectrum_file || std::any_of(features.begin(), features.end(),
                                      [](const FeatureSpec& each) { return each.file != nullptr; });
}

double hydrogen_density(const Record& values) {
  const DensityLaw law = values.is("medium.density_law", "paper") ? DensityLaw::paper : DensityLaw::planck;
  return number_or(values, "medium.density", density_at_redshift(values.number("medium.redshift"), law));
}

double memory_weight(const Settings& settings) {
  const Grid& grid = settings.grid;
  return 1 + (settings.helium > 0 ? 2 : 0) + (settings.temperature_mode == TemperatureMode::evolving ? 1 : 0) +
         (settings.gas_motion ? 4 : 0) + (settings.diffuse ? 8 : 0) +
         (settings.scheme == Scheme::paper ? 2 : 0) + (grid.adaptive ? 6 * (1 + 256.0 / grid.radial) : 0);
}

Settings resolve(const Scenario& scenario) {
  if (scenario.values.is("medium.type", "universe")) return resolve_universe(scenario);
  Settings settings;
  resolve_source(scenario, settings);
  resolve_medium(scenario.values, settings);
  resolve_physics(scenario.values, settings);
  resolve_time(scenario.values, settings);
  resolve_other_medium(scenario.values, settings);
  resolve_features(scenario, settings);
  resolve_stars(scenario, settings);
  settings.grid.polar = scenario.values.whole("grid.polar");
  settings.grid.adaptive = scenario.values.flag("grid.adaptive");
  refuse_conflicts(scenario.values, settings);
  refuse_tiny_hydrogen(scenario.values);
  resolve_grid(scenario.values, settings);
  refuse_extreme_medium(settings);
  const bool own_step = scenario.values["time.step"].is_number();
  check_steps(settings, settings.end_time,
              own_step            ? "time.step"
              : settings.step > 0 ? "time.paper_step"
                                  : "time.end");
  return settings;
}

Scenario with_values_resolved(Scenario scenario, const Settings& settings) {
  Record& values = scenario.values;
  const auto fill = [&](std::string_view key, double number) {
    if (!values[key].is_number()) values.set_number(key, number);
  };
  if (settings.universe.enabled) return scenario;
  if (!settings.medium.enabled) {
    if (values["source.photon_rate"].is_number()) {
      values.set_number("source.luminosity", luminosity_of(settings.spectrum, settings.photon_rate));
    }
    fill("source.photon_rate", settings.photon_rate);
    fill("medium.density", settings.density);
    if (settings.abundances.any()) {
      for (const auto& [key, member] : abundance_keys) fill(key, settings.abundances.*member);
    }
    if (!settings.recombination_follows_temperature)
      fill("physics.recombination_coefficient", settings.recombination_coefficient);
  }
  fill("grid.radius", settings.grid.radius);
  values.set_number("grid.radial", settings.grid.radial);
  fill("grid.cell_size", settings.grid.cell_width());
  if (settings.stars.empty()) fill("grid.azimuthal", settings.grid.azimuthal);
  for (std::size_t i = 0; i < settings.stars.size(); ++i) {
    Record& star = scenario.stars[i];
    if (star.is("photon_rate", "auto")) star.set_number("photon_rate", settings.stars[i].photon_rate);
    if (star.is("lifetime", "auto")) star.write("lifetime", values["source.lifetime"].text);
  }
  if (settings.step > 0) fill("time.step", settings.step);
  return scenario;
}

void check_steps(const Settings& settings, double time, std::string_view key) {
  if (geometry_of(settings) != Geometry::polar) {
    // Automatic steps on square cells are few.
    if (settings.step > 0) limits::steps.check(time / settings.step, key);
    return;
  }
  const double past_end = std::max(time / settings.end_time, 1.0);
  limits::steps.check(
      couples_cells(settings) ? estimated_steps(settings) * past_end : Schedule(settings, 1).steps_until(time),
      key);
}

}  // namespace ionfront
