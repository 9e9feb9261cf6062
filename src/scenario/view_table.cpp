#include <array>

#include "engine/settings.hpp"
#include "tables.hpp"

namespace ionfront {
namespace {

constexpr Parameter choice(std::string_view key, std::string_view words, std::string_view group = "") {
  return {.key = key,
          .kind = Kind::choice,
          .initial = words.substr(0, words.find('|')),
          .words = words,
          .group = group};
}

constexpr Parameter flag(std::string_view key, std::string_view initial, std::string_view group = "display") {
  return {.key = key, .kind = Kind::flag, .initial = initial, .group = group};
}

constexpr Parameter contour(std::string_view key, std::string_view initial) {
  return {.key = key,
          .initial = initial,
          .range = {1e-4, 0.9999},
          .slider = {{0.01, 0.99}},
          .group = "display",
          .applies = "view.contours=true"};
}

constexpr Parameter angle(std::string_view key, std::string_view initial, Range range,
                          std::string_view group = "", std::string_view applies = "") {
  return {.key = key,
          .dimension = Dimension::angle,
          .initial = initial,
          .range = range,
          .group = group,
          .applies = applies};
}

constexpr std::string_view for_telescope = "view.slice=telescope";
constexpr Range turn{0, 2 * pi};
constexpr Range anywhere{-1e10 * parsec, 1e10 * parsec};

// clang-format off
constexpr auto view_rows = std::to_array<Parameter>({
    choice("view.field", "ionised|lit_gas|neutral|density|flux|glow|temperature|he_ii|he_iii|21cm|velocity|ion", "display"),
    {.key = "view.ion", .kind = Kind::choice, .initial = "o_iii",  // in the order of metal_ions
     .words = "c_ii|c_iii|c_iv|c_v|n_i|n_ii|n_iii|n_iv|n_v|o_i|o_ii|o_iii|o_iv|o_v|o_vi|"
              "ne_i|ne_ii|ne_iii|ne_iv|ne_v|ne_vi|s_ii|s_iii|s_iv|s_v|s_vi", .group = "display"},
    choice("view.slice", "equatorial|meridional|surface|telescope", "display"),
    {.key = "view.palette", .kind = Kind::choice, .initial = "eye", .words = "eye|camera|hubble", .group = "display",
     .applies = for_telescope},
    {.key = "view.cutaway", .initial = "0", .range = {0, 1}, .group = "display", .applies = for_telescope},
    {.key = "view.background_stars", .kind = Kind::flag, .initial = "false", .group = "display", .applies = for_telescope},
    angle("view.meridian", "0 deg", turn, "display", "view.slice=meridional"),
    {.key = "view.depth", .initial = "0.5", .range = {0, 1}},
    flag("view.labels", "true"),
    flag("view.caption", "true"),
    flag("view.magnifier", "false", ""),
    flag("view.contours", "true"),
    contour("view.contour_inner", "0.9"),
    contour("view.contour_middle", "0.5"),
    contour("view.contour_outer", "0.1"),
    flag("view.rings", "true"),
    flag("view.stromgren", "false"),
    flag("view.cells", "false"),
    flag("view.loop", "false"),
    choice("view.theme", "dark|projector", "display"),
    choice("view.controls", "full|simple|none"),
    {.key = "view.speed", .initial = "1", .range = {0.01, 100}, .slider = {{0.1, 10}, true}},
    {.key = "view.slow_start", .initial = "1", .range = {1, 5}, .group = "display"},

    {.key = "view.radius", .dimension = Dimension::length, .initial = "auto", .range = {1e-8, 1e12 * parsec},
     .words = "auto", .slider = {.logarithmic = true}},
    {.key = "view.x", .dimension = Dimension::length, .initial = "0 pc", .range = anywhere},
    {.key = "view.y", .dimension = Dimension::length, .initial = "0 pc", .range = anywhere},
    angle("view.yaw", "320 deg", turn),
    angle("view.pitch", "25 deg", {-89 * degree, 89 * degree}),

    choice("view.tool", "probe|cloud|void|star"),
    {.key = "view.star", .kind = Kind::whole, .initial = "1", .range = {1, most_stars}},
    {.key = "view.brush_size", .initial = "0.09", .range = {0.01, 0.5}, .slider = {.logarithmic = true}},
    {.key = "view.brush_contrast", .initial = "100", .range = {1.5, 1000}, .slider = {.logarithmic = true}},
    angle("view.probe", "340 deg", turn),
    {.key = "view.probe_radius", .initial = "0.5", .range = {0, 3}, .words = "front", .slider = {{0, 1}}},

    choice("view.history_plot", "front|map|ledger|bpt"),
    choice("view.profile_plot", "ionised|neutral|density|flux|glow|temperature|he_ii|he_iii|21cm|velocity|spectrum|ion|lines"),
    flag("view.log_radius", "false", ""),
    flag("view.log_value", "false", ""),
    flag("view.extent", "false"),
});
// clang-format on

}  // namespace

Table view_table() { return view_rows; }

}  // namespace ionfront
