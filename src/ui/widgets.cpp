#include "widgets.hpp"

#include "landmarks.hpp"
#include "tooltips.hpp"

namespace ionfront {
namespace {

ImVec2 dragged() { return ImGui::GetIO().MousePos - ImGui::GetIO().MouseClickedPos[0]; }

// A finger's drag belongs to a slider or to scrolling, whichever way it first goes.
ImGuiID sliding = 0;
ImGuiID scrolling = 0;

// From the pointer to the middle of the handle that it has taken hold of.
std::optional<float> grip;

void scroll_by_finger() {
  ImGuiWindow& window = *ImGui::GetCurrentWindow();
  const ImGuiIO& io = ImGui::GetIO();
  if (!io.MouseDown[0]) scrolling = 0;
  if (!io.MouseDown[0] || !by_finger() || sliding != 0 || window.ScrollMax.y <= 0) return;
  const bool vertical = std::abs(dragged().y) > std::max(px(8), std::abs(dragged().x));
  if (scrolling == 0 && vertical && window.Rect().Contains(io.MouseClickedPos[0]) &&
      ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)) {
    scrolling = window.ID;
    ImGui::ClearActiveID();
  }
  if (scrolling == window.ID) ImGui::SetScrollY(std::max(window.Scroll.y - io.MouseDelta.y, 0.0F));
}

/// Draws a button's face, and returns the colour for what goes on it.
ImU32 paint_face(ImRect box, Look look, const Press& press) {
  const ThemeColours& c = colours();
  const bool lit = look != Look::disabled && (press.hovered || press.held);
  if (look != Look::plain || lit) {
    canvas().AddRectFilled(box.Min, box.Max,
                           look == Look::chosen ? c.accent_fill
                           : lit                ? c.field_hovered
                                                : c.field,
                           px(7));
  }
  return look == Look::chosen ? c.on_accent : look == Look::disabled ? faded(c.muted, 0.5F) : c.text;
}

void paint_row_label(ImRect box, float indent, float reserved, ImFont* font, ImU32 colour,
                     const std::string& label) {
  paint_text(font, {box.Min.x + indent, box.GetCenter().y}, anchor::left, colour,
             fitted(font, label, box.GetWidth() - indent - reserved));
}

}  // namespace

ImRect take_row(float height) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size{ImGui::GetCurrentWindow()->WorkRect.Max.x - corner.x, height};
  ImGui::ItemSize(size);
  return {corner, corner + size};
}

ImRect column_of(ImRect row, std::size_t index, std::size_t count) {
  const float gap = px(5);
  const float pitch = (row.GetWidth() + gap) / static_cast<float>(count);
  const float left = row.Min.x + pitch * static_cast<float>(index);
  return {ImFloor(left), row.Min.y, ImFloor(left + pitch - gap), row.Max.y};
}

void paragraph(ImFont* font, ImU32 colour, std::string_view text) {
  const float width = take_row(0).GetWidth();
  paint_text(font, take_row(text_size(font, text, width).y).Min, anchor::top_left, colour, text, width);
}

