// The whole grid as FITS, through CFITSIO. docs/command-line.md lists the extensions.
#pragma once

#include <functional>
#include <string>

#include "pending_file.hpp"
#include "scenario/nebula/line_power.hpp"
#include "scenario/square/any_run.hpp"

namespace ionfront {

/// Calls its argument once for each snapshot.
using RunForFits = std::function<std::optional<CosmicHistory>(const TakeSolution&)>;

/// What a polar run adds to its grid. The others' grids hold their slices.
struct FitsContents {
  bool slice = false;
  std::vector<NamedLine> lines;
  double azimuth = 0;  // from which their images are seen

  /// Of memory, beside the run's.
  double bytes(const Grid& grid) const {
    return lines.empty() ? 0
                         : static_cast<double>(lines_read_at_once * sizeof(float)) * grid.radial * tile_width *
                               tile_count(grid);
  }
};

/// Throws InputError if the file cannot be written.
void write_fits(PendingFile& pending, const std::string& scenario_json, const FitsContents& contents,
                const RunForFits& run);

}  // namespace ionfront
