// Where each named part of the interface was drawn in the last frame. The page puts its text boxes by these,
// and tests aim real input at them.
#pragma once

#include <map>
#include <string>

#include "theme.hpp"

namespace ionfront {

inline std::map<std::string, ImRect>& landmarks() {
  static std::map<std::string, ImRect> places;
  return places;
}

/// Only what can be seen is recorded.
inline void mark(const std::string& name, ImRect box) {
  if (ImGui::GetCurrentWindow()->ClipRect.Contains(box.GetCenter())) landmarks()[name] = box;
}

/// For what is only read. A finger gets a box that it can hit.
inline ImRect mark_readable(const std::string& name, ImRect box) {
  if (theme().touch) box.Expand(ImMax(px(45, 45) - box.GetSize(), {0, 0}) / 2);
  mark(name, box);
  return box;
}

}  // namespace ionfront
