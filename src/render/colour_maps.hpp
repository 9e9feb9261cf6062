// The colours of the gas and of its contours, shared by the shaders and the legends.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace ionfront {

struct Rgb {
  float r, g, b;
};

constexpr Rgb rgb(std::uint32_t hex) {
  return {static_cast<float>(hex >> 16) / 255, static_cast<float>(hex >> 8 & 255) / 255,
          static_cast<float>(hex & 255) / 255};
}

inline constexpr std::size_t colour_stops = 17;
using ColourMap = std::array<Rgb, colour_stops>;

/// `name` must be one of the maps in colour_maps.cpp.
ColourMap colour_map(std::string_view name);

/// As the shaders read a map, from 0 to 1.
Rgb colour_at(const ColourMap& map, double share);

inline constexpr std::string_view surface_colour_map = "ionised_gas";
inline constexpr std::string_view neutral_colour_map = "neutral_gas";  // of lit gas

struct LineStyle {
  Rgb ink;
  float width;  // points
  bool dashed = false;
};

constexpr LineStyle contour_style(std::string_view name) {
  if (name == "inner") return {rgb(0xFFDFA0), 1.1F};
  if (name == "outer") return {rgb(0x7CCBF7), 1.1F};
  if (name == "he_ii") return {rgb(0xC6F56B), 1.6F};
  if (name == "he_iii") return {rgb(0x4DF0FF), 1.6F};
  if (name == "pinned") return {rgb(0x5EF0B4), 2.2F, true};
  if (name == "ghost") return {rgb(0xD5E0F7), 1.7F, true};
  return {rgb(0xFFFFFF), 2};
}

}  // namespace ionfront
