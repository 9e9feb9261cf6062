// Choosing a star writes its rate, spectrum and lifetime into the scenario, where they can then be changed.
#pragma once

#include "parameter.hpp"

namespace ionfront {

bool chooses_star(std::string_view key);

/// Does nothing if the star is "custom".
void apply_star(Record& values);

/// A star that no longer has its model's values becomes "custom".
void relabel_changed_star(Record& values);

}  // namespace ionfront
