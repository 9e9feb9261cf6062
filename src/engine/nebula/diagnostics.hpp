// What an astronomer would infer about a nebula from its lines alone.
#pragma once

#include <optional>

#include "../nebula.hpp"

namespace ionfront {

/// [O III] 5007 over 4363, which falls as the gas gets hotter. Empty if the light lacks them.
std::optional<double> thermometer_ratio(const NebulaLight& light);

/// Even gas that would give the same ratios of lines.
struct InferredGas {
  double temperature = 0;       // K, from [O III] 5007/4363
  double electron_density = 0;  // /cm³, from [S II] 6716/6731, which tells only from 10 to 1e5. Without it, 100
};

/// Give it light that dust has not reddened. Empty if no temperature from 2000 to 50,000 K fits.
std::optional<InferredGas> gas_inferred_from(const NebulaLight& light);

}  // namespace ionfront
