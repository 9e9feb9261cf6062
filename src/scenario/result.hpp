// Results as JSON, for --format json and for snapshot().
#pragma once

#include "engine/measure.hpp"
#include "engine/simulation.hpp"
#include "json_text.hpp"
#include "scenario.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

struct Nebula;

/// One element of "snapshots", with the equatorial ray nearest `azimuth`, and with metals the gas's light.
Json snapshot_json(const Solution& solution, double azimuth);

/// The same with its light, which takes long to find on a large grid. It is left out if null.
Json snapshot_json(const Solution& solution, double azimuth, const Nebula* nebula);
Json nebula_json(const Nebula& nebula);

/// The whole result, with "snapshots" still empty.
Json result_json(const Scenario& scenario, const Settings& settings, const Notes& input_warnings);

// The parts that every solver's snapshots share.

Json number_or_null(std::optional<double> number);
Json spread_json(const std::optional<Spread>& spread);
Json ledger_json(const Ledger& ledger);
void add_profile(Json& ray, const Settings& settings, const Profile& profile);

}  // namespace ionfront
