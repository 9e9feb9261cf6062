// Buttons, sliders and lists in the project's look. Each has a name, which is its ImGui id and its landmark.
#pragma once

#include <optional>

#include "app/controls/controls.hpp"
#include "paint.hpp"

namespace ionfront {

/// Takes the next `height` pixels of the current panel.
ImRect take_row(float height);
inline void skip(float points) { take_row(px(points)); }

/// The `index`th of `count` equal parts of a row.
ImRect column_of(ImRect row, std::size_t index, std::size_t count);

void paragraph(ImFont* font, ImU32 colour, std::string_view text);

struct Press {
  bool clicked = false;
  bool hovered = false;  // by a mouse; a finger does not hover
  bool held = false;
};

/// Makes a box answer to the pointer and the keyboard, and draws nothing but its focus ring and its tip.
Press pressable(const std::string& name, ImRect box);

enum class Look { plain, filled, chosen, disabled };

bool button(const std::string& name, ImRect box, const std::string& label, Look look = Look::filled);
bool icon_button(const std::string& name, ImRect box, Icon icon, Look look = Look::plain);
bool menu_button(const std::string& name, ImRect box, const std::string& shown, Look look = Look::filled);
bool toggle(const std::string& name, ImRect box, const std::string& label, bool on);

/// Returns whether it is open.
bool fold(const std::string& name, ImRect box, const std::string& label);

/// Takes a row, with a cross at its end, and more for the contents while it is open. Returns whether the cross
/// was pressed.
bool removable_fold(const std::string& name, const std::string& label, const std::function<void()>& contents);

/// These two return the word that was picked in this frame. In a list, a choice with no word is a heading.
std::optional<std::string> segments(const std::string& name, ImRect box, const std::vector<Choice>& choices,
                                    std::string_view chosen);
std::optional<std::string> dropdown(const std::string& name, ImRect box, const std::string& shown,
                                    const std::vector<Choice>& choices, std::string_view chosen,
                                    Look look = Look::filled);

struct Slide {
  std::optional<double> position;  // while it is dragged or tapped
  int nudge = 0;                   // by the arrow keys
};

/// The track is drawn at height `y`; all of `box` answers to the pointer. With no `position` it has no handle.
Slide slider(const std::string& name, ImRect box, float y, std::optional<double> position);

/// A rounded panel whose contents scroll. `contents` lays itself out with take_row.
void panel(const std::string& name, ImRect box, const std::function<void()>& contents);

}  // namespace ionfront
