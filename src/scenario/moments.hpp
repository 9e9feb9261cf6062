// A moment in a run: a time since its start, or a redshift such as "z=8".
#pragma once

#include "engine/settings.hpp"
#include "parameter.hpp"

namespace ionfront {

bool is_redshift(std::string_view moment);

/// Its number is a time, in seconds. Throws InputError, naming `label`, for a redshift unless the run's
/// universe expands and passes through it.
Value parse_moment(const Settings& settings, std::string_view given, std::string_view label);

/// Moments between commas. After a redshift, a bare number is one too: "z=10,8,6".
std::vector<Value> parse_moments(const Settings& settings, std::string_view list, std::string_view label);

}  // namespace ionfront
