// What a heading or a comment says about a spectrum's columns.
#pragma once

#include <optional>

#include "scenario/spectrum_table.hpp"

namespace ionfront {

struct AxisMeaning {
  enum class Quantity : std::uint8_t { energy, frequency, wavelength } quantity = Quantity::energy;
  std::optional<SpectrumAxis> unit;
  double base = 0;  // of its logarithms
};

struct FluxMeaning {
  std::optional<int> power;     // as in SpectrumUnits
  bool counts_photons = false;  // per unit of the axis, if `power` is not known
  bool is_guess = false;        // its unit has no "per Hz" or the like
  bool is_unusable = false;     // magnitudes, or a name and a unit that disagree
  double base = 0;

  bool is_known() const { return power || counts_photons || is_unusable; }
};

// These give nothing for the heading of another kind of column.
std::optional<AxisMeaning> axis_in(std::string_view heading);
std::optional<FluxMeaning> flux_in(std::string_view heading);

bool is_age_heading(std::string_view heading);

/// An error, a mask or the like, which is never taken for the flux unless it is asked for.
bool is_aside(std::string_view heading);

/// From plain statements, such as "wavelength in nm, flux in Jy". A unit that is only mentioned does not count.
struct Statements {
  std::vector<AxisMeaning> axes;  // more than one if they disagree
  std::optional<FluxMeaning> flux;
};

Statements statements_in(const std::vector<std::string>& comments);

}  // namespace ionfront