Press pressable(const std::string& name, ImRect box) {
  Press press;
  const ImGuiID id = ImGui::GetID(name.c_str());
  if (!ImGui::ItemAdd(box, id, nullptr, ImGuiItemFlags_Inputable)) return press;
  mark(name, box);
  press.clicked = ImGui::ButtonBehavior(box, id, &press.hovered, &press.held);
  press.hovered = press.hovered && !by_finger();
  if (offer_control_tip(name, press.hovered, press.held)) press.clicked = false;
  if (press.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  ImGui::RenderNavHighlight(box, id);
  return press;
}

bool button(const std::string& name, ImRect box, const std::string& label, Look look) {
  const Press press = pressable(name, box);
  ImFont* font = text_size(theme().body, label).x + px(12) <= box.GetWidth() ? theme().body : theme().small;
  paint_text(font, box.GetCenter(), anchor::centre, paint_face(box, look, press),
             fitted(font, label, box.GetWidth() - px(2)));
  return press.clicked && look != Look::disabled;
}

bool icon_button(const std::string& name, ImRect box, Icon icon, Look look) {
  const Press press = pressable(name, box);
  paint_icon(icon, box.GetCenter(), paint_face(box, look, press));
  return press.clicked && look != Look::disabled;
}

bool toggle(const std::string& name, ImRect box, const std::string& label, bool on) {
  const Press press = pressable(name, box);
  paint_row_label(box, 0, px(42), theme().body, colours().text, label);
  const ImRect pill = box_at({box.Max.x, box.GetCenter().y}, px(36, 20), anchor::right);
  canvas().AddRectFilled(pill.Min, pill.Max, on ? colours().accent_fill : colours().track, px(10));
  const ImVec2 knob{on ? pill.Max.x - px(10) : pill.Min.x + px(10), pill.GetCenter().y};
  canvas().AddCircleFilled(knob, px(7), on ? colours().on_accent : colours().handle);
  return press.clicked;
}

bool fold(const std::string& name, ImRect box, const std::string& label) {
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID id = ImGui::GetID(name.c_str());
  const Press press = pressable(name, box);
  if (press.clicked) storage.SetBool(id, !storage.GetBool(id));
  const bool open = storage.GetBool(id);
  const ImU32 colour = press.hovered ? colours().accent : colours().text;
  paint_icon(open ? Icon::open_fold : Icon::closed_fold, {box.Min.x + px(5), box.GetCenter().y}, colour);
  paint_row_label(box, px(20), 0, open ? theme().bold : theme().body, colour, label);
  return open;
}

bool removable_fold(const std::string& name, const std::string& label, const std::function<void()>& contents) {
  const ImRect row = take_row(target_height());
  const ImRect cross = box_at(row.Max, {row.GetHeight(), row.GetHeight()}, anchor::bottom_right);
  if (fold(name, {row.Min + px(8, 0), cross.GetBL()}, label)) {
    contents();
    skip(10);
  }
  return icon_button("remove:" + name, cross, Icon::close);
}

std::optional<std::string> segments(const std::string& name, ImRect box, const std::vector<Choice>& choices,
                                    std::string_view chosen) {
  std::optional<std::string> picked;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    const auto& [word, label] = choices[i];
    const std::string item = std::string(name).append("=").append(word);
    if (button(item, column_of(box, i, choices.size()), label, word == chosen ? Look::chosen : Look::filled))
      picked = word;
  }
  return picked;
}

bool menu_button(const std::string& name, ImRect box, const std::string& shown, Look look) {
  const Press press = pressable(name, box);
  const ImU32 colour = paint_face(box, look, press);
  const bool heading = look == Look::plain;
  const float indent = px(heading ? 6 : 12);
  ImFont* font = heading ? theme().bold : theme().body;
  if (text_size(font, shown).x > box.GetWidth() - indent - px(24)) font = theme().small;
  paint_row_label(box, indent, px(24), font, colour, shown);
  paint_icon(Icon::open_fold, {box.Max.x - px(14), box.GetCenter().y}, colour);
  return press.clicked;
}

std::optional<std::string> dropdown(const std::string& name, ImRect box, const std::string& shown,
                                    const std::vector<Choice>& choices, std::string_view chosen, Look look) {
  if (menu_button(name, box, shown, look)) ImGui::OpenPopup(name.c_str());
  if (!ImGui::IsPopupOpen(name.c_str())) return std::nullopt;

  const ImVec2 room = ImGui::GetIO().DisplaySize - px(8, 8);
  ImVec2 size{box.GetWidth(), target_height() * static_cast<float>(choices.size()) + px(12)};
  for (const Choice& choice : choices)
    size.x = std::max(size.x, text_size(theme().body, choice.label).x + px(46));
  size = ImMin(size, room - px(8, 8));
  ImGui::SetNextWindowPos(ImMin({box.Min.x, box.Max.y + px(4)}, room - size));
  ImGui::SetNextWindowSize(size);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(6, 6));
  const bool open = ImGui::BeginPopup(name.c_str(), ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (!open) return std::nullopt;
  landmarks()["list"] = ImGui::GetCurrentWindow()->Rect();
  std::optional<std::string> picked;
  for (const auto& [word, label] : choices) {
    const ImRect row = take_row(target_height());
    if (word.empty()) {
      paint_row_label(row, px(4), 0, theme().bold, colours().muted, label);
      continue;
    }
    const Press item = pressable(std::string(name).append("=").append(word), row);
    paint_face(row, Look::plain, item);
    paint_row_label(row, px(10), 0, theme().body, word == chosen ? colours().accent : colours().text, label);
    if (item.clicked) picked = word;
  }
  scroll_by_finger();
  if (picked) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return picked;
}

