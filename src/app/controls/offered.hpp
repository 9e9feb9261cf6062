// Which controls and choices a scene has any use for.
#pragma once

#include "app/experiment/experiment.hpp"

namespace ionfront {

// These two go by how things stood before any drag, so that no slider changes places under the finger.

bool sets_density(const Experiment& experiment);

/// Whether the gas has metals, or had them in its preset: sliding them to none keeps the slider at hand.
bool is_nebula(const Experiment& experiment);

/// Whether a word of a choice can be shown for this run.
bool offers(const Experiment& experiment, std::string_view key, std::string_view word);

/// The three that are always in view. The gas's is its density if that is given, and otherwise the redshift.
std::vector<std::string> main_keys(const Experiment& experiment);

/// The keys in a fold that have any effect just now.
std::vector<std::string> keys_in_group(const Experiment& experiment, std::string_view group);

}  // namespace ionfront
