// The parts of the FITS standard, version 4.0, that hold a spectrum or a map. CFITSIO, which writes our
// results, is too large for the page, and both must read a file alike.
#pragma once

#include <map>

#include "data_table.hpp"
#include "raster.hpp"

namespace ionfront {

/// One header with its data.
struct FitsUnit {
  std::string label;
  std::map<std::string, std::string> keywords;
  std::vector<std::size_t> axes;
  std::string_view data;

  std::string word(const std::string& keyword) const;
  double number(const std::string& keyword, double otherwise) const;

  bool is_table() const { return word("XTENSION") == "BINTABLE" || word("XTENSION") == "TABLE"; }

  /// Of an image, not counting those of length 1; 0 for anything else.
  std::size_t dimensions() const;

  // These throw InputError.

  /// A table's columns of numbers, or an image of one axis as its coordinates and its values.
  DataTable table() const;

  /// It refers to `data`.
  Raster raster() const;
};

/// They refer to `bytes`. Throws InputError, naming `label`.
std::vector<FitsUnit> read_fits(std::string_view bytes, const std::string& label);

}  // namespace ionfront