Slide slider(const std::string& name, ImRect box, float y, std::optional<double> position) {
  const ImGuiID id = ImGui::GetID(name.c_str());
  const Press press = pressable(name, box);
  const float radius = px(theme().touch ? 11 : 9);
  const float left = box.Min.x + radius;
  const float width = std::max(box.GetWidth() - 2 * radius, 1.0F);
  const ImGuiIO& io = ImGui::GetIO();

  Slide slide;
  const auto handle_at = [&] { return ImVec2(left + width * static_cast<float>(position.value_or(0)), y); };
  if (press.held && ImGui::IsItemActivated()) {
    const float gap = handle_at().x - io.MousePos.x;
    grip = position && std::abs(gap) <= radius + px(4) ? std::optional(gap) : std::nullopt;
  }
  // Taking hold of a handle changes nothing until it is moved.
  const bool moved =
      by_finger() ? std::abs(dragged().x) > std::max(px(4), std::abs(dragged().y)) : !grip || dragged().x != 0;
  if (press.held && io.MouseDown[0] && moved) sliding = id;
  if ((sliding == id || (press.clicked && io.MouseReleased[0] && !grip)) && ImGui::IsMousePosValid()) {
    const float along = io.MousePos.x + grip.value_or(0) - left;
    slide.position = position = along < 1.5F ? 0 : along > width - 1.5F ? 1 : along / width;
  }
  if (!io.MouseDown[0] && (sliding == id || !io.MouseReleased[0])) sliding = 0;
  if (ImGui::IsItemFocused() && io.NavVisible) {
    for (const auto& [key, direction] :
         {std::pair(ImGuiKey_LeftArrow, -1), std::pair(ImGuiKey_RightArrow, 1)}) {
      ImGui::SetKeyOwner(key, id);
      if (ImGui::IsKeyPressed(key)) slide.nudge = direction;
    }
  }

  const ImVec2 handle = handle_at();
  const float half = px(3);
  canvas().AddRectFilled({box.Min.x, y - half}, {box.Max.x, y + half}, colours().track, half);
  if (!position) return slide;
  canvas().AddRectFilled({box.Min.x, y - half}, {handle.x, y + half}, colours().accent_fill, half);
  if (press.hovered || sliding == id)
    canvas().AddCircleFilled(handle, radius + px(4), faded(colours().accent_fill, 0.3F));
  canvas().AddCircleFilled(handle, radius, colours().handle);
  mark(name + ":handle", box_at(handle, {2 * radius, 2 * radius}, anchor::centre));
  return slide;
}

void panel(const std::string& name, ImRect box, const std::function<void()>& contents) {
  if (box.GetWidth() < px(60) || box.GetHeight() < px(30)) return;
  canvas().AddRectFilled(box.Min, box.Max, colours().panel, px(10));
  ImGui::SetCursorScreenPos(box.Min);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, px(17, 6));
  const bool visible = ImGui::BeginChild(name.c_str(), box.GetSize(), ImGuiChildFlags_AlwaysUseWindowPadding,
                                         ImGuiWindowFlags_NavFlattened);
  ImGui::PopStyleVar();
  if (visible) {
    landmarks()[name] = box;
    if (ImGui::GetScrollMaxY() > 0) landmarks()[name + ":scrolls"] = box;
    contents();
    scroll_by_finger();
  }
  ImGui::EndChild();
}

}  // namespace ionfront
