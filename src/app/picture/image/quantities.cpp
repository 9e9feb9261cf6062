#include "quantities.hpp"

#include <algorithm>
#include <array>

#include "engine/theory.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

double decade_below(double value) { return std::pow(10.0, std::floor(std::log10(value) + 1e-6)); }

double flux_at(const Settings& settings, double radius) {
  double rate = settings.stars.empty() ? settings.photon_rate : 0;
  for (const PlacedStar& star : settings.stars) rate += star.photon_rate;
  return rate / (settings.grid.dimensions == 2 ? 2 * pi * radius : 4 * pi * radius * radius);
}

Range whole_fraction(const Settings& /*settings*/, Range /*found*/) { return {0, 1}; }

/// Down to what is left neutral in equilibrium near the star.
Range neutral_range(const Settings& settings, Range /*found*/) {
  if (settings.universe.enabled) return {1e-6, 1};
  const double ionisation_rate = settings.cross_section * flux_at(settings, settings.grid.radius / 6);
  const double left = 1 / (recombination_time(settings) * ionisation_rate) + 1e-30;
  return {std::clamp(decade_below(left), 1e-20, 1e-2), 1};
}

/// The nearest of 1, 1.5, 2, 3, 5 and 7 times a power of ten, upwards or downwards from a positive value.
double rounded_outwards(double value, bool upwards) {
  const double decade = decade_below(value);
  double below = decade;
  for (const double factor : {1.0, 1.5, 2.0, 3.0, 5.0, 7.0, 10.0}) {
    if (upwards && factor * decade >= value * (1 - 1e-6)) return factor * decade;
    if (factor * decade <= value * (1 + 1e-6)) below = factor * decade;
  }
  return below;
}

/// Even gas still gets a bar of some length.
Range fitted_range(const Settings& /*settings*/, Range found) {
  const double spare = std::sqrt(std::max(2 * found.min / found.max, 1.0));
  return {rounded_outwards(found.min / spare, false), rounded_outwards(found.max * spare, true)};
}

/// The universe's holds for the whole run, so that it suits the light cone too.
Range density_range(const Settings& settings, Range found) {
  if (!settings.universe.enabled) return fitted_range(settings, found);
  const double last_mean =
      settings.density / std::pow(growth_of_universe(settings.redshift, settings.end_time), 3);
  return fitted_range(settings, {last_mean / 2, settings.density * 2});
}

/// Hot gas that is free to move thins a hundredfold.
Range contrast_range(const Settings& settings, Range /*found*/) {
  return settings.gas_motion ? Range{0.02, 20} : Range{0.2, 5};
}

Range flux_range(const Settings& settings, Range /*found*/) {
  const double at_edge = decade_below(flux_at(settings, settings.grid.radius));
  return {at_edge / 10, at_edge * 1000};
}

Range glow_range(const Settings& settings, Range /*found*/) {
  if (settings.universe.enabled) return {1e-22, 1e-19};
  const double even_gas = decade_below(settings.density / recombination_time(settings) + 1e-200);
  return {even_gas / 100, even_gas * 100};
}

/// Zero is three quarters of the way up, where the colour map is black: gas can absorb far more than it emits.
Range brightness_range(const Settings& settings, Range /*found*/) {
  if (settings.universe.enabled) return {0, 50};  // its gas is taken to be warm, and so only emits
  const auto millikelvin = [&](double temperature, double coupling) {
    return 1e3 * TwentyOneCm(settings.redshift, coupling).brightness({settings.density, 0, temperature});
  };
  // At a fixed coupling, so that the colours fade and deepen as the real one changes.
  const double top =
      round_to_digits(std::max(millikelvin(1e4, 1e3), -millikelvin(settings.temperature, 2) / 3), 1);
  return {-3 * top, top};
}

bool has_flux(const Settings& settings) { return !settings.universe.enabled; }
bool has_helium(const Settings& settings) { return settings.helium > 0; }
bool has_temperatures(const Settings& settings) { return settings.temperature_mode != TemperatureMode::fixed; }
bool is_cosmic(const Settings& settings) { return settings.redshift > 0 && !settings.medium.enabled; }
bool has_any_metal(const Settings& settings) { return settings.abundances.any(); }
bool is_moving(const Settings& settings) { return settings.gas_motion; }

Range velocity_range(const Settings& /*settings*/, Range found) {
  const double top = rounded_outwards(std::max(found.max, 1.0), true);
  return {found.min < -0.02 * top ? -rounded_outwards(-found.min, true) : 0, top};
}

double unlit_zero(const Solution& /*solution*/, double /*contrast*/) { return 0; }
double unlit_contrast(const Solution& /*solution*/, double contrast) { return contrast; }
double unlit_ionised(const Solution& solution, double /*contrast*/) {
  return solution.settings->initial_ionised_fraction;
}
double unlit_neutral(const Solution& solution, double contrast) {
  return 1 - unlit_ionised(solution, contrast);
}
double unlit_temperature(const Solution& solution, double /*contrast*/) {
  return solution.settings->temperature;
}

double unlit_density(const Solution& solution, double contrast) {
  return solution.settings->density * contrast / std::pow(solution.scale_factor, 3);
}

