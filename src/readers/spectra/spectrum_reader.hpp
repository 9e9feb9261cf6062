// A spectrum from a file, in the units that the file or the user states.
#pragma once

#include "readers/formats/opened_file.hpp"
#include "selection.hpp"

namespace ionfront {

/// It is filled in step by step, so a preview can show what was understood even after a refusal.
struct SpectrumReading {
  SpectrumSelection selection;
  std::optional<SpectrumAxis> axis;
  std::optional<int> flux_power;
  std::optional<SpectrumUnits> units;

  Rows whole;  // in eV and F_ν
  Rows table;  // what the scenario keeps of that

  /// Follows the keys under source.spectrum. Throws InputError, or an OpenChoice.
  void read(OpenedFile& file, const Record& values, Notes& notes);
};

// The words of source.spectrum.axis, .flux and .logarithms for these, or "auto" if there is none.
std::string axis_word(const SpectrumAxis& axis);
std::string flux_word(int power, const SpectrumAxis& axis);
std::string logarithms_word(const SpectrumUnits& units);

}  // namespace ionfront
