// The rows and the column that make one spectrum, out of a table that may hold many.
#pragma once

#include "layout.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

/// It is filled in step by step, so a preview can offer the choices even after a refusal.
struct SpectrumSelection {
  SpectrumLayout layout;
  std::optional<std::size_t> column;
  std::vector<double> ages;  // s
  std::optional<double> age;

  std::vector<double> axis;
  std::vector<double> fluxes;

  /// Follows the keys under source.spectrum. Throws InputError.
  void select(const DataTable& table, const Record& values, Notes& notes);

  /// A table of dozens of spectra has no natural first one.
  bool needs_column = false;
};

}  // namespace ionfront
