// A metal's threshold falls inside a bin, so its cross-section cannot be read at the bin's energy. Each photon
// is instead shared between the pair's two lines as linear interpolation in ln(energy) would share it. The sum
// is then exact in thin gas, and right to first order as the gas hardens the light.
#include <algorithm>
#include <cmath>

#include "../../physics/nebula/dust.hpp"
#include "../../physics/nebula/metal_rates.hpp"
#include "../frequency_bins.hpp"

namespace ionfront {

void average_nebula_cross_sections(const Settings& settings, std::span<const PhotonSample> samples,
                                   std::span<FrequencyBin> lines) {
  FrequencyBin& lower = lines.front();
  FrequencyBin& upper = lines.back();
  const double gap = std::log(upper.energy / lower.energy);
  const bool has_metals = settings.abundances.any();
  for (const PhotonSample& sample : samples) {
    const double along = gap > 0 ? std::log(sample.energy / lower.energy) / gap : 0;
    const double to_lower = sample.share * (1 - along) / lower.share;
    const double to_upper = sample.share * along / upper.share;
    const double dust = settings.dust * dust_absorption(sample.energy);
    lower.dust_cross_section += to_lower * dust;
    upper.dust_cross_section += to_upper * dust;
    for (std::size_t ion = 0; has_metals && ion < metal_ions.size(); ++ion) {
      const double cross_section = metal_cross_section(ion, sample.energy);
      lower.metal_cross_sections[ion] += static_cast<float>(to_lower * cross_section);
      upper.metal_cross_sections[ion] += static_cast<float>(to_upper * cross_section);
    }
  }
  for (std::size_t ion = 0; has_metals && ion < metal_ions.size(); ++ion) {
    if (metal_cross_section(ion, samples.back().energy) == 0) continue;
    const std::size_t stage = ion - first_ion[static_cast<std::size_t>(metal_of(ion))];
    lower.metal_stages = upper.metal_stages = std::max(upper.metal_stages, stage + 1);
  }
  // Over a very wide pair dust is too far from straight, and one line would come out with little or none.
  const auto is_plausible = [&](const FrequencyBin& line) {
    return line.dust_cross_section >= 0.5 * settings.dust * dust_absorption(line.energy);
  };
  if (is_plausible(lower) && is_plausible(upper)) return;
  for (FrequencyBin& line : lines) line.dust_cross_section = settings.dust * dust_absorption(line.energy);
}

}  // namespace ionfront
