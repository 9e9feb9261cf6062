#include "units.hpp"

#include <array>
#include <cmath>

#include "engine/constants.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using enum Dimension;

// Within a dimension, the units for the screen come first, from small to large.
constexpr auto units = std::to_array<Unit>({
    {none, "", 1, " ", ""},
    {none, "%", 0.01, "", ""},
    {length, "pc", parsec, "pc", "parsec|parsecs"},
    {length, "kpc", kiloparsec, "kpc", ""},
    {length, "Mpc", 1e6 * parsec, "Mpc", ""},
    {length, "cm", 1, "", ""},
    {length, "m", 100, "", ""},
    {length, "km", 1e5, "", ""},
    {length, "au", 1.495978707e13, "", ""},
    {length, "ly", light_speed* year, "", "lyr"},
    {time, "yr", year, "yr", "year|years|yrs"},
    {time, "kyr", 1e3 * year, "kyr", ""},
    {time, "Myr", megayear, "Myr", "myrs"},
    {time, "Gyr", 1e9 * year, "Gyr", ""},
    {time, "s", 1, "", "sec"},
    {angle, "deg", degree, "°", "°|º|degree|degrees"},
    {angle, "rad", 1, "", "radian|radians"},
    {energy, "eV", electron_volt, "eV", ""},
    {energy, "keV", 1e3 * electron_volt, "keV", ""},
    {energy, "Ry", 13.605693 * electron_volt, "", "ryd"},
    {energy, "erg", 1, "", ""},
    {energy, "J", 1e7, "", ""},
    {luminosity, "eV/s", electron_volt, "eV/s", "evs-1"},
    {luminosity, "erg/s", 1, "", "ergs-1|ergs/s"},
    {luminosity, "W", 1e7, "", "j/s"},
    {luminosity, "Lsun", solar_luminosity, "", "l_sun|lsol|l☉"},
    {rate, "/s", 1, "/s", "s-1|1/s|photons/s|photonss-1"},
    {density, "cm^-3", 1, "cm⁻³", "/cm3|1/cm3|/cc"},
    {density, "m^-3", 1e-6, "", "/m3|1/m3"},
    {temperature, "K", 1, "K", "kelvin"},
    {volume_rate, "cm^3/s", 1, "cm³/s", "cm3s-1"},
    {volume_rate, "m^3/s", 1e6, "", "m3s-1"},
});

std::string reduced(std::string_view spelling) {
  std::string result = lower_case(spelling);
  std::erase_if(result, [](char letter) { return letter == ' ' || letter == '^' || letter == '*'; });
  return result;
}

}  // namespace

const Unit* find_unit(Dimension dimension, std::string_view spelling) {
  const std::string wanted = reduced(spelling);
  for (const Unit& unit : units) {
    if (unit.dimension != dimension) continue;
    if (wanted == reduced(unit.symbol)) return &unit;
    for (const std::string& other : split(unit.spellings, '|')) {
      if (!other.empty() && wanted == other) return &unit;
    }
  }
  return nullptr;
}

const Unit& readable_unit(Dimension dimension, double value) {
  const Unit* best = nullptr;
  for (const Unit& unit : units) {
    if (unit.dimension != dimension || unit.on_screen.empty()) continue;
    if (best == nullptr || std::abs(value) >= 0.9995 * unit.size) best = &unit;
  }
  return best != nullptr ? *best : units[0];
}

std::vector<std::string> unit_symbols(Dimension dimension) {
  std::vector<std::string> symbols;
  for (const Unit& unit : units) {
    if (unit.dimension == dimension) symbols.emplace_back(unit.symbol);
  }
  return symbols;
}

std::string readable(double value, Dimension dimension, int digits, bool steady) {
  const Unit& unit = readable_unit(dimension, value);
  std::string result = readable_number(value / unit.size, digits, steady);
  if (dimension == none) return result;
  return result.append(dimension == angle ? "" : " ").append(unit.on_screen);
}

std::string plain(double value, Dimension dimension, int digits) {
  const Unit& unit = readable_unit(dimension, value);
  const std::string number = plain_number(value / unit.size, digits > 0 ? digits : 15);
  return dimension == none ? number : number + " " + std::string(unit.symbol);
}

}  // namespace ionfront
