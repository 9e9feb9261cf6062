#include <array>

#include "engine/gas/features.hpp"
#include "tables.hpp"

namespace ionfront {
namespace {

constexpr double farthest = 1e10 * parsec;

constexpr Parameter size(std::string_view key, std::string_view initial, std::string_view words = "") {
  return {.key = key,
          .dimension = Dimension::length,
          .initial = initial,
          .range = {1e-10 * parsec, farthest},
          .words = words,
          .slider = {.logarithmic = true}};
}

constexpr Parameter distance(std::string_view key, std::string_view initial) {
  return {.key = key, .dimension = Dimension::length, .initial = initial, .range = {0, farthest}};
}

constexpr Parameter edge(std::string_view initial) {
  return {.key = "edge", .kind = Kind::choice, .initial = initial, .words = "sharp|smooth|exponential"};
}

constexpr Parameter azimuth{.key = "azimuth",
                            .dimension = Dimension::angle,
                            .initial = "0 deg",
                            .range = {-2 * pi, 2 * pi},
                            .slider = {{0, 2 * pi}}};
constexpr Parameter contrast{.key = "contrast",
                             .initial = "10",
                             .range = {least_contrast, greatest_contrast},
                             .slider = {{0.01, 1000}, true}};

// clang-format off
constexpr auto cloud = std::to_array<Parameter>({
    distance("distance", "3 kpc"), azimuth,
    {.key = "latitude", .dimension = Dimension::angle, .initial = "0 deg", .range = {-pi / 2, pi / 2}},
    size("size", "0.4 kpc"), contrast, edge("sharp")});
constexpr auto sector = std::to_array<Parameter>({
    distance("inner", "0 pc"), size("outer", "none", "none"), azimuth,
    {.key = "width", .dimension = Dimension::angle, .initial = "360 deg", .range = {0.01 * degree, 2 * pi}},
    contrast, edge("sharp")});
constexpr auto power_law = std::to_array<Parameter>({
    size("core", "1 kpc"),
    {.key = "index", .initial = "-2", .range = {-10, 10}, .slider = {{-3, 3}}}});
constexpr auto turbulence = std::to_array<Parameter>({
    {.key = "strength", .initial = "0.5", .range = {0, 3}, .slider = {{0, 2}}},
    size("scale", "4 kpc"),
    {.key = "seed", .kind = Kind::whole, .initial = "1", .range = {0, 4294967295.0}, .slider = {{1, 100}}}});
constexpr auto stroke = std::to_array<Parameter>({
    size("size", "0.3 kpc"), contrast, edge("smooth"), size("unit", "1 kpc")});
constexpr auto map = std::to_array<Parameter>({size("extent", "10 kpc")});

constexpr auto types = std::to_array<FeatureType>({
    {"cloud", cloud}, {"sector", sector}, {"power_law", power_law}, {"turbulence", turbulence},
    {"stroke", stroke, "points"}, {"map", map, "values"}});
// clang-format on

}  // namespace

std::span<const FeatureType> feature_types() { return types; }

}  // namespace ionfront
