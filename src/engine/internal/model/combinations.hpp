// Which options cannot be used together.
#pragma once

#include <optional>

#include "settings.hpp"

namespace ionfront {

enum class Option {
  gas_motion,
  diffuse,
  adaptive,
  other_medium,
  two_dimensions,
  paper_scheme,
  hydrogen,  // the lack of other_medium
  helium,
  temperature,  // a temperature_mode other than fixed, or recombination_follows_temperature
  spectrum,     // anything but the line at 13.6 eV
  yield,        // Settings::yield other than single
  expansion,
  polar_cells,  // more than one
  evolving_temperature_mode,
  secondary_electrons,
  stars,  // Settings::stars, even if it holds only one
  universe,
  metals,  // any of Settings::abundances
  dust,
};

/// As it is spelt above.
const char* name_of(Option option);

struct Conflict {
  Option first;
  Option second;
  bool physical;  // otherwise the pair makes sense, but is not implemented

  bool operator==(const Conflict&) const = default;
};

/// The first pair that the settings use and the engine refuses, with physical reasons first.
std::optional<Conflict> find_conflict(const Settings& settings);

}  // namespace ionfront
