// Documents made from the parameter tables.
#pragma once

#include <string>

namespace ionfront {

/// A JSON Schema for scenario files, for editors to complete and check them.
std::string scenario_schema();

/// docs/parameters.md.
std::string parameter_reference();

}  // namespace ionfront
