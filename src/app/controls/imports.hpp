// The app's side of opening a file. Data files are read outside the app, so that the page can load that on
// demand.
#pragma once

#include "app/experiment/experiment.hpp"
#include "scenario/data_file.hpp"

namespace ionfront {

/// Judges by the name and the first bytes. Any other file is a data file.
bool is_scenario_file(std::string_view name, std::string_view bytes);

/// Takes the scenario that a data file was put into, as one edit, and brings the change into view.
/// Throws InputError, and changes nothing, if it is more than the app can show.
void apply_import(Experiment& experiment, const Scenario& imported, FileKind kind);

}  // namespace ionfront
