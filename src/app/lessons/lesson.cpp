#include "lesson.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "engine/embedded.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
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

Task read_task(const Json& json, const SavedState& start) {
  Task task{value_text(json.at("key")), value_text(json.at("value"))};
  if (!json.contains("from")) return task;
  const Record& values = task.record_in(start.document.scenario);
  const bool timed = task.key == "time";
  const auto number = [&](const char* name) {
    const std::string given = value_text(json.at(name));
    return timed ? parse_time(given, name) : parse_value(values.parameter(task.name()), given, name).number;
  };
  task.initial = timed ? start.time : values.number(task.name());
  task.target = number("value");
  task.accepted = {number("from"), number("to")};
  return task;
}

LessonStep read_step(const Json& lesson, const Json& json, const std::string& text_prefix) {
  LessonStep step{text_prefix + value_text(json.at("name"))};
  // The view is the default one and not the preset's, which may change without the lesson's words.
  SavedState& start = step.start;
  start.document.preset = value_text((json.contains("preset") ? json : lesson).at("preset"));
  start.document.scenario = preset(start.document.preset);
  start.view.set("view.field", "lit_gas");
  if (!json.contains("preset")) apply_settings(lesson, start);
  apply_settings(json, start);
  start.time = parse_time(value_text(json.at("time")), "time");
  start.playing = false;
  if (json.value("pin", false)) start.pinned = start.document;

  step.task = read_task(json.at("task"), start);
  if (json.contains("ray")) step.ray = parse_azimuth(value_text(json["ray"]), "ray");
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
