#include "lesson.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/embedded.hpp"
#include "text/strings.hpp"

namespace ionfront {

EmbeddedFiles lesson_files();

namespace {

void apply_settings(const Json& owner, SavedState& state) {
  if (!owner.contains("set")) return;
  for (const auto& [key, value] : owner["set"].items()) {
    if (key.starts_with("view.")) {
      state.view.set(key, value_text(value));
    } else {
      set_value(state.document.scenario, key, value_text(value));
    }
  }
}

LessonStep read_step(const Json& lesson, const Json& json, const std::string& text_prefix) {
  LessonStep step{text_prefix + value_text(json.at("name"))};
  SavedState& start = step.start = preset_state(value_text(json.value("preset", lesson.at("preset"))));
  if (!json.contains("preset")) apply_settings(lesson, start);
  apply_settings(json, start);
  start.time = parse_time(value_text(json.at("time")), "time");
  start.playing = false;
  if (json.value("pin", false)) start.pinned = start.document;

  const Json& task = json.at("task");
  const Json& value = task.at("value");
  step.task = {value_text(task.at("key")), value_text(value), value_text(task.value("from", value)),
               value_text(task.value("to", value))};
  step.as_ratio = json.contains("ratio");
  step.measure = value_text(json.at(step.as_ratio ? "ratio" : "measure"));
  for (const Json& choice : json.at("choices"))
    step.choices.push_back({choice.at(0).get<double>(), choice.at(1).get<double>()});
  step.answer = json.at("answer").get<std::size_t>() - 1;
  return step;
}

}  // namespace

const std::vector<std::string>& lesson_names() {
  static const std::vector<std::string> names = split(trim(find_file(lesson_files(), "menu")), '\n');
  return names;
}

Lesson lesson(std::string_view name) {
  if (std::find(lesson_names().begin(), lesson_names().end(), name) == lesson_names().end()) {
    throw InputError("error.lesson", {{"value", quote(name)}, {"known", join(lesson_names(), ", ")}});
  }
  const Json json = parse_json(find_file(lesson_files(), name), name);
  Lesson read{std::string(name), {}};
  for (const Json& step : json.at("steps"))
    read.steps.push_back(read_step(json, step, "lesson." + read.name + "."));
  return read;
}

}  // namespace ionfront
