#include "commands.hpp"
#include "io/csv.hpp"
#include "io/native/files.hpp"
#include "messages.hpp"
#include "scenario/moments.hpp"
#include "scenario/presets.hpp"
#include "scenario/square/square_warnings.hpp"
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

Report requested_report(const Request& request, const Settings& settings, Notes& notes) {
  std::vector<Value> moments;
  if (!request.times.empty()) moments = parse_moments(settings, join(request.times, ","), "--at");
  return checked_report(settings, moments, parse_azimuth(request.ray, "--ray"), request.slice, "--", notes);
}

void warn_of_input(const Notes& notes) {
  for (const std::string& note : notes) print_message(text("cli.input_warning", {{"warning", note}}));
}

void print_warnings(AnySolution solution, const Nebula* nebula, const std::string& context) {
  const auto* const* polar = std::get_if<const Solution*>(&solution);
  const double time = std::visit([](const auto* each) { return each->time; }, solution);
  for (const std::string& warning :
       polar != nullptr ? warnings(**polar, nebula) : warnings(*std::get<const SquareSolution*>(solution)))
    print_warning(context + readable(time, Dimension::time), warning);
}

}  // namespace ionfront
