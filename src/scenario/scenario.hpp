// What the user asked for, and how it becomes the engine's settings.
#pragma once

#include "engine/settings.hpp"
#include "feature_spec.hpp"

namespace ionfront {

struct Scenario {
  Record values{scenario_table()};
  std::vector<FeatureSpec> features;
  std::vector<Record> stars;  // of star_table(); if there are any, they replace the source at the centre
  Rows spectrum_table;        // in the units that the values give, which are eV and F_ν unless they are set
  SharedFile spectrum_file;   // which read_files() has yet to turn into the table

  /// Keys that were given with their alternatives, and those values. Whether they agree may depend on the
  /// files.
  std::vector<std::pair<std::string_view, std::string>> unchecked_pairs;

  /// Throws InputError, naming `label`, unless they have a spectrum's shape.
  void set_spectrum_table(Rows rows, std::string_view label);

  /// Adds one at the origin, with the source's light. Throws InputError if there would be too many.
  Record& add_star();

  bool has_unread_files() const;

  bool operator==(const Scenario&) const = default;
};

/// "stars.2.", which begins the keys of one star.
inline std::string star_prefix(std::size_t index) { return "stars." + std::to_string(index) + "."; }

/// Whether a row of scenario_table() has any effect. Unlike Record::applies(), it allows for the stars.
bool applies(const Scenario& scenario, const Parameter& row);

/// Throws InputError if the values, each allowed alone, are too much or make no sense together.
Settings resolve(const Scenario& scenario);

/// The scenario with the numbers that `settings` gave to whatever was left automatic, and with both of each
/// pair of alternative keys.
Scenario with_values_resolved(Scenario scenario, const Settings& settings);

/// Of the even gas, in cm⁻³.
double hydrogen_density(const Record& values);

inline Dimension density_dimension(const Settings& settings) {
  return settings.grid.dimensions == 2 ? Dimension::area_density : Dimension::density;
}

/// About how many cells of plain hydrogen take the memory of one of these. The limits on cells count so.
double memory_weight(const Settings& settings);

/// Throws InputError if reaching `time` would take more steps than the limit.
void check_steps(const Settings& settings, double time, std::string_view key);

}  // namespace ionfront
