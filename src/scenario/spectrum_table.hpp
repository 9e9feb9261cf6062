// A spectrum's rows in any units, and how they become the engine's table.
#pragma once

#include "feature_spec.hpp"

namespace ionfront {

struct SpectrumAxis {
  bool is_wavelength = false;
  double size = 1;  // in eV, or in cm for a wavelength

  double electronvolts(double value) const;
  bool operator==(const SpectrumAxis&) const = default;
};

struct SpectrumUnits {
  SpectrumAxis axis;
  int flux_power = 0;    // F_ν is the flux times the photon energy to this power
  double axis_base = 0;  // of the logarithms that a column holds, or 0
  double flux_base = 0;
};

// These take the words of source.spectrum.axis and .flux, where "auto" is eV and F_ν.
SpectrumAxis axis_named(std::string_view word);
int flux_power_named(std::string_view word, const SpectrumAxis& axis);

/// As the keys under source.spectrum give them.
SpectrumUnits given_units(const Record& values);

/// Rows of eV and F_ν, by rising energy. An energy given twice is an edge, and becomes two that nearly touch.
/// Throws InputError, naming `label`, for numbers that no spectrum has.
Rows in_electronvolts(const Rows& rows, const SpectrumUnits& units, std::string_view label);

/// Only the ionising part of such rows, and at most 5000 of them, with the same photons, energy and edges.
Rows shortened(const Rows& rows);

/// Throws InputError, naming `label`, if such rows have no ionising light.
Spectrum tabulated_spectrum(const Rows& rows, std::string_view label);

}  // namespace ionfront
