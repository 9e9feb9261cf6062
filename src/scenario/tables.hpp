// The parameter tables. Saved files and links depend on their keys and defaults, so those never change.
#pragma once

#include "parameter.hpp"

namespace ionfront {

/// What is simulated.
Table scenario_table();

/// How it is shown. Links carry these; scenario files do not.
Table view_table();

/// One of a scenario's stars. Its labels are "stars.<key>". As for a feature's lengths, x and y leave their
/// sliders' range to the grid. The lifetime has two words, of which the first is its default.
Table star_table();

struct FeatureType {
  std::string_view name;
  Table table;
  std::string_view data_key;  // the key of its rows of numbers, if it has any

  bool takes_file() const { return name == "map" || name == "profile"; }
};

std::span<const FeatureType> feature_types();

/// A moment in a run, and the azimuth of a ray, as the command line and the page take them.
Parameter moment_row();
double parse_time(std::string_view given, std::string_view label);
double parse_azimuth(std::string_view given, std::string_view label);

}  // namespace ionfront
