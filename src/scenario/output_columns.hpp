// The quantities along a ray, for every output that lists them.
#pragma once

#include <vector>

#include "engine/profile.hpp"

namespace ionfront {

struct OutputColumn {
  const char* key;  // in JSON and CSV, ending with its unit
  const char* fits_name;
  const char* fits_unit;
  ProfileColumn values;
};

/// All but the radius. Those of an option that is off are left out.
inline std::vector<OutputColumn> output_columns(const Settings& settings) {
  std::vector<OutputColumn> columns{
      {"ionised_fraction", "IONISED_FRACTION", "", &Profile::ionised_fraction},
      {"neutral_fraction", "NEUTRAL_FRACTION", "", &Profile::neutral_fraction},
      {"density_cm3", "DENSITY", "cm-3", &Profile::density},
      {"temperature_k", "TEMPERATURE", "K", &Profile::temperature},
      {"photon_flux_cm2_s", "PHOTON_FLUX", "cm-2 s-1", &Profile::photon_flux},
      {"recombinations_cm3_s", "RECOMBINATIONS", "cm-3 s-1", &Profile::recombination_rate},
      {"electron_density_cm3", "ELECTRON_DENSITY", "cm-3", &Profile::electron_density},
      {"brightness_21cm_k", "BRIGHTNESS_21CM", "K", &Profile::brightness_21cm}};
  if (settings.universe.enabled) return {columns[0], columns[1], columns[2], columns[7]};
  if (settings.medium.enabled) columns.resize(6);
  if (settings.grid.dimensions == 2) {
    columns[2] = {"density_cm2", "DENSITY", "cm-2", &Profile::density};
    columns[4] = {"photon_flux_cm_s", "PHOTON_FLUX", "cm-1 s-1", &Profile::photon_flux};
    columns[5] = {"recombinations_cm2_s", "RECOMBINATIONS", "cm-2 s-1", &Profile::recombination_rate};
  }
  if (settings.gas_motion) columns.push_back({"velocity_cm_s", "VELOCITY", "cm s-1", &Profile::velocity});
  if (settings.helium > 0) {
    columns.push_back({"he_ii_fraction", "HE_II_FRACTION", "", &Profile::he_ii_fraction});
    columns.push_back({"he_iii_fraction", "HE_III_FRACTION", "", &Profile::he_iii_fraction});
  }
  return columns;
}

}  // namespace ionfront
