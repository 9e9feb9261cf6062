// What a heading or a comment says about densities and lengths.
#pragma once

#include <cstdint>
#include <optional>

#include "readers/formats/data_table.hpp"
#include "readers/formats/open_choice.hpp"
#include "scenario/feature_spec.hpp"

namespace ionfront {

struct GasMeaning {
  enum class Quantity : std::uint8_t { unstated, contrast, density, density_without_unit, other };

  Quantity quantity = Quantity::unstated;
  double unit = 1;  // in cm⁻³, or in g/cm³ for a mass
  bool is_mass = false;
  double base = 0;  // of its logarithms
  std::string words;
};

/// In a column's heading or a FITS unit. A unit of something else, such as cm⁻² or Jy, is `other`.
GasMeaning gas_in_heading(std::string_view heading);

/// In titles and comments, where "relative to 100 cm^-3" is no unit.
GasMeaning gas_in_comments(const std::vector<std::string>& comments);

/// The unit of a heading such as "x_pc" or "r [1e17 cm]", in cm.
std::optional<double> length_in_heading(std::string_view heading);

bool is_radius_heading(std::string_view heading);

/// How a file's numbers become contrasts, or densities of hydrogen in cm⁻³.
struct GasScale {
  bool is_density = false;
  double factor = 1;
  double base = 0;

  double operator()(double number) const { return factor * (base > 0 ? std::pow(base, number) : number); }

  /// A word of the key "quantity".
  std::string word() const { return !is_density ? "contrast" : base > 0 ? "log_density" : "density"; }
};

/// What a feature's file is read with.
struct GasRequest {
  const FeatureSpec& feature;
  std::string prefix;  // of its keys
  const Record& scenario;
  std::string label;  // of the file
  Notes& notes;

  /// For a message: the file's name and the keys.
  Fillings words(Fillings more = {}) const;
  void note(const char* name, Fillings more = {}) const { notes.push_back(text(name, words(std::move(more)))); }

  /// From the key "quantity" if that was given, and otherwise from the file. Throws an OpenChoice.
  GasScale scale(const GasMeaning& stated) const;

  bool names_column() const;

  /// The one that the key "column" names, or else the likeliest of `free`. Throws InputError.
  std::size_t column(const DataTable& table, std::vector<std::size_t> free) const;
};

}  // namespace ionfront
