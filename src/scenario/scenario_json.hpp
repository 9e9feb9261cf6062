// Scenario files, and single settings given as text.
#pragma once

#include <functional>

#include "data_file.hpp"
#include "json_text.hpp"
#include "scenario.hpp"

namespace ionfront {

inline constexpr int scenario_version = 1;

/// Fetches what a feature or a spectrum names as its "file". With none, such a scenario is refused. Keys that
/// say how to read the file may still follow, so its numbers are left to read_files().
using FileLoader = std::function<SharedFile(const std::string& path)>;

// All of these throw InputError, and change nothing, for input that is not allowed.

/// Takes a result's JSON too, for the scenario in it.
Scenario read_scenario(std::string_view bytes, std::string_view label, const FileLoader& load_file = {});
Rows read_rows(const Json& list, const std::string& key);
std::vector<FeatureSpec> read_features(const Json& list, const FileLoader& load_file = {});
std::vector<Record> read_stars(const Json& list);

/// `key` is a parameter's, "medium.features" or "stars" with a JSON list, "medium.features.0.contrast",
/// "stars.0.x", or a section such as "source.spectrum" with a JSON object.
void set_value(Scenario& scenario, std::string_view key, std::string_view given,
               const FileLoader& load_file = {});

/// For a scenario whose files have just been read: alternative keys that were both given must agree.
void check_alternatives(Scenario& scenario);

/// The row for a parameter's key, a feature's or a star's.
const Parameter& find_parameter(const Scenario& scenario, std::string_view key);

/// A string as it is, and any other value as JSON.
std::string value_text(const Json& value);

Json rows_json(const Rows& rows);
Json value_json(const Parameter& parameter, const Value& value);

/// With `brief`, values at their defaults are left out.
Json feature_json(const FeatureSpec& feature, bool brief = false);
Json stars_json(const std::vector<Record>& stars, bool brief = false);

/// An overridden value is left out unless `with_overridden`, which suits only with_values_resolved().
Json scenario_json(const Scenario& scenario, bool with_overridden = false);

std::string write_scenario(const Scenario& scenario);

}  // namespace ionfront
