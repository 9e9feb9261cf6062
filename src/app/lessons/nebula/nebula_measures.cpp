#include "app/lessons/measures.hpp"
#include "engine/nebula/diagnostics.hpp"

namespace ionfront {

void add_nebula_measurements(const Picture& picture, Measurements& all) {
  const NebulaLight& light = picture.nebula->light;
  const auto against_h_beta = [](const NebulaLight& of, std::string_view ion, double wavelength) {
    return of.h_beta() > 0 ? of.power_of(ion, wavelength) / of.h_beta() : 0;
  };
  all["number_oxygen_line"] = against_h_beta(light, "O III", 5007);
  all["number_thermometer"] = thermometer_ratio(light).value_or(0);
  all["temperature_mean"] = picture.nebula->mean_temperature;
  all["temperature_from_lines"] = gas_inferred_from(light).value_or(InferredGas{}).temperature;

  // Towards the star, from where the presets look.
  const SeenLight middle = light_along(picture.solution, {{}, direction_of(0, 0)});
  all["number_red_to_blue"] = against_h_beta(middle.seen, "H I", 6562.8);
  const Ledger& ledger = picture.solution.state.ledger;
  all["share_to_dust"] = ledger.emitted > 0 ? ledger.dust / ledger.emitted : 0;
}

}  // namespace ionfront
