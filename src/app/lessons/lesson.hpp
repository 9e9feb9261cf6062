// The guided lessons, from lessons/. Their words are in the catalogue. See docs/lessons.md.
#pragma once

#include "scenario/saved_state.hpp"

namespace ionfront {

/// What the pupil is asked to do: bring `key` into the accepted range, as `value` would.
struct Task {
  std::string key;  // a parameter's, "time", or "draw", whose value is a feature as JSON
  std::string value;
  // In cgs units, for a task on the time or a number.
  double initial = 0;
  double target = 0;
  Range accepted;

  // Where a scenario keeps the parameter, and its name there.
  bool is_of_star() const { return key.starts_with("stars."); }
  std::string name() const { return is_of_star() ? key.substr(key.rfind('.') + 1) : key; }
  auto& record_in(auto& scenario) const {
    return is_of_star() ? scenario.stars.at(std::stoul(key.substr(key.find('.') + 1))) : scenario.values;
  }
};

struct LessonStep {
  std::string text_key;  // followed by .ask, .try, .explain, and .1, .tempting.1 … for the choices
  SavedState start;
  Task task;
  std::string measure;
  double ray = 0;              // the direction of the measures that are taken along one ray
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
