#include "diagnostics.hpp"

#include <algorithm>
#include <cmath>

#include "../internal/physics/nebula/metal_lines.hpp"

namespace ionfront {
namespace {

/// Two lines of one ion, whose ratio therefore owes nothing to how much of it there is.
struct LinePair {
  std::string_view ion_name;
  double over;  // Å
  double under;

  std::size_t ion() const {
    return static_cast<std::size_t>(std::find(metal_ions.begin(), metal_ions.end(), ion_name) -
                                    metal_ions.begin());
  }

  std::optional<double> ratio_in(const NebulaLight& light) const {
    const double ratio = light.power_of(ion_name, over) / light.power_of(ion_name, under);
    return std::isnormal(ratio) ? std::optional(ratio) : std::nullopt;
  }

  double ratio_at(double temperature, double electrons) const {
    const ExcitedIon::Populations populations = ExcitedIon(ion(), temperature).populations(electrons);
    const std::span<const MetalLine> lines = metal_lines(ion());
    const auto power = [&](double wavelength) {
      const auto is_it = [&](const MetalLine& line) { return std::abs(line.wavelength - wavelength) < 1; };
      return line_coefficient(*std::find_if(lines.begin(), lines.end(), is_it), populations, electrons);
    };
    return power(over) / power(under);
  }
};

constexpr LinePair thermometer_lines{"O III", 5006.8, 4363.2};
constexpr LinePair density_lines{"S II", 6716.4, 6730.8};

/// Where a falling function has the value, or else the nearer end. It halves the range in the logarithm.
double where_it_falls_to(double value, double least, double most,
                         const std::function<double(double)>& falling) {
  for (int halving = 0; halving < 18; ++halving) {
    const double middle = std::sqrt(least * most);
    (falling(middle) > value ? least : most) = middle;
  }
  return std::sqrt(least * most);
}

}  // namespace

std::optional<double> thermometer_ratio(const NebulaLight& light) { return thermometer_lines.ratio_in(light); }

std::optional<InferredGas> gas_inferred_from(const NebulaLight& light) {
  constexpr double coldest = 2000;
  constexpr double hottest = 5e4;
  const std::optional<double> oxygen = thermometer_ratio(light);
  const std::optional<double> sulphur = density_lines.ratio_in(light);
  if (!oxygen) return std::nullopt;

  // Each ratio depends only weakly on the other's unknown, so a few rounds settle both.
  InferredGas gas{1e4, 100};
  for (int round = 0; round < (sulphur ? 3 : 1); ++round) {
    if (sulphur) {
      gas.electron_density = where_it_falls_to(*sulphur, 10, 1e5, [&](double electrons) {
        return density_lines.ratio_at(gas.temperature, electrons);
      });
    }
    gas.temperature = where_it_falls_to(*oxygen, coldest, hottest, [&](double temperature) {
      return thermometer_lines.ratio_at(temperature, gas.electron_density);
    });
  }
  if (gas.temperature < 1.001 * coldest || gas.temperature > 0.999 * hottest) return std::nullopt;
  return gas;
}

}  // namespace ionfront
