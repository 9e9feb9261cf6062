#include "task.hpp"

#include <nlohmann/json.hpp>

#include "scenario/scenario_json.hpp"

namespace ionfront {
namespace {

Standing standing_of_number(const Task& task, double number) {
  const double rounding = 1e-9 * std::abs(number);
  if (number >= task.accepted.min - rounding && number <= task.accepted.max + rounding) return Standing::done;
  const double progress = (number - task.initial) / (task.target - task.initial);
  if (progress == 0) return Standing::open;
  return progress < 0 ? Standing::wrong_way : progress < 1 ? Standing::not_far_enough : Standing::too_far;
}

Standing standing_of_drawing(const LessonStep& step, const Experiment& experiment) {
  const Scenario& start = step.start.document.scenario;
  const Scenario& now = experiment.scenario();
  const auto [lost, drawn] =
      std::mismatch(start.features.begin(), start.features.end(), now.features.begin(), now.features.end());
  if (now.values != start.values || now.stars != start.stars || lost != start.features.end())
    return Standing::other_change;

  const std::string& tool = step.start.view["view.tool"].text;
  for (auto shape = drawn; shape != now.features.end(); ++shape) {
    // The keyboard's way to draw is to add a cloud.
    if (shape->type->name != "stroke" && shape->type->name != "cloud") return Standing::other_change;
    if ((shape->values.number("contrast") > 1) != (tool == "cloud")) return Standing::wrong_shape;
  }
  if (drawn != now.features.end()) return Standing::done;
  return experiment.view().is("view.tool", tool) ? Standing::open : Standing::wrong_tool;
}

}  // namespace

Standing task_standing(const LessonStep& step, const Experiment& experiment) {
  const Task& task = step.task;
  if (task.key == "draw") return standing_of_drawing(step, experiment);
  const Scenario& start = step.start.document.scenario;
  const Scenario& now = experiment.scenario();
  if (task.key == "time")
    return now == start ? standing_of_number(task, experiment.time()) : Standing::other_change;
  if (now == start) return Standing::open;

  if (now.stars.size() != start.stars.size()) return Standing::other_change;
  Scenario fair = start;
  Record& changed = task.record_in(fair);
  changed.set(task.name(), task.record_in(now)[task.name()].text);
  // A named star loses its name when one of its numbers is changed.
  if (now.values.is("source.star", "custom")) fair.values.set("source.star", "custom");
  if (now.values != fair.values || now.features != start.features || now.stars != fair.stars)
    return Standing::other_change;
  if (changed.is(task.name(), task.value)) return Standing::done;
  return changed.parameter(task.name()).is_numeric() ? standing_of_number(task, changed.number(task.name()))
                                                     : Standing::open;
}

double task_number(const Task& task, const Experiment& experiment) {
  return task.key == "time" ? experiment.time() : task.record_in(experiment.scenario()).number(task.name());
}

void perform_task(const Task& task, Experiment& experiment) {
  if (task.key == "time") {
    experiment.seek(task.target);
  } else if (task.key == "draw") {
    const std::vector<FeatureSpec> shapes = read_features(parse_json("[" + task.value + "]", task.key));
    experiment.edit([&](Scenario& scenario) { scenario.features.push_back(shapes[0]); });
  } else {
    experiment.set(task.key, task.value);
  }
}

}  // namespace ionfront
