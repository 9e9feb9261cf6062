// The headless engine, for the npm package.
#include "engine/simulation.hpp"
#include "expose.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/memory_need.hpp"
#include "scenario/presets.hpp"
#include "scenario/result.hpp"
#include "scenario/scenario_json.hpp"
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
  std::vector<double> times;
  for (const Json& given : options.at("at")) {
    const Value time = parse_value(moment_row(), value_text(given), "at");
    add_doubt(doubts, "at", time);
    check_steps(settings, times.emplace_back(time.number), "at");
  }
  if (times.empty()) times.push_back(settings.end_time);

  try {
    Json result = result_json(scenario, settings, doubts);
    Simulation simulation(settings);
    for (const double time : times)
      result["snapshots"].push_back(snapshot_json(simulation.run_to(time), azimuth));
    return result;
  } catch (const std::bad_alloc&) {
    const MemoryNeed need = memory_need(settings, times.size(), json_number_bytes, "at");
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
