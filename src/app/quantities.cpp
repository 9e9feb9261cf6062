#include "quantities.hpp"

#include <algorithm>
#include <array>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

double decade_below(double value) { return std::pow(10.0, std::floor(std::log10(value) + 1e-6)); }
double decade_above(double value) { return std::pow(10.0, std::ceil(std::log10(value) - 1e-6)); }

double flux_at(const Settings& settings, double radius) { return settings.photon_rate / (4 * pi * radius * radius); }

Range whole_fraction(const Settings& /*settings*/, Range /*densities*/) { return {0, 1}; }

/// Down to what is left neutral in equilibrium near the star.
Range neutral_range(const Settings& settings, Range /*densities*/) {
  const double ionisation_rate = settings.cross_section * flux_at(settings, settings.grid.radius / 6);
  const double left = settings.recombination_coefficient * settings.density / ionisation_rate;
  return {std::clamp(decade_below(left), 1e-20, 1e-2), 1};
}

Range density_range(const Settings& /*settings*/, Range densities) {
  return {decade_below(densities.min * 0.999), decade_above(densities.max * 1.001)};
}

Range flux_range(const Settings& settings, Range /*densities*/) {
  const double at_edge = decade_below(flux_at(settings, settings.grid.radius));
  return {at_edge / 10, at_edge * 1000};
}

Range glow_range(const Settings& settings, Range /*densities*/) {
  const double even_gas = decade_below(settings.recombination_coefficient * settings.density * settings.density);
  return {even_gas / 100, even_gas * 100};
}

constexpr auto table = std::to_array<Quantity>({
    {"ionised", "", &Profile::ionised_fraction, false, "magma", whole_fraction},
    {"neutral", "", &Profile::neutral_fraction, true, "viridis", neutral_range},
    {"density", "cm⁻³", &Profile::density, true, "cividis", density_range},
    {"flux", "cm⁻² s⁻¹", &Profile::photon_flux, true, "magma", flux_range},
    {"glow", "cm⁻³ s⁻¹", &Profile::recombination_rate, true, "inferno", glow_range},
});

}  // namespace

const std::string& Quantity::title() const { return text("quantity." + std::string(name)); }

std::string Quantity::title_with_unit() const { return unit.empty() ? title() : title() + " (" + std::string(unit) + ")"; }

std::string Quantity::readable(double value) const {
  return readable_number(value, unit.empty() ? 4 : 3) + (unit.empty() ? "" : " ") + std::string(unit);
}

std::span<const Quantity> quantities() { return table; }

const Quantity& quantity(std::string_view name) {
  const auto* found = std::find_if(table.begin(), table.end(), [&](const Quantity& row) { return row.name == name; });
  if (found == table.end()) throw std::logic_error("there is no quantity " + std::string(name));
  return *found;
}

}  // namespace ionfront
