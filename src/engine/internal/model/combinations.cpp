#include "combinations.hpp"

#include <array>

namespace ionfront {
namespace {

constexpr std::array<Conflict, 32> conflicts{{
    // Another medium has no pressure, temperature, photon energies or atoms, and is not the universe.
    {Option::other_medium, Option::gas_motion, true},
    {Option::other_medium, Option::helium, true},
    {Option::other_medium, Option::temperature, true},
    {Option::other_medium, Option::spectrum, true},
    {Option::other_medium, Option::yield, true},
    {Option::other_medium, Option::expansion, true},
    {Option::other_medium, Option::metals, true},
    {Option::other_medium, Option::dust, true},
    // Hydrogen's data are for a volume, and a plane has no latitude.
    {Option::two_dimensions, Option::hydrogen, true},
    {Option::two_dimensions, Option::polar_cells, true},
    // The paper's update is kept as it was published.
    {Option::paper_scheme, Option::gas_motion, false},
    {Option::paper_scheme, Option::diffuse, false},
    {Option::paper_scheme, Option::adaptive, false},
    {Option::paper_scheme, Option::other_medium, false},
    {Option::paper_scheme, Option::helium, false},
    {Option::paper_scheme, Option::evolving_temperature_mode, false},
    {Option::paper_scheme, Option::secondary_electrons, false},
    {Option::paper_scheme, Option::expansion, false},
    {Option::paper_scheme, Option::metals, false},
    {Option::paper_scheme, Option::dust, false},
    // The solver on square cells has hydrogen and helium at rest, in one plane.
    {Option::stars, Option::universe, false},
    {Option::stars, Option::other_medium, false},
    {Option::stars, Option::gas_motion, false},
    {Option::stars, Option::diffuse, false},
    {Option::stars, Option::adaptive, false},
    {Option::stars, Option::paper_scheme, false},
    {Option::stars, Option::expansion, false},
    {Option::stars, Option::polar_cells, false},
    {Option::stars, Option::metals, false},
    {Option::stars, Option::dust, false},
    // The cube's gas is as the Big Bang left it.
    {Option::universe, Option::metals, false},
    {Option::universe, Option::dust, false},
}};

bool uses(const Settings& settings, Option option) {
  switch (option) {
    case Option::gas_motion:
      return settings.gas_motion;
    case Option::diffuse:
      return settings.diffuse;
    case Option::adaptive:
      return settings.grid.adaptive;
    case Option::other_medium:
      return settings.medium.enabled;
    case Option::two_dimensions:
      return settings.grid.dimensions == 2;
    case Option::paper_scheme:
      return settings.scheme == Scheme::paper;
    case Option::hydrogen:
      return !settings.medium.enabled;
    case Option::helium:
      return settings.helium > 0;
    case Option::temperature:
      return settings.temperature_mode != TemperatureMode::fixed || settings.recombination_follows_temperature;
    case Option::spectrum:
      return settings.spectrum.shape != SpectrumShape::line ||
             settings.spectrum.energy >= hydrogen_threshold * (1 + 1e-9);
    case Option::yield:
      return settings.yield != Yield::single;
    case Option::expansion:
      return settings.expansion;
    case Option::polar_cells:
      return settings.grid.polar > 1;
    case Option::evolving_temperature_mode:
      return settings.temperature_mode == TemperatureMode::evolving;
    case Option::secondary_electrons:
      return settings.yield == Yield::secondary_electrons;
    case Option::stars:
      return !settings.stars.empty();
    case Option::universe:
      return settings.universe.enabled;
    case Option::metals:
      return settings.abundances.any();
    case Option::dust:
      return settings.dust > 0;
  }
  return false;
}

}  // namespace

const char* name_of(Option option) {
  constexpr std::array names{"gas_motion",
                             "diffuse",
                             "adaptive",
                             "other_medium",
                             "two_dimensions",
                             "paper_scheme",
                             "hydrogen",
                             "helium",
                             "temperature",
                             "spectrum",
                             "yield",
                             "expansion",
                             "polar_cells",
                             "evolving_temperature_mode",
                             "secondary_electrons",
                             "stars",
                             "universe",
                             "metals",
                             "dust"};
  return names[static_cast<std::size_t>(option)];
}

std::optional<Conflict> find_conflict(const Settings& settings) {
  for (const Conflict& conflict : conflicts) {
    if (uses(settings, conflict.first) && uses(settings, conflict.second)) return conflict;
  }
  return std::nullopt;
}

}  // namespace ionfront
