#include "app/lessons/measures.hpp"
#include "engine/nebula/diagnostics.hpp"
#include "scenario/nebula/line_names.hpp"

namespace ionfront {

void add_nebula_measurements(const Picture& picture, Measurements& all) {
  const NebulaLight& light = picture.nebula->light;
  all["number_oxygen_line"] = ratio_to_h_beta(light, light.power_of("O III", 5007));
  all["number_thermometer"] = thermometer_ratio(light).value_or(0);
  all["temperature_mean"] = picture.nebula->mean_temperature;
  all["temperature_from_lines"] = gas_inferred_from(light).value_or(InferredGas{}).temperature;

  // Towards the star, from where the presets look.
  const SeenLight middle = light_along(picture.solution, {{}, direction_of(0, 0)});
  all["number_red_to_blue"] = ratio_to_h_beta(middle.seen, middle.seen.power_of("H I", 6562.8));
  const Ledger& ledger = picture.solution.state.ledger;
  all["share_to_dust"] = ledger.emitted > 0 ? ledger.dust / ledger.emitted : 0;
}

}  // namespace ionfront
