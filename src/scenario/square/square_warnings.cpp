#include "square_warnings.hpp"

#include <algorithm>

#include "engine/universe.hpp"
#include "scenario/key_names.hpp"
#include "scenario/units.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

/// Stars are named by their place, since the page counts them from 1 and a file from 0.
template <typename Test>
void warn_of_stars(Notes& found, const Settings& settings, std::string_view key, Fillings fillings, Test test) {
  const auto first = std::find_if(settings.stars.begin(), settings.stars.end(), test);
  if (first == settings.stars.end()) return;
  const auto others = std::count_if(first + 1, settings.stars.end(), test);
  fillings.emplace_back("x", readable(first->x, Dimension::length));
  fillings.emplace_back("y", readable(first->y, Dimension::length));
  found.push_back(text(key, fillings));
  if (others > 0) found.back() += " " + text("warning.star.others", {{"count", std::to_string(others)}});
}

/// Whether a shining star has not yet ionised the gas two cells from it, along either axis.
bool is_in_own_cells(const SquareSolution& solution, const PlacedStar& star) {
  const SquareGrid& grid = solution.grid;
  if (!star.shines_at(solution.time) || solution.time == star.birth || !grid.holds(star.x, star.y))
    return false;
  const double reach = 2 * grid.cell_width();
  const auto is_neutral = [&](double right, double up) {
    return solution.ionised_fraction(grid.index(grid.cell_at(star.x + right), grid.cell_at(star.y + up))) < 0.5;
  };
  // A side that is off the grid says nothing.
  const auto stops = [&](double right, double up) {
    return !grid.holds(star.x + right, star.y + up) || is_neutral(right, up);
  };
  return stops(reach, 0) && stops(-reach, 0) && stops(0, reach) && stops(0, -reach);
}

bool has_profile(const Settings& settings) {
  return std::any_of(settings.features.begin(), settings.features.end(), [](const Feature& feature) {
    const auto* law = std::get_if<PowerLaw>(&feature);
    return law != nullptr && !law->table.empty();
  });
}

Notes plane_warnings(const SquareSolution& solution) {
  const Settings& settings = *solution.settings;
  const std::pair<std::string_view, std::string> radius_key{"radius", key_name("grid.radius")};
  const PlaneBubbles bubbles = bubbles_of(solution);
  Notes found;
  if (bubbles.reach_edge) {
    found.push_back(text("warning.bubble_at_edge",
                         {{"edge", readable(solution.grid.half_width, Dimension::length)}, radius_key}));
  }
  if (const double error = light_speed_error(solution); error > tolerable_light_speed_error)
    found.push_back(text("warning.light_speed", {{"percent", readable_number(100 * error, 2)}}));
  for (std::string& warning : star_warnings(solution, true)) found.push_back(std::move(warning));

  const auto front = has_profile(settings) ? front_spread(solution, 0, 0, Crossing::outermost) : std::nullopt;
  for (std::string& warning : gas_warnings(settings, front ? front->max : 0))
    found.push_back(std::move(warning));
  const auto any_star = [&](auto test) {
    return std::any_of(settings.stars.begin(), settings.stars.end(), test);
  };
  if (bubbles.count > 0 && any_star([&](const PlacedStar& star) { return star.birth < solution.time; }) &&
      !any_star([&](const PlacedStar& star) {
        return star.birth <= solution.time && solution.time <= star.birth + star.lifetime;
      }))
    found.push_back(text("warning.stars_dark"));
  return found;
}

Notes universe_warnings(const SquareSolution& solution) {
  if (solution.time < solution.settings->end_time * (1 - 1e-9)) return {};
  const double ionised = mean_ionised_fraction(solution).volume;
  if (ionised >= reionised_volume) return {};
  return {text("warning.not_reionised", {{"percent", readable_number(100 * (1 - ionised), 2)},
                                         {"redshift", readable_number(solution.redshift)},
                                         {"escape", key_name("universe.escape_fraction")},
                                         {"end", key_name("universe.end_redshift")}})};
}

}  // namespace

Notes star_warnings(const SquareSolution& solution, bool of_resolution) {
  const Settings& settings = *solution.settings;
  const std::pair<std::string_view, std::string> radius_key{"radius", key_name("grid.radius")};
  Notes found;
  warn_of_stars(found, settings, "warning.star.outside", {radius_key},
                [&](const PlacedStar& star) { return !solution.grid.holds(star.x, star.y); });
  warn_of_stars(found, settings, "warning.star.own_cells", {radius_key, {"radial", key_name("grid.radial")}},
                [&](const PlacedStar& star) { return of_resolution && is_in_own_cells(solution, star); });
  warn_of_stars(
      found, settings, "warning.star.unborn", {{"end", key_name("time.end")}},
      [&](const PlacedStar& star) { return star.birth >= settings.end_time && star.birth >= solution.time; });
  return found;
}

std::vector<std::string> warnings(const SquareSolution& solution) {
  return solution.settings->universe.enabled ? universe_warnings(solution) : plane_warnings(solution);
}

}  // namespace ionfront
