// The headless engine, for the npm package.
#include <emscripten/heap.h>

#include "expose.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/moments.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/square/any_run.hpp"
#include "text/strings.hpp"

namespace ionfront::web {
namespace {

Json run(Text name_or_json, Text options_json) {
  Scenario scenario =
      trim(name_or_json).starts_with('{') ? read_scenario(name_or_json, "scenario") : preset(name_or_json);
  const Json options = parse_json(options_json, "options");
  for (const auto& [key, value] : options.at("set").items()) set_value(scenario, key, value_text(value));
  const Settings settings = resolve(scenario);
  const double azimuth = parse_azimuth(value_text(options.at("ray")), "ray");
  Notes doubts = input_warnings(scenario);
  std::vector<Value> moments;
  for (const Json& given : options.at("at")) moments.push_back(parse_moment(settings, value_text(given), "at"));
  const bool slice = parse_value({.kind = Kind::flag}, value_text(options.at("slice")), "slice").text == "true";
  const Report report = checked_report(settings, moments, azimuth, slice, "", doubts);

  const MemoryNeed need = memory_need(settings, report, json_number_bytes, "at");
  if (const auto room = static_cast<double>(emscripten_get_heap_max()); need.least > room) {
    throw std::runtime_error(text("error.memory.foreseen", {{"size", memory_text(room)}}) + " " +
                             memory_advice(settings, need));
  }
  try {
    Json result = result_json(scenario, settings, doubts);
    const auto take = [&](std::size_t place, AnySolution solution) {
      add_snapshot(result, place, solution, report);
    };
    if (const auto history = run_through(settings, report.times, take)) add_history(result, *history);
    return result;
  } catch (const std::bad_alloc&) {
    throw std::runtime_error(text("error.memory.run") + " " + memory_advice(settings, need));
  }
}

}  // namespace

EMSCRIPTEN_BINDINGS(engine) {
  expose("run", [](Text scenario, Text options) { return run(scenario, options); });
  expose("presets", [] { return Json(preset_names()); });
  expose("preset", [](Text name) { return scenario_json(preset(name)); });
}

}  // namespace ionfront::web
