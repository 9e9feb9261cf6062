// All that a link or a reload brings back.
#pragma once

#include <optional>

#include "scenario.hpp"

namespace ionfront {

/// A scenario, and the preset that it grew from, if any.
struct Document {
  std::string preset;
  Scenario scenario;

  bool differs_from_preset() const;

  bool operator==(const Document&) const = default;
};

struct SavedState {
  Document document;
  Record view{view_table()};
  double time = 0;  // s
  bool playing = true;
  std::optional<Document> pinned;

  bool operator==(const SavedState&) const = default;
};

/// A preset, about to play from the start. Throws InputError for an unknown name.
SavedState preset_state(const std::string& name);

/// Compact JSON that holds only what differs from the preset and the default view.
std::string write_state(const SavedState& state);

/// Throws InputError, naming `label`.
SavedState read_state(std::string_view json, std::string_view label);

}  // namespace ionfront
