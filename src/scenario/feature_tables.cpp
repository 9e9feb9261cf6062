#include <array>

#include "engine/settings.hpp"
#include "tables.hpp"

namespace ionfront {
namespace {

constexpr double farthest = 1e10 * parsec;

constexpr Parameter size_row(std::string_view key, std::string_view initial, std::string_view words = "") {
  return {.key = key,
          .dimension = Dimension::length,
          .initial = initial,
          .range = {1e-8, farthest},
          .words = words,
          .slider = {.logarithmic = true}};
}

constexpr Parameter distance_row(std::string_view key, std::string_view initial) {
  return {.key = key, .dimension = Dimension::length, .initial = initial, .range = {0, farthest}};
}

constexpr Parameter contrast_row(std::string_view initial) {
  return {.key = "contrast",
          .initial = initial,
          .range = {least_contrast, greatest_contrast},
          .slider = {{0.01, 1000}, true}};
}

constexpr Parameter edge_row(std::string_view initial) {
  return {.key = "edge", .kind = Kind::choice, .initial = initial, .words = "sharp|smooth|exponential"};
}

constexpr Parameter quantity_row(std::string_view initial) {
  return {.key = "quantity", .kind = Kind::choice, .initial = initial, .words = "contrast|density|log_density"};
}

constexpr Parameter column_row{.key = "column", .kind = Kind::label, .initial = "auto", .reads_file = true};
constexpr Parameter azimuth_row{.key = "azimuth",
                                .dimension = Dimension::angle,
                                .initial = "0 deg",
                                .range = {-2 * pi, 2 * pi},
                                .slider = {{0, 2 * pi}}};
constexpr Parameter seed_row{
    .key = "seed", .kind = Kind::whole, .initial = "1", .range = {0, 4294967295.0}, .slider = {{1, 100}}};

// clang-format off
constexpr auto cloud_rows = std::to_array<Parameter>({
    distance_row("distance", "3 kpc"), azimuth_row,
    {.key = "latitude", .dimension = Dimension::angle, .initial = "0 deg", .range = {-pi / 2, pi / 2}},
    size_row("size", "0.4 kpc"), contrast_row("10"), edge_row("sharp")});
constexpr auto sector_rows = std::to_array<Parameter>({
    distance_row("inner", "0 pc"), size_row("outer", "none", "none"), azimuth_row,
    {.key = "width", .dimension = Dimension::angle, .initial = "360 deg", .range = {0.01 * degree, 2 * pi}},
    contrast_row("10"), edge_row("sharp")});
constexpr auto power_law_rows = std::to_array<Parameter>({
    size_row("core", "1 kpc"),
    {.key = "index", .initial = "-2", .range = {-10, 10}, .slider = {{-3, 3}}}});
constexpr auto turbulence_rows = std::to_array<Parameter>({
    {.key = "strength", .initial = "0.5", .range = {0, 3}, .slider = {{0, 2}}},
    size_row("scale", "4 kpc"), seed_row});
constexpr auto filaments_rows = std::to_array<Parameter>({
    contrast_row("200"),
    {.key = "thickness", .initial = "0.28", .range = {0.01, 3}, .slider = {{0.05, 1}, true}},
    size_row("scale", "16 pc"), seed_row, distance_row("inner", "0 pc"), distance_row("fade_in", "0 pc"),
    size_row("outer", "none", "none"), distance_row("fade_out", "0 pc")});
constexpr auto cavity_rows = std::to_array<Parameter>({
    size_row("size", "3 pc"),
    {.key = "contrast", .initial = "0.05", .range = {least_contrast, 1}, .slider = {{0.001, 1}, true}},
    {.key = "steepness", .initial = "6", .range = {1, 100}, .slider = {{2, 30}, true}}});
constexpr auto stroke_rows = std::to_array<Parameter>({
    size_row("size", "0.3 kpc"), contrast_row("10"), edge_row("smooth"), size_row("unit", "1 kpc")});
constexpr auto map_rows = std::to_array<Parameter>({
    size_row("extent", "10 kpc"), quantity_row("contrast"), column_row,
    {.key = "missing", .kind = Kind::choice, .initial = "refuse", .words = "refuse|medium", .reads_file = true}});
constexpr auto profile_rows = std::to_array<Parameter>({size_row("unit", "1 pc"), quantity_row("density"), column_row});

constexpr auto types = std::to_array<FeatureType>({
    {"cloud", cloud_rows}, {"sector", sector_rows}, {"power_law", power_law_rows}, {"turbulence", turbulence_rows},
    {"stroke", stroke_rows, "points"}, {"map", map_rows, "values"}, {"profile", profile_rows, "table"},
    {"filaments", filaments_rows}, {"cavity", cavity_rows}});
// clang-format on

}  // namespace

std::span<const FeatureType> feature_types() { return types; }

}  // namespace ionfront
