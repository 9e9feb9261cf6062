// What a thing is for, shown when a mouse rests on it, or a finger holds a control or taps a read-out.
#pragma once

#include "paint.hpp"

namespace ionfront {

/// Call on every frame on which the pointer is on `name`. Returns whether it has rested there long enough.
bool pointer_has_rested(const std::string& name);

/// For a widget, by its name. Returns whether a finger has asked for it, and so is not pressing.
bool offer_control_tip(const std::string& name, bool hovered, bool held);

/// For something that is only read. It is marked as `name`.
void offer_tip(const std::string& name, ImRect box, std::string_view words);

/// Call before each frame is drawn.
void begin_tips();

/// Whether more frames are needed for a tip to come, and whether one has just become due.
bool tip_is_coming();
bool tip_is_due();

}  // namespace ionfront
