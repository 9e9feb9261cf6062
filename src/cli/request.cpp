#include "commands.hpp"
#include "io/csv.hpp"
#include "io/native/files.hpp"
#include "messages.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/presets.hpp"
#include "scenario/value_list.hpp"
#include "scenario/warnings.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {

std::pair<std::string, std::string> split_assignment(const std::string& assignment, std::string_view flag) {
  const auto equals = assignment.find('=');
  if (equals == std::string::npos) {
    throw InputError("error.assignment", {{"key", std::string(flag)}, {"value", quote(assignment)}});
  }
  return {std::string(trim(assignment.substr(0, equals))), assignment.substr(equals + 1)};
}

Scenario requested_scenario(const Request& request) {
  Scenario scenario = open_scenario(request.scenario);
  for (const std::string& assignment : request.assignments) {
    const auto [key, value] = split_assignment(assignment, "--set");
    set_value(scenario, key, value, file_loader("."));
  }
  return scenario;
}

ScenarioColumn scenario_column(const Request& request, const Scenario& scenario) {
  return ScenarioColumn({is_preset(request.scenario) ? request.scenario : "", scenario});
}

std::vector<double> requested_times(const Request& request, const Settings& settings) {
  if (request.times.empty()) return {settings.end_time};
  std::vector<double> times;
  for (const Value& time : parse_list(moment_row(), join(request.times, ","), "--at")) {
    times.push_back(time.number);
    check_steps(settings, times.back(), "--at");
  }
  return times;
}

Notes warn_of_input(const Request& request, Notes notes) {
  if (!request.times.empty()) {
    for (const Value& time : parse_list(moment_row(), join(request.times, ","), "--at"))
      add_doubt(notes, "--at", time);
  }
  for (const std::string& note : notes) print_message(text("cli.input_warning", {{"warning", note}}));
  return notes;
}

void print_warnings(const Solution& solution, const std::string& context) {
  for (const std::string& warning : warnings(solution))
    print_warning(context + readable(solution.time, Dimension::time), warning);
}

}  // namespace ionfront
