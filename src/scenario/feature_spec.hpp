// A feature as a scenario holds it: values in the user's own units.
#pragma once

#include <memory>
#include <vector>

#include "data_file.hpp"
#include "engine/settings.hpp"
#include "tables.hpp"

namespace ionfront {

/// A rectangle of numbers, row by row, or a stack of them.
struct Rows {
  int columns = 0;
  std::vector<double> numbers;
  int planes = 1;

  std::size_t count() const { return columns > 0 ? numbers.size() / static_cast<std::size_t>(columns) : 0; }
  bool operator==(const Rows&) const = default;
};

struct FeatureSpec {
  /// Messages put `prefix` before each key. Throws InputError for an unknown type.
  explicit FeatureSpec(std::string_view type_name, const std::string& prefix = "");

  /// Throws InputError, naming `label`, unless they suit a stroke's points, a map's values or a profile's
  /// table.
  void set_rows(Rows given, std::string_view label);

  /// `density` is the medium's. Throws InputError, naming `key`, if the rows are out of its range.
  Feature resolve(double density, const std::string& key) const;

  /// A map's or a profile's values, as contrasts or as densities in cm⁻³.
  std::vector<double> amounts() const;
  bool holds_densities() const { return values.has("quantity") && !values.is("quantity", "contrast"); }

  bool operator==(const FeatureSpec& other) const {
    return type == other.type && values == other.values && (rows == other.rows || *rows == *other.rows);
  }

  const FeatureType* type;
  Record values;
  std::shared_ptr<const Rows> rows;  // shared, because undo keeps many copies of a scenario
  SharedFile file;                   // which read_files() has yet to turn into rows
};

}  // namespace ionfront
