// What a spectral line is called, and what it looks like.
#pragma once

#include <string>

#include "scenario/nebula/line_names.hpp"

namespace ionfront {

/// "Hα", "He I" or "[O III]".
std::string line_name(const SpectralLine& line);

/// "Hα" or "[O III] 5007", which no other line has.
std::string line_title(const SpectralLine& line);

/// A sentence or two on what gives it out.
std::string line_origin(const SpectralLine& line);

/// [O III] 4363, which is faint but tells the temperature.
bool is_thermometer_line(const SpectralLine& line);

/// The nearest that a screen has to a wavelength's hue, in sRGB from 0 to 1. It is grey for the ultraviolet.
std::array<float, 3> wavelength_colour(double wavelength);

}  // namespace ionfront
