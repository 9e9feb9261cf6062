#include "typed_quantity.hpp"

#include <array>
#include <cmath>

#include "engine/settings.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

struct Factor {
  std::string_view word;
  double size;
};

// Spanish's "billón" is a million millions, and so often taken for a billion that it is left out.
constexpr auto multipliers = std::to_array<Factor>({{"k", 1e3},
                                                    {"hundred", 100},
                                                    {"thousand", 1e3},
                                                    {"million", 1e6},
                                                    {"millions", 1e6},
                                                    {"billion", 1e9},
                                                    {"billions", 1e9},
                                                    {"mil", 1e3},
                                                    {"millón", 1e6},
                                                    {"millon", 1e6},
                                                    {"millones", 1e6},
                                                    {"de", 1},
                                                    {"of", 1}});

constexpr auto frequency_units =
    std::to_array<Factor>({{"hz", 1}, {"hertz", 1}, {"ghz", 1e9}, {"thz", 1e12}, {"phz", 1e15}, {"ehz", 1e18}});

/// Case is ignored in units, but these have another reading when they start with `letters`.
struct DoubtfulSpelling {
  std::string_view symbol;
  std::string_view letters;
  double ratio;
};

constexpr auto doubtful_spellings = std::to_array<DoubtfulSpelling>(
    {{"Mpc", "mp", 1e-9}, {"Mpc", "mP", 1e-9}, {"mm", "Mm", 1e9}, {"ms", "Ms", 1e9}, {"mm/s", "Mm", 1e9}});

/// Takes such words as "hundred thousand" from the start of `rest`, and returns their product.
double take_multipliers(std::string_view& rest) {
  double product = 1;
  for (int words = 0; words < 3; ++words) {
    const std::string word = lower_case(rest.substr(0, rest.find_first_of(" /")));
    if (word == "k" && product != 1) break;  // as in "1 million K"
    for (const Factor& multiplier : multipliers) {
      if (word != multiplier.word || (multiplier.size == 1 && product == 1)) continue;
      product *= multiplier.size;
      rest = trim(rest.substr(word.size()));
    }
  }
  return product;
}

/// In eV, for a wavelength or a frequency.
std::optional<double> photon_energy(double number, std::string_view spelling) {
  const std::string word = lower_case(spelling);
  std::optional<double> frequency;
  for (const Factor& unit : frequency_units) {
    if (word == unit.word) frequency = number * unit.size;
  }
  // The letter and the sign for the ångström look alike.
  for (const std::string& name :
       split("a|aa|å|\u00C5|\u212B|angstrom|angstroem|ångström|\u00C5ngström|ángstrom", '|')) {
    if (word == name || (name.size() > 3 && word == name + "s")) frequency = light_speed / (number * 1e-8);
  }
  if (const Unit* unit = find_unit(Dimension::length, spelling))
    frequency = light_speed / (number * unit->size);
  if (!frequency) return std::nullopt;
  const double energy = planck_constant * *frequency / electron_volt;
  // Helium's edges go by 504 Å and 228 Å, and the second of those falls just short.
  for (const double edge : {24.59, 54.42}) {
    if (energy < edge && energy > 0.999 * edge) return edge;
  }
  return round_to_digits(energy, 6);
}

double other_reading(double number, const Unit& unit, std::string_view spelling) {
  if (unit.symbol == "K" && spelling == "k" && number < 1e4) return round_to_digits(1e3 * number, 15);
  for (const auto& [symbol, letters, ratio] : doubtful_spellings) {
    if (unit.symbol == symbol && spelling.starts_with(letters)) return round_to_digits(ratio * number, 15);
  }
  return 0;
}

}  // namespace

std::optional<TypedQuantity> read_quantity(Dimension dimension, double number, std::string_view rest) {
  if (number == 0 && rest.empty()) return TypedQuantity{number, &readable_unit(dimension, 0)};
  if (const Unit* unit = find_unit(dimension, rest))
    return TypedQuantity{number, unit, other_reading(number, *unit, rest)};

  const double multiplier = take_multipliers(rest);
  const double product = round_to_digits(number * multiplier, 15);
  if (const Unit* unit = find_unit(dimension, rest)) {
    // "3 million years" is kept as "3 Myr".
    const Unit& larger = readable_unit(dimension, multiplier * unit->size);
    const double other = other_reading(product, *unit, rest);
    if (other == 0 && std::abs(larger.size / (multiplier * unit->size) - 1) < 1e-9)
      return TypedQuantity{number, &larger};
    return TypedQuantity{product, unit, other};
  }
  const auto energy = dimension == Dimension::energy ? photon_energy(product, rest) : std::nullopt;
  if (!energy) return std::nullopt;
  return TypedQuantity{*energy, find_unit(dimension, "eV")};
}

bool lacks_unit(Dimension dimension, std::string_view typed) {
  const auto number = read_leading_number(typed);
  if (!number || find_unit(dimension, number->rest) != nullptr) return false;
  std::string_view rest = number->rest;
  take_multipliers(rest);
  return rest.empty() && dimension != Dimension::none;
}

}  // namespace ionfront
