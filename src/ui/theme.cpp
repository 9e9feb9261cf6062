#include "theme.hpp"

#include <array>

#include "engine/embedded.hpp"

namespace ionfront {

EmbeddedFiles font_files();

namespace {

constexpr ImU32 hex(ImU32 colour) { return IM_COL32(colour >> 16, colour >> 8 & 255, colour & 255, 255); }

// web/page/style.css has the same colours.
constexpr ThemeColours dark{.background = hex(0x0A0D15),
                            .panel = hex(0x141A26),
                            .field = hex(0x222B3F),
                            .field_hovered = hex(0x303C58),
                            .track = hex(0x323D5C),
                            .grid = hex(0x252E44),
                            .text = hex(0xE9EDF6),
                            .muted = hex(0x9DA7BC),
                            .accent = hex(0xFFB454),
                            .accent_fill = hex(0xFFB454),
                            .on_accent = hex(0x1A1205),
                            .handle = hex(0xFFFFFF),
                            .pinned = hex(0x5EF0B4),
                            .danger = hex(0xFF8F8F)};
constexpr ThemeColours light{.background = hex(0xE9EDF4),
                             .panel = hex(0xFFFFFF),
                             .field = hex(0xE4E9F2),
                             .field_hovered = hex(0xCFD7E6),
                             .track = hex(0xB9C3D6),
                             .grid = hex(0xDDE3EE),
                             .text = hex(0x101624),
                             .muted = hex(0x465068),
                             .accent = hex(0x9C4A00),
                             .accent_fill = hex(0xF5A030),
                             .on_accent = hex(0x1A1205),
                             .handle = hex(0x101624),
                             .pinned = hex(0x00784C),
                             .danger = hex(0xB3261E)};

Theme current;

ImFont* add_font(std::string_view weight, float points, float density) {
  static constexpr std::array<ImWchar, 3> every_glyph{0x20, 0x2FFF, 0};
  constexpr float line_over_em = 1.21F;  // Inter's; ImGui sizes a font by its line
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.RasterizerDensity = density;
  config.OversampleH = current.scale < 2 ? 3 : 1;
  config.PixelSnapH = current.scale >= 2;
  const std::string_view file = font_file(weight);
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(file.data()),
                                                    static_cast<int>(file.size()), px(points * line_over_em),
                                                    &config, every_glyph.data());
}

void style_imgui() {
  ImGuiStyle& style = ImGui::GetStyle();
  style.WindowPadding = px(6, 6);
  style.WindowBorderSize = style.ChildBorderSize = 0;
  style.PopupBorderSize = px(1);
  style.ChildRounding = style.PopupRounding = style.ScrollbarRounding = px(8);
  style.FrameRounding = px(6);
  style.FramePadding = px(8, 6);
  style.ItemSpacing = {0, 0};
  style.ScrollbarSize = px(9);
  const ThemeColours& c = current.colours;
  for (const auto& [slot, colour] : std::initializer_list<std::pair<ImGuiCol, ImU32>>{
           {ImGuiCol_Text, c.text},
           {ImGuiCol_TextDisabled, c.muted},
           {ImGuiCol_PopupBg, c.panel},
           {ImGuiCol_Border, c.track},
           {ImGuiCol_Separator, c.track},
           {ImGuiCol_FrameBg, c.field},
           {ImGuiCol_MenuBarBg, c.panel},
           {ImGuiCol_Header, c.field},
           {ImGuiCol_HeaderHovered, c.field_hovered},
           {ImGuiCol_HeaderActive, c.field_hovered},
           {ImGuiCol_ScrollbarBg, 0},
           {ImGuiCol_ScrollbarGrab, c.track},
           {ImGuiCol_ScrollbarGrabHovered, c.muted},
           {ImGuiCol_ScrollbarGrabActive, c.muted},
           {ImGuiCol_NavHighlight, c.accent},
           {ImGuiCol_TextSelectedBg, faded(c.accent_fill, 0.4F)}}) {
    style.Colors[slot] = ImGui::ColorConvertU32ToFloat4(colour);
  }
}

}  // namespace

const Theme& theme() { return current; }

bool set_theme(bool projector, float scale, bool touch, int largest_side) {
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  const auto fits = [&] { return std::max(atlas.TexWidth, atlas.TexHeight) <= largest_side; };
  const bool rebuild = scale != current.scale || atlas.Fonts.empty() || !fits();
  current.colours = projector ? light : dark;
  current.is_light = projector;
  current.scale = scale;
  current.touch = touch;
  style_imgui();
  if (!rebuild) return false;
  // Letters too large for the texture are drawn from smaller ones.
  float density = 1;
  do {
    atlas.Clear();
    current.body = add_font("regular", 15, density);
    current.small = add_font("regular", 13, density);
    current.bold = add_font("semibold", 15, density);
    current.large = add_font("regular", 17.5F, density);
    atlas.Build();
    density *= 0.7F;
  } while (!fits());
  return true;
}

ImU32 ink(Rgb colour, float alpha) {
  return ImGui::ColorConvertFloat4ToU32({colour.r, colour.g, colour.b, alpha});
}

ImU32 faded(ImU32 colour, float alpha) {
  return (colour & ~IM_COL32_A_MASK) | static_cast<ImU32>(255 * alpha) << IM_COL32_A_SHIFT;
}

std::string_view font_file(std::string_view weight) { return find_file(font_files(), weight); }

}  // namespace ionfront
