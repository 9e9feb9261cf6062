// The commands that simulate. Each writes its own output, and throws InputError for bad input.
#pragma once

#include <string>
#include <vector>

#include "io/csv.hpp"
#include "scenario/square/any_run.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

struct Request {
  std::string scenario;
  std::vector<std::string> assignments;  // KEY=VALUE
  std::vector<std::string> times;        // each may list several, between commas
  std::string ray = "0deg";
  bool slice = false;
  std::vector<std::string> lines;  // each may list several too
  bool all_lines = false;
  std::string format;  // if empty, the name of `output` decides
  std::string output;
  std::string fits;
  std::vector<std::string> ranges;  // KEY=FROM:TO:COUNT[:log] or KEY=A,B,C
};

void run_command(const Request& request);
void sweep_command(const Request& request);

// What the two share.

/// Splits KEY=VALUE, as given to `flag`.
std::pair<std::string, std::string> split_assignment(const std::string& assignment, std::string_view flag);
Scenario requested_scenario(const Request& request);
ScenarioColumn scenario_column(const Request& request, const Scenario& scenario);

/// Adds any doubts about it to `notes`.
Report requested_report(const Request& request, const Settings& settings, Notes& notes);

void warn_of_input(const Notes& notes);
void print_warnings(AnySolution solution, const Nebula* nebula, const std::string& context);

}  // namespace ionfront
