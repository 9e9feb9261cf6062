// The presets, from scenarios/. Links name them, so a released preset's values never change.
#pragma once

#include "scenario.hpp"

namespace ionfront {

/// In the order of the menu. The page opens on the first.
const std::vector<std::string>& preset_names();

bool is_preset(std::string_view name);

/// Throws InputError for an unknown name.
const Scenario& preset(std::string_view name);

/// "gallery.<group>" in the catalogue is its heading.
std::string preset_group(std::string_view name);

/// The default view, with whatever shows this preset best.
Record preset_view(std::string_view name);

/// Whether it is best first seen at the end of its run.
bool opens_finished(std::string_view name);

const std::string& preset_title(std::string_view name);
const std::string& preset_description(std::string_view name);

}  // namespace ionfront
