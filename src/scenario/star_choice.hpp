// Choosing a star writes its rate, spectrum and lifetime into the scenario, where they can then be changed.
#pragma once

#include "parameter.hpp"

namespace ionfront {

bool chooses_star(std::string_view key);

/// Does nothing if the star is "custom".
void apply_star(Record& values);

/// A star that no longer has its model's values becomes "custom".
void relabel_changed_star(Record& values);

/// Throws InputError if a file's source.star is a type or a mass, and the file gives another too. A file that
/// lists every key overrides all that a star writes, so a star that was changed there by hand earns a warning.
void check_star_in_file(Record& values, std::string_view given, bool lists_every_key);

}  // namespace ionfront
