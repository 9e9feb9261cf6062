// A nebula's temperature, as it is and as its lines tell it, and what its dust takes.
#include "app/charts/readouts.hpp"
#include "engine/nebula/diagnostics.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

std::string rough_if_preview(const Picture& picture, const std::string& value) {
  return picture.is_preview ? text("readout.roughly", {{"value", value}}) : value;
}

std::string mean_temperature_text(const Picture& picture) {
  const double temperature = picture.nebula->mean_temperature;
  return temperature > 0 ? temperature_text(picture, temperature) : text("readout.no_ions");
}

std::string inferred_temperature_text(const Picture& picture) {
  const NebulaLight& light = picture.nebula->light;
  if (const std::optional<InferredGas> gas = gas_inferred_from(light))
    return temperature_text(picture, gas->temperature);
  return text(thermometer_ratio(light) ? "readout.off_scale" : "readout.no_lines");
}

Readout light_readout(const std::string& name, const Run& run, std::string (*value_of)(const Picture&)) {
  const Picture* picture = run.picture();
  return readout(name, picture != nullptr && picture->nebula ? value_of(*picture) : "…");
}

std::string dust_share_text(const Picture* picture) {
  if (picture == nullptr || picture->square) return "…";
  const Ledger& ledger = picture->solution.state.ledger;
  return rough_if_preview(*picture, percent(ledger.emitted > 0 ? ledger.dust / ledger.emitted : 0));
}

}  // namespace

std::string temperature_text(const Picture& picture, double temperature) {
  return rough_if_preview(picture, readable(temperature, Dimension::temperature, picture.is_preview ? 2 : 3));
}

void add_nebula_readouts(const Experiment& experiment, std::vector<Readout>& rows) {
  if (experiment.has_metals()) {
    rows.push_back(light_readout("gas_temperature", experiment.run(), mean_temperature_text));
    rows.push_back(light_readout("line_temperature", experiment.run(), inferred_temperature_text));
    if (const Run* pinned = experiment.pinned(); pinned != nullptr && pinned->settings().abundances.any())
      rows.push_back(light_readout("pinned_temperature", *pinned, mean_temperature_text));
  }
  if (experiment.settings().dust > 0)
    rows.push_back(readout("dust", dust_share_text(experiment.run().picture())));
}

void add_ion_readouts(const Experiment& experiment, const Solution& solution, int ray, double radius,
                      std::vector<Readout>& rows) {
  const std::size_t chosen = shown_ion(*solution.settings, experiment.view());
  for (const Quantity& stage : stages_of_metal(chosen)) {
    const double share = nearest_cell(stage.along(solution, ray), radius).y;
    if (share < 0.005 && stage.ion != chosen) continue;
    rows.push_back({text("ion.share", {{"ion", std::string(metal_ions[*stage.ion])}}), stage.readable(share)});
  }
}

}  // namespace ionfront
