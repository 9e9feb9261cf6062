// One parameter as a widget.
#include <cstdio>

#include "ui.hpp"

namespace ionfront {
namespace {

void set(Ui& ui, const std::string& key, const std::optional<std::string>& word) {
  if (!word) return;
  ui.controller.attempt([&] {
    if (key == "view.slice") return ui.controller.show_slice(*word);
    ui.controller.warn(set_control(ui.experiment, key, *word));
  });
}

void edit_in_place(Ui& ui, const Control& control, ImRect box) {
  const ImVec2 cursor = ImGui::GetCursorScreenPos();
  ImGui::SetCursorScreenPos({box.Min.x, box.Max.y - ImGui::GetFrameHeight()});
  ImGui::SetNextItemWidth(box.GetWidth());
  if (!ImGui::IsAnyItemActive()) ImGui::SetKeyboardFocusHere();
  ImGui::InputText("##typed", ui.typed.data(), ui.typed.size(), ImGuiInputTextFlags_AutoSelectAll);
  if (ImGui::IsItemDeactivated()) {
    if (ui.typed.data() != control.typed)
      ui.controller.attempt(
          [&] { ui.controller.warn(type_into_control(ui.experiment, control.key, ui.typed.data())); });
    ui.editing.clear();
  }
  ImGui::SetCursorScreenPos(cursor);
}

/// At the right of `row`, or filling it if `from_left`. Returns the width that it takes.
float draw_value(Ui& ui, const Control& control, ImRect row, float y, bool from_left = false) {
  const float width =
      std::min(text_size(theme().body, control.shown).x, (from_left ? 1 : 0.7F) * row.GetWidth());
  if (ui.editing == control.key) {
    edit_in_place(ui, control, {row.Max.x - px(140), row.Min.y, row.Max.x, row.Max.y});
    return px(140);
  }
  if (!from_left) row.Min.x = row.Max.x - std::max(width + px(8), px(56));
  const Press press = pressable("value:" + control.key, row);
  if (press.clicked && !ui.in_page) {
    ui.editing = control.key;
    std::snprintf(ui.typed.data(), ui.typed.size(), "%s", control.typed.c_str());
  }
  if (press.hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
  const ImRect box =
      paint_text(theme().body, {from_left ? row.Min.x : row.Max.x, y}, from_left ? anchor::left : anchor::right,
                 colours().accent, fitted(theme().body, control.shown, width + 1));
  paint_dashed({box.GetBL(), box.GetBR()}, faded(colours().accent, press.hovered ? 1 : 0.45F), 1, px(2));
  return width;
}

void paint_name(const Control& control, ImVec2 place, float room) {
  ImFont* font = text_size(theme().bold, control.label).x <= room ? theme().bold : theme().small;
  paint_text(font, place, anchor::left, colours().text, fitted(font, control.label, room));
}

void draw_track(Ui& ui, const Control& control, ImRect track, float y) {
  const Slide slide = slider("slider:" + control.key, track, y,
                             control.has_handle ? std::optional(control.position) : std::nullopt);
  if (slide.position) {
    ui.hold_gesture();
    ui.controller.attempt([&] { slide_control(ui.experiment, control.key, *slide.position); });
  }
  if (slide.nudge != 0) ui.controller.attempt([&] { nudge_control(ui.experiment, control.key, slide.nudge); });
}

void draw_number(Ui& ui, const Control& control) {
  const bool touch = theme().touch;
  const ImRect head = take_row(px(touch ? 44 : 38));
  const float y = head.Max.y - px(12);
  paint_name(control, {head.Min.x, y}, head.GetWidth() - draw_value(ui, control, head, y) - px(8));
  if (control.kind == Kind::label) return;

  // A finger's target reaches down over the caption.
  ImRect track = take_row(px(28));
  const float track_y = track.Min.y + px(14);
  if (touch) track.Max.y = track.Min.y + px(44);
  if (control.can_reset) track.Max.x -= px(50);  // even with no button, so that the track keeps its length
  if (!control.reset_word.empty()) {
    const ImRect box = box_at({head.Max.x, track.Min.y}, {px(44), track.GetHeight()}, anchor::top_right);
    if (icon_button("reset:" + control.key, box, Icon::close)) set(ui, control.key, control.reset_word);
  }
  draw_track(ui, control, track, track_y);
  if (touch && control.can_reset) skip(10);
}

void draw_number_in_one_row(Ui& ui, const Control& control) {
  const ImRect row = take_row(px(56));
  const ImRect words{row.Min + px(0, 4), {row.Min.x + ImFloor(0.35F * row.GetWidth()), row.Max.y - px(4)}};
  paint_name(control, words.Min + px(0, 14), words.GetWidth());
  const float value_width = draw_value(ui, control, words, words.Min.y + px(35), true);
  const ImRect track{words.Max.x + px(6), words.Min.y, row.Max.x, words.Max.y};
  draw_track(ui, control, track, track.Min.y + px(15));
  // A long caption starts sooner, in the room that the value leaves.
  const float end = track.Max.x + px(8);
  const std::string caption = fitted(theme().small, control.caption, end - words.Min.x - value_width - px(10));
  const float start = std::min(track.Min.x, end - text_size(theme().small, caption).x);
  paint_text(theme().small, {start, track.Min.y + px(38)}, anchor::left, colours().muted, caption);
}

bool fits_in_one_row(const Control& control, float width) {
  const float each = width / static_cast<float>(control.choices.size()) - px(12);
  return std::all_of(control.choices.begin(), control.choices.end(),
                     [&](const Choice& choice) { return text_size(theme().small, choice.label).x <= each; });
}

}  // namespace

void draw_segments(Ui& ui, std::string_view key, ImRect box, const std::string& prefix) {
  const Control control = ui.control(key);
  set(ui, control.key, segments(prefix + control.key, box, control.choices, control.value));
}

void draw_dropdown(Ui& ui, std::string_view key, ImRect box, const std::string& prefix) {
  const Control control = ui.control(key);
  set(ui, control.key, dropdown(prefix + control.key, box, control.shown, control.choices, control.value));
}

void draw_control(Ui& ui, std::string_view key, bool in_one_row) {
  const Control control = ui.control(key);
  if (in_one_row && (control.kind == Kind::quantity || control.kind == Kind::whole))
    return draw_number_in_one_row(ui, control);
  if (control.kind == Kind::flag) {
    skip(4);
    const bool on = control.value == "true";
    if (toggle(control.key, take_row(target_height()), control.label, on))
      set(ui, control.key, on ? "false" : "true");
  } else if (control.kind == Kind::choice) {
    skip(16);
    paragraph(theme().bold, colours().text, control.label);
    skip(6);
    const ImRect row = take_row(target_height());
    (fits_in_one_row(control, row.GetWidth()) ? draw_segments : draw_dropdown)(ui, key, row, "");
    skip(6);
  } else {
    draw_number(ui, control);
  }
  paragraph(theme().small, colours().muted, control.caption);
}

}  // namespace ionfront
