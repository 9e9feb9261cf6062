#include "result.hpp"

#include <nlohmann/json.hpp>

#include "engine/measure.hpp"
#include "engine/physics/sharp_front.hpp"
#include "ledger_entries.hpp"
#include "scenario_json.hpp"
#include "warnings.hpp"

namespace ionfront {
namespace {

Json number_or_null(std::optional<double> number) { return number ? Json(*number) : Json(); }

Json spread_json(const std::optional<Spread>& spread) {
  if (!spread) return {{"min", nullptr}, {"mean", nullptr}, {"max", nullptr}};
  return {{"min", spread->min}, {"mean", spread->mean}, {"max", spread->max}};
}

Json ray_json(const Solution& solution, int ray) {
  const Profile profile = ray_profile(solution, ray);
  return {{"azimuth_deg", solution.grid().azimuth(ray) / degree},
          {"latitude_deg", solution.grid().latitude(ray) / degree},
          {"front_cm", number_or_null(front_radius(solution, ray))},
          {"extent_cm", number_or_null(front_radius(solution, ray, extent_threshold))},
          {"radius_cm", profile.radius},
          {"ionised_fraction", profile.ionised_fraction},
          {"neutral_fraction", profile.neutral_fraction},
          {"density_cm3", profile.density},
          {"photon_flux_cm2_s", profile.photon_flux},
          {"temperature_k", profile.temperature}};
}

}  // namespace

Json snapshot_json(const Solution& solution, double azimuth) {
  const Ledger& ledger = solution.state.ledger;
  Json entries{{"emitted", ledger.emitted}};
  for (const LedgerEntry& entry : ledger_entries()) entries[std::string(entry.name)] = ledger.*entry.photons;
  return {{"time_s", solution.time},
          {"front_cm", spread_json(front_spread(solution))},
          {"ledger", entries},
          {"warnings", warnings(solution)},
          {"ray", ray_json(solution, solution.grid().nearest_ray(azimuth))}};
}

Json result_json(const Scenario& scenario, const Settings& settings) {
  return {{"version", scenario_version},
          {"scenario", scenario_json(with_values_resolved(scenario, settings), true)},
          {"stromgren_radius_cm", stromgren_radius(settings)},
          {"recombination_time_s", recombination_time(settings)},
          {"snapshots", Json::array()}};
}

}  // namespace ionfront
