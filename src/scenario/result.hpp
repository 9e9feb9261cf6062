// Results as JSON, for --format json and for snapshot().
#pragma once

#include "engine/measure.hpp"
#include "engine/simulation.hpp"
#include "json_text.hpp"
#include "scenario.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

/// One element of "snapshots", with the equatorial ray nearest `azimuth`.
Json snapshot_json(const Solution& solution, double azimuth);

/// The whole result, with "snapshots" still empty.
Json result_json(const Scenario& scenario, const Settings& settings, const Notes& input_warnings);

// The parts that every solver's snapshots share.

Json number_or_null(std::optional<double> number);
Json spread_json(const std::optional<Spread>& spread);
Json ledger_json(const Ledger& ledger);
void add_profile(Json& ray, const Settings& settings, const Profile& profile);

}  // namespace ionfront
