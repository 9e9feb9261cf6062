// A run in numbers and in words.
#pragma once

#include "session.hpp"

namespace ionfront {

struct Readout {
  std::string label;
  std::string value;
  std::string aside;  // the value in light-years
  std::string help;
};

std::vector<Readout> readouts(const Session& session);

/// The values in the cell at `point` of the cut. Empty outside the grid.
std::vector<Readout> cell_readouts(const Session& session, Point point);

/// "50%", or "He II".
std::string contour_label(const ContourLevel& level);

/// "2.30 of 2.70 Myr".
std::string clock_text(const Session& session);

/// The time and the main settings, for a picture that leaves the page.
std::string settings_text(const Session& session);

/// What the picture shows, for someone who cannot see it.
std::string describe_run(const Session& session);

}  // namespace ionfront
