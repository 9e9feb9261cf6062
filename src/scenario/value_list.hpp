// Values between commas, as --at and --vary take them.
#pragma once

#include "parameter.hpp"

namespace ionfront {

/// A comma divides values. It marks thousands only if the list cannot be read otherwise and a group starts with
/// a zero, as in "25,000 K". Throws InputError, naming `label`.
std::vector<Value> parse_list(const Parameter& parameter, std::string_view list, std::string_view label);

}  // namespace ionfront
