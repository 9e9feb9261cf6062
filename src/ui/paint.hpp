// Text and shapes on the current window's draw list. Text never passes through a format string.
#pragma once

#include <string>
#include <vector>

#include "app/charts/readouts.hpp"
#include "theme.hpp"

namespace ionfront {

inline ImDrawList& canvas() { return *ImGui::GetWindowDrawList(); }

inline bool by_finger() { return ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen; }

/// Which point of a box is put at the given place.
namespace anchor {
inline constexpr ImVec2 top_left{0, 0}, top{0.5F, 0}, top_right{1, 0};
inline constexpr ImVec2 left{0, 0.5F}, centre{0.5F, 0.5F}, right{1, 0.5F};
inline constexpr ImVec2 bottom_left{0, 1}, bottom{0.5F, 1}, bottom_right{1, 1};
}  // namespace anchor

ImRect box_at(ImVec2 place, ImVec2 size, ImVec2 anchor);

ImVec2 text_size(ImFont* font, std::string_view text, float wrap_width = 0);
ImRect paint_text(ImFont* font, ImVec2 place, ImVec2 anchor, ImU32 colour, std::string_view text,
                  float wrap_width = 0);

/// Ends with "…" if it would be wider than `width`.
std::string fitted(ImFont* font, std::string text, float width);

// On the picture, which is dark in either theme.
inline constexpr ImU32 stage_ink = IM_COL32(240, 243, 250, 255), stage_muted = IM_COL32(205, 213, 230, 255);
inline constexpr ImU32 stage_backing = IM_COL32(10, 13, 21, 170), stage_accent = IM_COL32(255, 180, 84, 255);

/// A label that reads on any part of the picture.
ImRect paint_tag(ImVec2 place, ImVec2 anchor, ImU32 colour, std::string_view text);

void paint_dashed(const std::vector<ImVec2>& points, ImU32 colour, float width, float dash);

/// Labels and values, and then a note, beside the pointer and above everything else.
void paint_hover_card(const std::vector<Readout>& rows, std::string_view note = "");

enum class Icon {
  play,
  pause,
  restart,
  step,
  step_back,
  plus,
  minus,
  undo,
  redo,
  close,
  closed_fold,
  open_fold,
  telescope
};
void paint_icon(Icon icon, ImVec2 centre, ImU32 colour);

}  // namespace ionfront
