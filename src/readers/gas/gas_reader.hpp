// Maps and radial profiles from files.
#pragma once

#include "gas_words.hpp"
#include "readers/formats/opened_file.hpp"

namespace ionfront {

/// It is filled in step by step, so a preview can show what was understood even after a refusal.
struct GasReading {
  std::vector<std::pair<std::string, std::string>> columns;  // each word for the key "column", with its name
  std::string column;
  std::optional<GasScale> scale;
  std::optional<double> length;  // the file's own: a map's width, or the unit of a profile's radii, in cm
  bool has_gaps = false;

  Rows rows;  // contrasts, or densities in cm⁻³

  // These throw InputError, or an OpenChoice.
  void read_map(OpenedFile& file, const GasRequest& request);
  void read_profile(OpenedFile& file, const GasRequest& request);
};

}  // namespace ionfront
