#include "sweep_columns.hpp"

#include "engine/theory.hpp"
#include "io/nebula/nebula_csv.hpp"
#include "io/square/square_csv.hpp"
#include "scenario/abundance_keys.hpp"

namespace ionfront {

void SweepColumns::allow_for(const Settings& settings) {
  has_stars_ = has_stars_ || !settings.stars.empty();
  has_universe_ = has_universe_ || settings.universe.enabled;
  has_dust_ = has_dust_ || settings.dust > 0;
  request_.check(settings);
  richest_.helium = std::max(richest_.helium, settings.helium);
  for (const auto& [key, element] : abundance_keys)
    richest_.abundances.*element = std::max(richest_.abundances.*element, settings.abundances.*element);
  if (!has_light() && request_.reports(settings)) lines_ = request_.to_list();
}

std::vector<std::string> SweepColumns::header() const {
  std::vector<std::string> names = summary_header();
  names.insert(names.end(), {"stromgren_radius_cm", "recombination_time_s"});
  if (has_stars_) names.insert(names.end(), {"bubbles", "ionised_area_cm2"});
  if (has_universe_) {
    for (std::string& name : cosmic_header()) names.push_back(std::move(name));
    names.emplace_back("thomson_depth");
  }
  if (has_dust_) names.emplace_back(dust_column);
  if (has_light()) {
    for (std::string& name : nebula_header(lines_)) names.push_back(std::move(name));
  }
  return names;
}

// Stars go with neither of the other kinds, and square cells have no dust or lines, so no row has to pass over
// their columns.
std::vector<std::string> SweepColumns::cells(AnySolution solution, const Nebula* nebula) const {
  const Settings& settings = *std::visit([](const auto* each) { return each->settings.get(); }, solution);
  const auto* const* square = std::get_if<const SquareSolution*>(&solution);
  std::vector<std::string> row;
  if (square != nullptr) {
    row = summary_cells((*square)->time, outer_front(**square), (*square)->ledger);
  } else {
    const Solution& polar = *std::get<const Solution*>(solution);
    row = summary_cells(polar.time, front_spread(polar), polar.state.ledger);
  }
  for (const double scale : {stromgren_radius(settings), recombination_time(settings)})
    row.push_back(std::isfinite(scale) && !settings.universe.enabled ? csv_number(scale) : "");
  if (square != nullptr && settings.universe.enabled) {
    for (std::string& cell : cosmic_cells(moment_of(**square))) row.push_back(std::move(cell));
  } else if (square != nullptr) {
    const PlaneBubbles bubbles = bubbles_of(**square);
    row.insert(row.end(), {std::to_string(bubbles.count), csv_number(bubbles.area)});
  } else if (has_dust_) {
    row.push_back(csv_number(std::get<const Solution*>(solution)->state.ledger.dust));
  }
  if (nebula != nullptr) {
    for (std::string& cell : nebula_cells(*nebula, lines_)) row.push_back(std::move(cell));
  }
  row.resize(header().size());
  return row;
}

}  // namespace ionfront
