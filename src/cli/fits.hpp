// The whole grid as FITS, through CFITSIO. docs/command-line.md lists the extensions.
#pragma once

#include <functional>
#include <string>

#include "engine/simulation.hpp"
#include "pending_file.hpp"

namespace ionfront {

using AddSnapshot = std::function<void(const Solution&)>;

/// `run` calls its argument once for each snapshot. Throws InputError if the file cannot be written.
void write_fits(PendingFile& pending, const std::string& scenario_json,
                const std::function<void(const AddSnapshot&)>& run);

}  // namespace ionfront
