// Scenarios as a user would type them.
#pragma once

#include "scenario/input_warnings.hpp"
#include "scenario/scenario_json.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {

/// Takes KEY=VALUE, between semicolons.
inline Scenario after_setting(std::string_view assignments, Scenario scenario = {}) {
  for (const std::string& assignment : split(assignments, ';')) {
    const auto equals = assignment.find('=');
    set_value(scenario, assignment.substr(0, equals), assignment.substr(equals + 1));
  }
  return scenario;
}

inline std::string warned(const Scenario& scenario) { return join(input_warnings(scenario), "\n"); }

}  // namespace ionfront::testing
