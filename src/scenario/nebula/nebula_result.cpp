#include <nlohmann/json.hpp>

#include "line_names.hpp"
#include "scenario/result.hpp"

namespace ionfront {

Json nebula_json(const Nebula& nebula) {
  const NebulaLight& light = nebula.light;
  Json lines = Json::array();
  for (const SpectralLine& line : spectral_lines()) {
    lines.push_back({{"ion", std::string(line.ion)},
                     {"wavelength_angstrom", line.wavelength},
                     {"ratio", ratio_to_h_beta(light, light.lines[lines.size()])}});
  }
  return {{"h_beta_erg_s", light.h_beta()},
          {"mean_temperature_k", nebula.mean_temperature},
          {"lines", std::move(lines)},
          {"chromaticity", light.chromaticity()}};
}

}  // namespace ionfront
