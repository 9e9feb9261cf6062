#include "warnings.hpp"

#include <algorithm>

#include "engine/measure.hpp"
#include "engine/theory.hpp"
#include "first_cell.hpp"
#include "key_names.hpp"
#include "text/catalogue.hpp"
#include "units.hpp"

namespace ionfront {
namespace {

/// The longest side of a cell at `distance`.
double cell_size(const Settings& settings, double distance) {
  const Grid& grid = settings.grid;
  if (!settings.stars.empty()) return grid.cell_width();
  const double polar = grid.polar > 1 ? 2 * distance / grid.polar : 0;
  return std::max({grid.cell_width(), 2 * pi * distance / grid.azimuthal, polar});
}

/// Whether a feature inside the grid is narrower than the cells, so that they may miss it.
bool is_unresolved(const Settings& settings, const Feature& feature) {
  const Grid& grid = settings.grid;
  const auto slips_through = [&](Vector3 centre, double size) {
    const double out =
        settings.stars.empty() ? length(centre) : std::max(std::abs(centre.x), std::abs(centre.y));
    return out - size < grid.radius && 2 * size < cell_size(settings, length(centre));
  };
  if (const auto* cloud = std::get_if<Cloud>(&feature)) return slips_through(cloud->centre, cloud->size);
  if (const auto* stroke = std::get_if<Stroke>(&feature)) {
    return std::any_of(stroke->points.begin(), stroke->points.end(),
                       [&](Vector3 point) { return slips_through(point, stroke->size); });
  }
  if (const auto* sector = std::get_if<Sector>(&feature)) {
    const bool is_narrow = settings.stars.empty()
                               ? sector->width * grid.azimuthal < 1.999 * pi
                               : sector->width * std::min(sector->outer, grid.radius) < grid.cell_width();
    return sector->inner < grid.radius && (sector->outer - sector->inner < grid.cell_width() || is_narrow);
  }
  if (const auto* turbulence = std::get_if<Turbulence>(&feature))
    return turbulence->scale * (turbulence->filaments ? turbulence->filaments->thickness / 2 : 1) <
           4 * grid.cell_width();
  if (const auto* map = std::get_if<Map>(&feature)) return map->width < 2 * grid.cell_width();
  const auto& law = std::get<PowerLaw>(feature);
  if (law.cavity) return !law.cavity->is_sharp() && law.cavity->radius < grid.cell_width() / 2;
  if (law.table.empty()) return law.core < grid.cell_width() / 2;
  // A shell or a gap that lies between two cells' centres.
  return law.table.back().radius < grid.cell_width() ||
         std::any_of(law.table.begin(), law.table.end(), [&](const RadialPoint& row) {
           const double inner = (std::floor(row.radius / grid.cell_width() - 0.5) + 0.5) * grid.cell_width();
           const auto [least, most] =
               std::minmax({law.contrast_at(inner), law.contrast_at(inner + grid.cell_width())});
           return inner > 0 && row.radius < grid.radius &&
                  (row.contrast > 2 * most || row.contrast < least / 2);
         });
}

/// Of an empty centre that leaves the grid too few cells for the gas.
std::optional<std::string> cavity_misfit(const Settings& settings, const Cavity& cavity) {
  const Grid& grid = settings.grid;
  const Fillings keys{{"key", key_name("medium.cavity")},
                      {"radius", key_name("grid.radius")},
                      {"radial", key_name("grid.radial")}};
  if (cavity.radius >= grid.radius) return text("warning.wide_cavity", keys);
  if (settings.features.size() > 1 || !settings.stars.empty() || settings.gas_motion) return std::nullopt;
  const double power = grid.dimensions;
  const double balance = stromgren_radius(settings);
  const double shell =
      std::pow(std::pow(cavity.radius, power) + std::pow(balance, power), 1 / power) - cavity.radius;
  return shell < 2 * grid.cell_width() && cavity.radius > balance
             ? std::optional(text("warning.thin_shell", keys))
             : std::nullopt;
}

/// Of a map, a profile or a cavity that does not suit the grid or the medium.
std::optional<std::string> misfit(const Settings& settings, std::size_t index, double front) {
  const auto length_text = [](double length) { return readable(length, Dimension::length); };
  const auto* map = std::get_if<Map>(&settings.features[index]);
  const auto* law = std::get_if<PowerLaw>(&settings.features[index]);
  if (law != nullptr && law->cavity && law->cavity->is_sharp()) return cavity_misfit(settings, *law->cavity);
  if (map != nullptr && map->width > 40 * settings.grid.radius) {
    return text("warning.wide_map", {{"key", key_name("medium.features." + std::to_string(index) + ".extent")},
                                     {"width", length_text(map->width)},
                                     {"grid", length_text(2 * settings.grid.radius)}});
  }
  if (law != nullptr && !law->table.empty() && front > law->table.back().radius)
    return text("warning.past_profile", {{"radius", length_text(law->table.back().radius)}});
  const auto is_too_thin = [](double contrast) { return contrast > 0 && contrast < 0.5 * least_contrast; };
  const auto count = map != nullptr ? std::count_if(map->values.begin(), map->values.end(), is_too_thin)
                     : law != nullptr
                         ? std::count_if(law->table.begin(), law->table.end(),
                                         [&](const RadialPoint& row) { return is_too_thin(row.contrast); })
                         : 0;
  if (count == 0) return std::nullopt;
  return text("warning.thin_gas", {{"key", key_name("medium.density")},
                                   {"least", readable(least_contrast * settings.density, Dimension::density)}});
}

}  // namespace

std::vector<std::string> gas_warnings(const Settings& settings, double front) {
  std::vector<std::string> found;
  if (std::any_of(settings.features.begin(), settings.features.end(),
                  [&](const Feature& feature) { return is_unresolved(settings, feature); }))
    found.push_back(text("warning.coarse"));
  for (std::size_t i = 0; i < settings.features.size(); ++i) {
    if (auto warning = misfit(settings, i, front)) found.push_back(std::move(*warning));
  }
  return found;
}

std::vector<std::string> warnings(const Solution& solution, const Nebula* nebula) {
  std::vector<std::string> found;
  if (rays_past_edge(solution) > 0) {
    found.push_back(
        text("warning.past_edge", {{"radius", readable(solution.grid().radius, Dimension::length)}}));
  }
  if (const auto fronts = first_cell_fronts(solution))
    found.push_back(first_cell_warning(*solution.settings, *fronts));
  const auto front = front_spread(solution);
  for (std::string& warning : gas_warnings(*solution.settings, front ? front->max : 0))
    found.push_back(std::move(warning));
  if (solution.time > solution.settings->lifetime && front && is_dark_at(solution, front->mean))
    found.push_back(text("warning.dark"));
  if (nebula == nullptr) return found;
  for (std::string& warning : nebula_warnings(*nebula, solution)) found.push_back(std::move(warning));
  return found;
}

}  // namespace ionfront
