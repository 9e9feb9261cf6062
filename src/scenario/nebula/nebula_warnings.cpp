#include <algorithm>

#include "engine/nebula.hpp"
#include "scenario/abundance_keys.hpp"
#include "scenario/key_names.hpp"
#include "scenario/units.hpp"
#include "scenario/warnings.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

constexpr double share_that_matters = 0.1;
constexpr double most_trace_metals = 3;  // against the Sun's
constexpr double o_ii_threshold = 35.12 * electron_volt;

/// Gas that thins outwards is meant to let light out, and has little more to give beyond the grid.
bool is_cut_short(const Solution& solution) {
  const Settings& settings = *solution.settings;
  const bool thins =
      std::any_of(settings.features.begin(), settings.features.end(), [&](const Feature& feature) {
        const auto* law = std::get_if<PowerLaw>(&feature);
        return law != nullptr && law->contrast_at(settings.grid.radius) < 0.5;
      });
  const Ledger& ledger = solution.state.ledger;
  return !thins && ledger.escaped > share_that_matters * ledger.emitted;
}

/// One long step finds a nebula's balance, but on the way there the lines of its front can be a fifth out.
bool is_rushed(const Solution& solution) {
  const double recombination = recombination_time(*solution.settings);
  return solution.settings->step > recombination / 4 && solution.time > 0 && solution.time < 8 * recombination;
}

/// Diffuse light that a long step leaves on its way, which has yet to make its lines. The presets' one step
/// leaves a quarter.
double share_held_up(const Solution& solution) {
  const Settings& settings = *solution.settings;
  const Ledger& ledger = solution.state.ledger;
  const double crossing = settings.finite_light_speed ? settings.grid.radius / light_speed : 0;
  if (!settings.diffuse || settings.step <= crossing || ledger.emitted <= 0) return 0;
  return (ledger.in_flight - settings.photon_rate * crossing) / ledger.emitted;
}

void add_range_warnings(Notes& found, const Nebula& nebula) {
  for (const auto& [key, share] :
       {std::pair("warning.nebula.hot", nebula.too_hot), std::pair("warning.nebula.cold", nebula.too_cold),
        std::pair("warning.nebula.dense", nebula.too_dense)}) {
    if (share > share_that_matters) found.push_back(text(key, {{"share", percent(share)}}));
  }
}

void add_metal_warnings(Notes& found, const Nebula& nebula, const Solution& solution) {
  const Settings& settings = *solution.settings;
  if (nebula.from_he_iii > share_that_matters)
    found.push_back(text("warning.nebula.he_iii", {{"share", percent(nebula.from_he_iii)}}));
  if (const double metals = metals_against_sun(settings.abundances); metals > 1.01 * most_trace_metals)
    found.push_back(text("warning.nebula.rich", {{"times", readable_number(metals, 2)}}));
  if (settings.spectrum.shape == SpectrumShape::line && settings.spectrum.energy < o_ii_threshold) {
    found.push_back(
        text("warning.nebula.soft", {{"energy", readable(settings.spectrum.energy, Dimension::energy)},
                                     {"setting", setting_name("source.spectrum.type", "blackbody")}}));
  } else if (settings.helium == 0) {
    found.push_back(text("warning.nebula.no_helium", {{"key", key_name("medium.helium")}}));
  }
  if (settings.temperature_mode != TemperatureMode::evolving) {
    found.push_back(text("warning.nebula.fixed",
                         {{"temperature", readable(ionised_gas_temperature(settings), Dimension::temperature)},
                          {"setting", setting_name("physics.temperature", "evolving")}}));
  }
  if (solution.time > settings.lifetime) found.push_back(text("warning.nebula.fading"));
  if (is_cut_short(solution)) {
    const Ledger& ledger = solution.state.ledger;
    found.push_back(text("warning.nebula.escaping", {{"share", percent(ledger.escaped / ledger.emitted)}}));
  }
}

}  // namespace

std::vector<std::string> nebula_warnings(const Nebula& nebula, const Solution& solution, bool is_preview) {
  Notes found;
  if (!is_preview && share_held_up(solution) > 0.03)
    found.push_back(text("warning.nebula.long_step", {{"key", key_name("time.step")}}));
  add_range_warnings(found, nebula);
  if (!solution.settings->abundances.any()) return found;
  add_metal_warnings(found, nebula, solution);
  if (!is_preview && is_rushed(solution))
    found.push_back(text("warning.nebula.rushed", {{"key", key_name("time.step")}}));
  return found;
}

}  // namespace ionfront
