#include "result.hpp"

#include <nlohmann/json.hpp>

#include "engine/measure.hpp"
#include "engine/nebula.hpp"
#include "engine/theory.hpp"
#include "ledger_entries.hpp"
#include "output_columns.hpp"
#include "scenario_json.hpp"
#include "warnings.hpp"

namespace ionfront {
namespace {

Json ray_json(const Solution& solution, int ray) {
  Json json{{"azimuth_deg", solution.grid().azimuth(ray) / degree},
            {"latitude_deg", solution.grid().latitude(ray) / degree},
            {"front_cm", number_or_null(front_radius(solution, ray))},
            {"extent_cm", number_or_null(front_radius(solution, ray, extent_threshold))}};
  add_profile(json, *solution.settings, ray_profile(solution, ray));
  if (const auto radius = first_cell_around_front(solution, ray)) json["front_under_cm"] = *radius;
  if (const auto type = front_type(solution, ray)) json["front_type"] = *type == FrontType::r_type ? "R" : "D";
  if (solution.settings->helium > 0) {
    json["he_ii_front_cm"] = number_or_null(front_radius(solution, ray, Front::he_ii));
    json["he_iii_front_cm"] = number_or_null(front_radius(solution, ray, Front::he_iii));
  }
  return json;
}

}  // namespace

Json number_or_null(std::optional<double> number) { return number ? Json(*number) : Json(); }

Json spread_json(const std::optional<Spread>& spread) {
  if (!spread) return {{"min", nullptr}, {"mean", nullptr}, {"max", nullptr}};
  return {{"min", spread->min}, {"mean", spread->mean}, {"max", spread->max}};
}

Json ledger_json(const Ledger& ledger) {
  Json entries{{"emitted", ledger.emitted}};
  for (const LedgerEntry& entry : ledger_entries()) entries[std::string(entry.name)] = ledger.*entry.photons;
  for (const LedgerEntry& entry : ledger_extras()) entries[std::string(entry.name)] = ledger.*entry.photons;
  return entries;
}

void add_profile(Json& ray, const Settings& settings, const Profile& profile) {
  ray["radius_cm"] = profile.radius;
  for (const OutputColumn& column : output_columns(settings)) ray[column.key] = profile.*column.values;
}

Json snapshot_json(const Solution& solution, double azimuth) {
  if (!solution.settings->abundances.any()) return snapshot_json(solution, azimuth, nullptr);
  const Nebula nebula = nebula_of(solution);
  return snapshot_json(solution, azimuth, &nebula);
}

Json snapshot_json(const Solution& solution, double azimuth, const Nebula* nebula) {
  const Ledger& ledger = solution.state.ledger;
  Json json{{"time_s", solution.time},
            {"front_cm", spread_json(front_spread(solution))},
            {"ledger", ledger_json(ledger)},
            {"warnings", warnings(solution, nebula)},
            {"ray", ray_json(solution, solution.grid().nearest_ray(azimuth))}};
  if (const auto fronts = first_cell_fronts(solution))
    json["front_in_first_cell"] = {{"rays", fronts->rays}, {"under_cm", fronts->radius}};
  if (solution.settings->expansion) json["scale_factor"] = solution.scale_factor;
  if (solution.settings->temperature_mode == TemperatureMode::evolving) {
    const EnergyBudget& energy = ledger.energy;
    json["energy_erg"] = {{"heated", energy.heated},
                          {"radiated", energy.radiated},
                          {"compton", energy.compton},
                          {"expansion", energy.expansion},
                          {"stored", energy.stored}};
  }
  if (nebula != nullptr) json["nebula"] = nebula_json(*nebula);
  return json;
}

Json result_json(const Scenario& scenario, const Settings& settings, const Notes& input_warnings) {
  const auto unless_universe = [&](double scale) { return settings.universe.enabled ? Json() : Json(scale); };
  return {{"version", scenario_version},
          {"scenario", scenario_json(with_values_resolved(scenario, settings), true)},
          {"stromgren_radius_cm", unless_universe(stromgren_radius(settings))},
          {"recombination_time_s", unless_universe(recombination_time(settings))},
          {"warnings", input_warnings},
          {"snapshots", Json::array()}};
}

}  // namespace ionfront