double unlit_glow(const Solution& solution, double contrast) {
  return hydrogen_recombination(*solution.settings) *
         std::pow(unlit_density(solution, contrast) * unlit_ionised(solution, contrast), 2);
}

double unlit_signal(const Solution& solution, double contrast) {
  const double density = unlit_density(solution, contrast);
  const double ionised = unlit_ionised(solution, contrast);
  return 1e3 * TwentyOneCm(solution.redshift(), solution.settings->lyman_alpha_coupling)
                   .brightness({density * (1 - ionised), density * ionised, solution.settings->temperature});
}

constexpr Quantity lit{"lit_gas", "", nullptr, true, "ionised_gas", contrast_range, unlit_contrast};

constexpr auto all_quantities = std::to_array<Quantity>({
    {"ionised", "", &Profile::ionised_fraction, false, "dawn", whole_fraction, unlit_ionised},
    {"neutral", "", &Profile::neutral_fraction, true, "viridis_reversed", neutral_range, unlit_neutral},
    {"density", "cm⁻³", &Profile::density, true, "cividis", density_range, unlit_density},
    {"flux", "cm⁻² s⁻¹", &Profile::photon_flux, true, "magma", flux_range, unlit_zero, has_flux},
    {"glow", "cm⁻³ s⁻¹", &Profile::recombination_rate, true, "inferno", glow_range, unlit_glow},
    {"temperature", "K", &Profile::temperature, true, "inferno", fitted_range, unlit_temperature,
     has_temperatures},
    {"he_ii", "", &Profile::he_ii_fraction, false, "viridis", whole_fraction, unlit_ionised, has_helium},
    {"he_iii", "", &Profile::he_iii_fraction, false, "viridis", whole_fraction, unlit_zero, has_helium},
    {"21cm", "mK", &Profile::brightness_21cm, false, "signal", brightness_range, unlit_signal, is_cosmic, 1e-3},
    {"velocity", "km/s", &Profile::velocity, false, "flow", velocity_range, unlit_zero, is_moving, 1e5},
    {"ion", "", nullptr, false, "viridis", whole_fraction, unlit_zero, has_any_metal},
});

}  // namespace

std::vector<Point> Quantity::along(const Solution& solution, int ray) const {
  if (values == nullptr) return ion_along(solution, ray, ion.value());
  Profile profile;
  if (solution.grid().adaptive) {
    profile = ray_profile(solution, ray);
  } else {
    for (const ProfileColumn column : {&Profile::radius, values})
      ray_column(solution, ray, column, profile.*column);
  }
  return along(profile);
}

std::vector<Point> Quantity::along(const Profile& profile) const {
  std::vector<Point> points(std::min(profile.radius.size(), (profile.*values).size()));
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {profile.radius[i], (profile.*values)[i] / unit_size};
  return points;
}

const Point& nearest_cell(const std::vector<Point>& points, double radius) {
  return *std::min_element(points.begin(), points.end(), [&](const Point& a, const Point& b) {
    return std::abs(a.x - radius) < std::abs(b.x - radius);
  });
}

const Quantity& quantity_in(const Settings& settings, std::string_view name) {
  static const std::vector<Quantity> in_a_plane = [] {
    std::vector<Quantity> changed;
    for (const auto& [each, unit] :
         {std::pair("density", "cm⁻²"), std::pair("flux", "cm⁻¹ s⁻¹"), std::pair("glow", "cm⁻² s⁻¹")}) {
      changed.emplace_back(quantity(each)).unit = unit;
    }
    return changed;
  }();
  for (const Quantity& flat : in_a_plane) {
    if (settings.grid.dimensions == 2 && flat.name == name) return flat;
  }
  return quantity(quantity(name).exists(settings) ? name : "ionised");
}

const Quantity& quantity_in(const Settings& settings, const Record& view, std::string_view name) {
  const Quantity& named = quantity_in(settings, name);
  return named.name == "ion" ? ion_quantity(shown_ion(settings, view)) : named;
}

std::string Quantity::title() const {
  return ion ? std::string(metal_ions[*ion]) + ": " + ion_in_words(*ion)
             : text("quantity." + std::string(name));
}

std::string Quantity::title_with_unit() const {
  return unit.empty() ? title() : title() + " (" + std::string(unit) + ")";
}

std::string Quantity::readable(double value) const {
  return readable_number(value, unit.empty() ? 4 : 3) + (unit.empty() ? "" : " ") + std::string(unit);
}

std::span<const Quantity> quantities() { return all_quantities; }

const Quantity& lit_gas() { return lit; }

Range ColourScale::part_of_map() const {
  if (quantity->name == "21cm" && range.min == 0) return {0.75, 1};
  if (quantity->name != "velocity") return {0, 1};
  const double fastest = std::max(range.max, -range.min);
  return {0.5 + 0.5 * range.min / fastest, 0.5 + 0.5 * range.max / fastest};
}

const Quantity& quantity(std::string_view name) {
  if (name == lit.name) return lit;
  const auto found = std::find_if(all_quantities.begin(), all_quantities.end(),
                                  [&](const Quantity& row) { return row.name == name; });
  if (found == all_quantities.end()) throw std::logic_error("there is no quantity " + std::string(name));
  return *found;
}

}  // namespace ionfront
