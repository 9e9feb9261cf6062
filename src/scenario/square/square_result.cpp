#include "square_result.hpp"

#include <nlohmann/json.hpp>

#include "square_warnings.hpp"

namespace ionfront {
namespace {

Json moment_json(const CosmicMoment& moment) {
  return {{"time_s", moment.time},
          {"redshift", moment.redshift},
          {"age_s", age_of_universe(moment.redshift)},
          {"mean_ionised_fraction", {{"volume", moment.ionised.volume}, {"mass", moment.ionised.mass}}}};
}

Json plane_ray_json(const SquareSolution& solution, double azimuth) {
  const PlaneRay ray{0, 0, azimuth};
  const auto distance = [&](Front front, double level = 0.5) {
    return number_or_null(front_distance(solution, ray, Crossing::outermost, front, level));
  };
  Json json{{"azimuth_deg", azimuth_in_degrees(azimuth)},
            {"latitude_deg", 0.0},
            {"front_cm", distance(Front::h_ii)},
            {"extent_cm", distance(Front::h_ii, extent_threshold)}};
  add_profile(json, *solution.settings, ray_profile(solution, ray));
  if (solution.settings->helium > 0) {
    json["he_ii_front_cm"] = distance(Front::he_ii);
    json["he_iii_front_cm"] = distance(Front::he_iii);
  }
  return json;
}

Json stars_at_moment(const SquareSolution& solution, const PlaneBubbles& bubbles) {
  Json stars = Json::array();
  for (const PlacedStar& star : solution.settings->stars) {
    const int bubble = bubbles.of_star[stars.size()];
    // From neutral gas, the first front would be the far side of another star's bubble.
    const auto front = bubble < 0 ? std::nullopt : front_spread(solution, star.x, star.y, Crossing::first);
    stars.push_back({{"x_cm", star.x},
                     {"y_cm", star.y},
                     {"shining", star.shines_at(solution.time)},
                     {"bubble", bubble < 0 ? Json() : Json(bubble)},
                     {"front_cm", spread_json(front)}});
  }
  return stars;
}

}  // namespace

double azimuth_in_degrees(double azimuth) { return std::fmod(azimuth / degree + 360, 360); }

std::optional<Spread> outer_front(const SquareSolution& solution) {
  if (solution.settings->universe.enabled) return std::nullopt;
  return front_spread(solution, 0, 0, Crossing::outermost);
}

CosmicMoment moment_of(const SquareSolution& universe) {
  return {universe.time, universe.redshift, mean_ionised_fraction(universe), universe.ledger};
}

Json snapshot_json(const SquareSolution& solution, double azimuth) {
  if (solution.settings->universe.enabled) {
    Json json = moment_json(moment_of(solution));
    json["ledger"] = ledger_json(solution.ledger);
    json["warnings"] = warnings(solution);
    return json;
  }
  const PlaneBubbles bubbles = bubbles_of(solution);
  return {{"time_s", solution.time},
          {"front_cm", spread_json(outer_front(solution))},
          {"ledger", ledger_json(solution.ledger)},
          {"warnings", warnings(solution)},
          {"ray", plane_ray_json(solution, azimuth)},
          {"stars", stars_at_moment(solution, bubbles)},
          {"bubbles", bubbles.count},
          {"ionised_area_cm2", bubbles.area}};
}

void add_history(Json& result, const CosmicHistory& history) {
  result["thomson_depth"] = number_or_null(history.thomson_depth);
  Json& moments = result["history"] = Json::array();
  for (const CosmicMoment& moment : history.moments) moments.push_back(moment_json(moment));
}

}  // namespace ionfront
