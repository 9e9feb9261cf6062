// Colours, fonts and sizes. The interface is laid out in the frame's own pixels, so it is sharp at any ratio.
#pragma once

#include <imgui.h>
#include <imgui_internal.h>

#include <string_view>

#include "render/colour_maps.hpp"

namespace ionfront {

struct ThemeColours {
  ImU32 background, panel, field, field_hovered, track, grid;
  ImU32 text, muted, accent, accent_fill, on_accent, handle, pinned, danger;
};

struct Theme {
  ThemeColours colours{};
  bool is_light = false;
  float scale = 0;     // pixels in a point
  bool touch = false;  // whether targets must suit a finger
  ImFont* small = nullptr;
  ImFont* body = nullptr;
  ImFont* bold = nullptr;
  ImFont* large = nullptr;
};

const Theme& theme();
inline const ThemeColours& colours() { return theme().colours; }

/// Call between frames. Returns whether the fonts were rebuilt, and so must be uploaded again. Their
/// texture has at most `largest_side` pixels a side.
bool set_theme(bool projector, float scale, bool touch, int largest_side);

/// Points to whole pixels.
inline float px(float points) { return ImFloor(points * theme().scale + 0.5F); }
inline ImVec2 px(float x, float y) { return {px(x), px(y)}; }

/// The height of a button or a row that can be pressed.
inline float target_height() { return px(theme().touch ? 44 : 36); }

ImU32 ink(Rgb colour, float alpha = 1);
ImU32 faded(ImU32 colour, float alpha);

/// "regular" or "semibold": Inter, cut down to the glyphs in use.
std::string_view font_file(std::string_view weight);

}  // namespace ionfront
