// The numbers that a lesson can ask about and quote, by name.
#pragma once

#include <map>
#include <string>

#include "session.hpp"

namespace ionfront {

struct Measurement {
  double number = 0;  // cgs; 0 for a front that is not there
  std::string shown;
};

using Measurements = std::map<std::string, Measurement>;

/// Of the session's picture, which must be exact.
Measurements lesson_measurements(const Session& session);

}  // namespace ionfront
