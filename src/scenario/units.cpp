#include "units.hpp"

#include <array>
#include <cmath>
#include <map>

#include "engine/settings.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using D = Dimension;
constexpr double light_year = light_speed * year;

// Within a dimension, the units for the screen come first, from small to large.
constexpr auto units = std::to_array<Unit>({
    {D::none, "", 1, " ", ""},
    {D::none, "%", 0.01, "", ""},
    {D::length, "um", 1e-4, "µm", "µm|μm|micron|micra"},
    {D::length, "mm", 0.1, "mm", ""},
    {D::length, "cm", 1, "cm", ""},
    {D::length, "m", 100, "m", "metre|meter|metro"},
    {D::length, "km", 1e5, "km", "kilómetro"},
    {D::length, "pc", parsec, "pc", "parsec|pársec|pcs", 1e10},
    {D::length, "kpc", kiloparsec, "kpc", ""},
    {D::length, "Mpc", 1e6 * parsec, "Mpc", ""},
    {D::length, "Gpc", 1e9 * parsec, "", ""},
    {D::length, "nm", 1e-7, "", ""},
    {D::length, "au", 1.495978707e13, "", "astronomicalunit|ua"},
    {D::length, "ly", light_year, "", "lyr|lightyear|light-year|añoluz|añosluz|años-luz"},
    {D::length, "kly", 1e3 * light_year, "", "klyr"},
    {D::length, "Mly", 1e6 * light_year, "", "mlyr"},
    {D::length, "Gly", 1e9 * light_year, "", "glyr"},
    {D::time, "ms", 1e-3, "ms", ""},
    {D::time, "s", 1, "s", "sec|second|segundo"},
    {D::time, "min", 60, "min", "minute|minuto", 300},
    {D::time, "h", 3600, "h", "hr|hrs|hour|hora", 7200},
    {D::time, "d", 86400, "d", "day|día|dia", 172800},
    {D::time, "yr", year, "yr", "year|yrs|año"},
    {D::time, "kyr", 1e3 * year, "kyr", "ky|ka"},
    {D::time, "Myr", megayear, "Myr", "my|ma"},
    {D::time, "Gyr", 1e9 * year, "Gyr", "gy|ga"},
    {D::angle, "deg", degree, "°", "°|º|degree|grado"},
    {D::angle, "rad", 1, "", "radian|radián|radianes"},
    {D::energy, "eV", electron_volt, "eV", "electronvolt|electron-volt|electronvoltio"},
    {D::energy, "keV", 1e3 * electron_volt, "keV", ""},
    {D::energy, "Ry", 13.605693 * electron_volt, "", "ryd|rydberg"},
    {D::energy, "erg", 1, "", ""},
    {D::energy, "J", 1e7, "", "joule|julio"},
    {D::luminosity, "eV/s", electron_volt, "eV/s", "evs-1"},
    {D::luminosity, "erg/s", 1, "", "ergs-1|ergs/s"},
    {D::luminosity, "W", 1e7, "", "j/s|watt|vatio"},
    {D::luminosity, "Lsun", solar_luminosity, "",
     "l_sun|lsol|l_sol|l☉|l_☉|l⊙|l_⊙|solarluminosity|solarluminosities|luminosidadessolares"},
    {D::rate, "/s", 1, "/s", "s-1|1/s|hz"},
    {D::density, "cm^-3", 1, "cm⁻³", "/cm3|1/cm3|/cc"},
    {D::density, "m^-3", 1e-6, "", "/m3|1/m3"},
    {D::temperature, "K", 1, "K", "kelvin|°k|degreeskelvin"},
    {D::temperature, "kK", 1e3, "", ""},
    {D::temperature, "MK", 1e6, "", ""},
    {D::volume_rate, "cm^3/s", 1, "cm³/s", "cm3s-1"},
    {D::volume_rate, "m^3/s", 1e6, "", "m3s-1"},
    {D::area, "cm^2", 1, "cm²", ""},
    {D::area, "m^2", 1e4, "", ""},
    {D::area_density, "cm^-2", 1, "cm⁻²", "/cm2|1/cm2"},
    {D::area_density, "m^-2", 1e-4, "", "/m2|1/m2"},
    {D::area_rate, "cm^2/s", 1, "cm²/s", "cm2s-1"},
    {D::area_rate, "m^2/s", 1e4, "", "m2s-1"},
    {D::speed, "mm/s", 0.1, "mm/s", "mms-1"},
    {D::speed, "cm/s", 1, "cm/s", "cms-1"},
    {D::speed, "m/s", 100, "m/s", "ms-1"},
    {D::speed, "km/s", 1e5, "km/s", "kms-1"},
    {D::speed, "c", light_speed, "", ""},
});

std::string reduced(std::string_view spelling) {
  std::string result = lower_case(spelling);
  std::erase_if(result, [](char letter) { return letter == ' ' || letter == '^' || letter == '*'; });
  return result;
}

