// The guided lessons, from lessons/. Their words are in the catalogue. See docs/architecture.md.
#pragma once

#include "scenario/saved_state.hpp"

namespace ionfront {

/// What the student is asked to do: bring `key` to between `from` and `to`, as `value` would.
struct Task {
  std::string key;  // a parameter's, "time", or "draw", whose value is a feature as JSON
  std::string value;
  std::string from;
  std::string to;
};

struct LessonStep {
  std::string text_key;  // followed by .ask, .try, .explain, and .1, .2 … for the choices
  SavedState start;
  Task task;
  std::string measure;
  bool as_ratio = false;       // whether the outcome is the measure over what it was at the start
  std::vector<Range> choices;  // the outcome that each predicts
  std::size_t answer = 0;
};

struct Lesson {
  std::string name;  // "lesson.<name>" in the catalogue is its title
  std::vector<LessonStep> steps;
};

const std::vector<std::string>& lesson_names();

/// Throws InputError for an unknown name.
Lesson lesson(std::string_view name);

}  // namespace ionfront
