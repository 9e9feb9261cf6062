// What follows a typed number: a multiplier such as "million", and a unit.
#pragma once

#include <optional>
#include <string_view>

#include "units.hpp"

namespace ionfront {

struct TypedQuantity {
  double number = 0;
  const Unit* unit = nullptr;
  double other_reading = 0;  // in the same unit, if the spelling has one: "10k" is 10 K, or 10,000 K

  double value() const { return number * unit->size; }
};

/// An energy may be given as a photon's wavelength or frequency. Nothing if `rest` does not suit the dimension.
std::optional<TypedQuantity> read_quantity(Dimension dimension, double number, std::string_view rest);

/// Whether it is a number such as "2.7" or "3 million", with no unit of that dimension.
bool lacks_unit(Dimension dimension, std::string_view typed);

}  // namespace ionfront
