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

Rgb mix(Rgb from, Rgb to, float share);

inline constexpr std::size_t colour_stops = 17;
using ColourMap = std::array<Rgb, colour_stops>;

/// `name` must be one of the maps in colour_maps.cpp.
ColourMap colour_map(std::string_view name);

inline constexpr std::string_view surface_colour_map = "plasma";

/// Neutral gas at a density contrast of 1/4, 1, 3 and 30.
inline constexpr std::array<Rgb, 4> neutral_gas{rgb(0x0E1429), rgb(0x1C2950), rgb(0x324C86), rgb(0x5F86D0)};

/// As shaders/sheet.frag.glsl colours gas midway across the grid: of the mean density, or three times that.
Rgb gas_colour(float ionised, bool dense);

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
  return {rgb(0xFFFFFF), 2};
}

}  // namespace ionfront
