#include "colour_maps.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace ionfront {
namespace {

struct Sampled {
  std::string_view name;
  std::array<std::uint32_t, colour_stops> stops;
};

// Sampled from Matplotlib. Magma, inferno, plasma and viridis are by Smith, van der Walt and Firing; cividis is
// by Nuñez, Anderton and Renslow. Each rises steadily in lightness, so it reads with any colour vision.
constexpr auto maps = std::to_array<Sampled>({
    {"magma",
     {0x000004, 0x0A0822, 0x1D1147, 0x36106B, 0x51127C, 0x6A1C81, 0x832681, 0x9C2E7F, 0xB73779, 0xD0416F,
      0xE75263, 0xF56B5C, 0xFC8961, 0xFEA772, 0xFEC488, 0xFDE2A3, 0xFCFDBF}},
    {"inferno",
     {0x000004, 0x0B0724, 0x210C4A, 0x3D0965, 0x57106E, 0x71196E, 0x8A226A, 0xA32C61, 0xBC3754, 0xD24644,
      0xE45A31, 0xF1731D, 0xF98E09, 0xFCAC11, 0xF9CB35, 0xF2EA69, 0xFCFFA4}},
    {"viridis",
     {0x440154, 0x48186A, 0x472D7B, 0x424086, 0x3B528B, 0x33638D, 0x2C728E, 0x26828E, 0x21918C, 0x1FA088,
      0x28AE80, 0x3FBC73, 0x5EC962, 0x84D44B, 0xADDC30, 0xD8E219, 0xFDE725}},
    {"cividis",
     {0x00224E, 0x002E6A, 0x1A386F, 0x32436D, 0x434E6C, 0x535A6D, 0x61656F, 0x6F7073, 0x7D7C78, 0x8C8878,
      0x9B9476, 0xABA072, 0xBCAE6C, 0xCDBB63, 0xDEC958, 0xF0D846, 0xFEE838}},
    // Ours: blue absorbs, black is no signal, and orange emits.
    {"signal",
     {0xD6F3FF, 0xB4E4FC, 0x92D3F7, 0x72C0F0, 0x55ABE6, 0x3E95D8, 0x2F7FC5, 0x2669AC, 0x1F548F, 0x194070,
      0x132C4F, 0x0C192D, 0x05060A, 0x7A2E12, 0xD0611A, 0xFAA33C, 0xFFE9A8}},
    // Ours: the same, for gas that moves inwards, not at all, and outwards.
    {"flow",
     {0xD6F3FF, 0xA3DCFA, 0x72C0F0, 0x4AA0DF, 0x2F7FC5, 0x225E9E, 0x194070, 0x10223E, 0x05060A, 0x41190E,
      0x7A2E12, 0xA84616, 0xD0611A, 0xE98128, 0xFAA33C, 0xFFC76E, 0xFFE9A8}},
    {"plasma",
     {0x0D0887, 0x310597, 0x4C02A1, 0x6600A7, 0x7E03A8, 0x9511A1, 0xAA2395, 0xBC3587, 0xCC4778, 0xDA5A6A,
      0xE66C5C, 0xF0804E, 0xF89540, 0xFDAC33, 0xFDC527, 0xF8DF25, 0xF0F921}},
});

}  // namespace

ColourMap colour_map(std::string_view name) {
  const auto* found =
      std::find_if(maps.begin(), maps.end(), [&](const Sampled& map) { return map.name == name; });
  ColourMap map;
  std::transform(found->stops.begin(), found->stops.end(), map.begin(), rgb);
  return map;
}

Rgb mix(Rgb from, Rgb to, float share) {
  return {std::lerp(from.r, to.r, share), std::lerp(from.g, to.g, share), std::lerp(from.b, to.b, share)};
}

Rgb gas_colour(float ionised, bool dense) {
  static const ColourMap magma = colour_map("magma");
  const float position = std::lerp(0.25F, dense ? 0.8F : 0.62F, ionised) * (colour_stops - 1);
  const auto stop = static_cast<std::size_t>(position);
  const Rgb glow = mix(magma[stop], magma[stop + 1], position - std::floor(position));
  return mix(neutral_gas[dense ? 2 : 1], glow, ionised * (2 - ionised));
}

}  // namespace ionfront
