// The whole grid as FITS, through CFITSIO. docs/command-line.md lists the extensions.
#pragma once

#include <functional>
#include <string>

#include "pending_file.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

/// Calls its argument once for each snapshot.
using RunForFits = std::function<std::optional<CosmicHistory>(const TakeSolution&)>;

/// `with_slice` adds a polar run's slice; the others' grids hold theirs. Throws InputError if the file cannot
/// be written.
void write_fits(PendingFile& pending, const std::string& scenario_json, bool with_slice, const RunForFits& run);

}  // namespace ionfront
