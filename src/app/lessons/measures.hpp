// The numbers that a lesson can ask about and quote, by name.
#pragma once

#include <map>
#include <string>

#include "app/experiment/experiment.hpp"

namespace ionfront {

/// In cgs units, but radio signals in mK. A front that is not there is at 0.
using Measurements = std::map<std::string, double>;

/// Of the experiment's picture, which must be exact. Those of a single ray are taken towards `azimuth`.
Measurements lesson_measurements(const Experiment& experiment, double azimuth);

/// What that comes to for other scenes. They are in stars/ and universe/.
Measurements stars_measurements(const Experiment& experiment, double azimuth);
Measurements universe_measurements(const Experiment& experiment);

/// In nebula/. Adds those of the picture's lines.
void add_nebula_measurements(const Picture& picture, Measurements& all);

/// In the current language.
std::string measurement_text(std::string_view name, double number, int more_digits = 0);

}  // namespace ionfront
