#include "scene_fitting.hpp"

#include <algorithm>

#include "engine/theory.hpp"
#include "scenario/key_names.hpp"
#include "scenario_files.hpp"

namespace ionfront {
namespace {

double reach_of(const FeatureSpec& gas) {
  if (gas.type->name == "map") return gas.values.number("extent") / 2;
  double radius = 0;
  for (std::size_t i = 0; i < gas.rows->numbers.size(); i += 2) radius = std::max(radius, gas.rows->numbers[i]);
  return radius * gas.values.number("unit");
}

void suit_density_and_time(Scenario& scene, const FeatureSpec& gas) {
  Record& values = scene.values;
  const double density = hydrogen_density(values);
  const double typical = typical_density(gas);
  if (!values.is("medium.type", "hydrogen") ||
      (fits_medium(gas, density) && typical < 10 * density && typical > density / 10))
    return;
  values.set_number("medium.density", typical);
  const Settings settings = resolve(scene);
  if (!settings.gas_motion)
    values.set_number("time.end", std::max(std::min(3 * recombination_time(settings), settings.end_time), year),
                      1);
}

}  // namespace

void fit_scene_to_gas(Scenario& scenario, bool has_own_size, Notes& notes) {
  FeatureSpec gas = std::move(scenario.features.back());
  scenario.features.pop_back();
  // Features multiply, so the others would change what the file says.
  if (!scenario.features.empty()) notes.push_back(text("preview.replaces"));
  scenario.features.clear();
  if (gas.holds_densities()) {
    suit_density_and_time(scenario, gas);
    notes.push_back(text("file.note.true_densities", {{"key", key_name("medium.density")}}));
  }
  const double grid_radius = resolve(scenario).grid.radius;
  if (!has_own_size) {
    gas.values.set_number("extent", 2 * grid_radius, 3);
    notes.push_back(text("preview.spread"));
  } else if (const double reach = reach_of(gas); reach > 4 * grid_radius || reach < grid_radius / 4) {
    scenario.values.set_number("grid.radius", reach, 3);
  }
  scenario.features.push_back(std::move(gas));
}

}  // namespace ionfront