/// Takes a reduced spelling, or its plural.
const Unit* listed_unit(Dimension dimension, std::string_view wanted) {
  // A short symbol with an s is something else: "ms" is no length, and "kms" is a speed.
  const bool may_be_plural = wanted.size() > 3 && wanted.ends_with('s');
  const auto is_wanted = [&](std::string_view name) {
    return name == wanted || (may_be_plural && name == wanted.substr(0, wanted.size() - 1));
  };
  for (const Unit& unit : units) {
    if (unit.dimension != dimension) continue;
    if (is_wanted(reduced(unit.symbol))) return &unit;
    for (const std::string& other : split(unit.spellings, '|')) {
      if (!other.empty() && is_wanted(other)) return &unit;
    }
  }
  return nullptr;
}

/// The same, or a long name such as "kiloparsecs".
const Unit* named_unit(Dimension dimension, std::string_view wanted) {
  if (const Unit* unit = listed_unit(dimension, wanted)) return unit;
  // Each word follows its symbol.
  for (const std::string_view prefix :
       {"nnano", "umicro", "mmilli", "mmili", "ccenti", "kkilo", "Mmega", "Ggiga"}) {
    const Unit* base = wanted.starts_with(prefix.substr(1))
                           ? listed_unit(dimension, wanted.substr(prefix.size() - 1))
                           : nullptr;
    for (const Unit& unit : units) {
      if (base != nullptr && unit.dimension == dimension &&
          unit.symbol == prefix[0] + std::string(base->symbol))
        return &unit;
    }
  }
  return nullptr;
}

/// "kilometres" becomes "km", and "cubiccentimetre" "cm3". Anything else stays as it is.
std::string shortened(std::string_view name) {
  const char* power = name.starts_with("cubic") ? "3" : name.starts_with("square") ? "2" : "";
  if (*power != 0) name.remove_prefix(*power == '3' ? 5 : 6);
  for (const Dimension dimension : {D::length, D::time, D::energy}) {
    if (const Unit* unit = named_unit(dimension, name)) return reduced(unit->symbol) + power;
  }
  return std::string(name) + power;
}

/// Such as "ph s-1", "ergs per second" or "atoms per cubic centimetre".
const Unit* compound_unit(Dimension dimension, std::string_view spelling) {
  std::string wanted = " " + lower_case(spelling);
  for (const char* per : {" per ", " por "}) wanted = replace_all(std::move(wanted), per, "/");
  wanted = replace_all(reduced(wanted), "sec-1", "s-1");
  if (dimension == D::rate || dimension == D::density || dimension == D::area_density) {
    for (const std::string_view counted :
         {"photons", "photon", "phot", "ph", "fotones", "atoms", "átomos", "particles"}) {
      // In "photon s-1" the s is the second.
      if (!wanted.starts_with(counted) || wanted.substr(counted.size()) == "-1") continue;
      wanted.erase(0, counted.size());
      break;
    }
  }
  if (const auto slash = wanted.find('/'); slash != std::string::npos)
    wanted = shortened(wanted.substr(0, slash)) + "/" + shortened(wanted.substr(slash + 1));
  return listed_unit(dimension, wanted);
}

std::map<Dimension, const Unit*>& fixed_units() {
  static std::map<Dimension, const Unit*> fixed;
  return fixed;
}

}  // namespace

const Unit* find_unit(Dimension dimension, std::string_view spelling) {
  // Millikelvins must not pass for megakelvins.
  if (dimension == D::temperature && trim(spelling).starts_with('m') && reduced(spelling) == "mk")
    return nullptr;
  const Unit* unit = named_unit(dimension, reduced(spelling));
  return unit != nullptr ? unit : compound_unit(dimension, spelling);
}

const Unit& readable_unit(Dimension dimension, double value) {
  if (value == 0) value = dimension == D::length ? parsec : dimension == D::time ? year : 1;
  const Unit* best = nullptr;
  for (const Unit& unit : units) {
    if (unit.dimension != dimension || unit.on_screen.empty()) continue;
    if (best == nullptr || std::abs(value) >= 0.9995 * unit.chosen_from) best = &unit;
  }
  return best != nullptr ? *best : units[0];
}

const Unit& shown_unit(Dimension dimension, double value) {
  // A slider that passed from keV to eV would change what a typed number means.
  if (dimension == D::energy) return readable_unit(dimension, electron_volt);
  const Unit* fixed = fixed_units()[dimension];
  return fixed != nullptr ? *fixed : readable_unit(dimension, value);
}

void show_in(Dimension dimension, std::string_view symbol) {
  fixed_units()[dimension] = find_unit(dimension, symbol);
}

std::vector<std::string> unit_symbols(Dimension dimension) {
  std::vector<std::string> symbols;
  for (const Unit& unit : units) {
    if (unit.dimension == dimension) symbols.emplace_back(unit.symbol);
  }
  return symbols;
}

std::string readable(double value, Dimension dimension, int digits, bool steady) {
  if (std::isinf(value)) return text("readout.none");
  const Unit& unit = shown_unit(dimension, value);
  std::string result = readable_number(value / unit.size, digits, steady);
  if (dimension == D::none) return result;
  return result.append(dimension == D::angle ? "" : " ").append(unit.on_screen);
}

std::string plain(double value, Dimension dimension, int digits) {
  const Unit& unit = readable_unit(dimension, value);
  const std::string number = plain_number(value / unit.size, digits > 0 ? digits : 15);
  return dimension == D::none ? number : number + " " + std::string(unit.symbol);
}

}  // namespace ionfront
