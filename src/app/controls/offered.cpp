#include "offered.hpp"

#include "scenario/abundance_keys.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

/// What makes the star's light harder or softer. A table has nothing of the kind.
std::string hardness_key(const Experiment& experiment) {
  const Record& values = experiment.steady_setup().document.scenario.values;
  const std::string& shape = values["source.spectrum.type"].text;
  return shape == "blackbody"   ? "source.spectrum.temperature"
         : shape == "power_law" ? "source.spectrum.index"
         : shape == "line"      ? "source.spectrum.energy"
                                : "source.luminosity";
}

/// A main slider that a nebula's have displaced goes into a fold.
std::string_view group_of(const Experiment& experiment, const Parameter& row) {
  if (row.key == "source.luminosity" && is_nebula(experiment)) return "star";
  if (row.key == "grid.radial" && is_nebula(experiment)) return "numerics";
  if (row.key == "view.depth" && experiment.is_universe()) return "display";
  return row.group;
}

bool view_row_counts(const Experiment& experiment, const Parameter& row) {
  const Settings& settings = experiment.settings();
  if (row.key == "view.slice")
    return settings.grid.polar > 1 || experiment.is_universe() || experiment.suits_telescope();
  if (row.key == "view.meridian" && settings.grid.polar == 1) return false;
  if (row.key == "view.ion") return experiment.has_metals();
  if (row.applies == "view.slice=telescope") return experiment.shows_telescope();
  // These are measured from the one star.
  if (row.key == "view.stromgren" || row.key == "view.extent" || row.key == "view.rings")
    return geometry_of(settings) == Geometry::polar;
  return experiment.view().applies(row);
}

}  // namespace

bool sets_density(const Experiment& experiment) {
  return experiment.steady_setup().document.scenario.values["medium.density"].is_number();
}

bool is_nebula(const Experiment& experiment) {
  const Setup& steady = experiment.steady_setup();
  if (steady.settings->abundances.any()) return true;
  if (steady.document.preset.empty() || !experiment.suits_telescope()) return false;
  const Record& values = preset(steady.document.preset).values;
  const auto is_there = [&](const AbundanceKey& element) { return values.number(element.key) > 0; };
  return values.number("medium.metals") > 0 ||
         std::any_of(abundance_keys.begin(), abundance_keys.end(), is_there);
}

bool offers(const Experiment& experiment, std::string_view key, std::string_view word) {
  const Settings& settings = experiment.settings();
  if (key == "view.slice") {
    if (word == "telescope") return experiment.suits_telescope();
    return word == "equatorial" || (experiment.is_universe() ? word == "surface" : settings.grid.polar > 1);
  }
  if (key == "view.tool") return word == "probe" || !experiment.is_universe();
  if (key != "view.field" && key != "view.history_plot" && key != "view.profile_plot") return true;
  if (word == "map" || word == "spectrum") return geometry_of(settings) == Geometry::polar;
  if (word == "lines") return experiment.suits_telescope();
  if (word == "bpt") return experiment.has_metals();
  return key == "view.history_plot" || quantity(word).exists(settings);
}

std::vector<std::string> main_keys(const Experiment& experiment) {
  const Settings& settings = experiment.settings();
  if (experiment.is_universe()) return {"universe.escape_fraction", "universe.galaxies", "universe.cells"};
  if (settings.medium.enabled)
    return {settings.grid.dimensions == 2 ? "other.area_density" : "other.density", "other.rate",
            "grid.radial"};
  const std::string gas = sets_density(experiment) ? "medium.density" : "medium.redshift";
  if (is_nebula(experiment)) return {hardness_key(experiment), gas, "medium.metals"};
  const Scenario& steady = experiment.steady_setup().document.scenario;
  const bool each_its_own =
      experiment.has_many_stars() && !applies(steady, steady.values.parameter("source.luminosity"));
  return {gas, each_its_own ? star_prefix(experiment.chosen_star()) + "photon_rate" : "source.luminosity",
          "grid.radial"};
}

std::vector<std::string> keys_in_group(const Experiment& experiment, std::string_view group) {
  const std::vector<std::string> in_view = main_keys(experiment);
  std::vector<std::string> keys;
  for (const Record* record : {&experiment.scenario().values, &experiment.view()}) {
    for (const Parameter& row : record->table()) {
      if (group_of(experiment, row) != group ||
          !(record == &experiment.view() ? view_row_counts(experiment, row)
                                         : applies(experiment.scenario(), row)))
        continue;
      const std::string_view key =
          row.key == "medium.density" && sets_density(experiment) ? "medium.redshift" : row.key;
      if (std::find(in_view.begin(), in_view.end(), key) == in_view.end()) keys.emplace_back(key);
    }
  }
  return keys;
}

}  // namespace ionfront
