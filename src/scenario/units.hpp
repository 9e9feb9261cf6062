// Units, and quantities written with them. Values are in the engine's cgs units and radians.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

enum class Dimension {
  none,
  length,
  time,
  angle,
  energy,
  luminosity,
  rate,
  density,
  temperature,
  volume_rate,
  area,
  area_density,
  area_rate,
  speed
};

struct Unit {
  Dimension dimension;
  std::string_view symbol;  // in ASCII, as files have it
  double size;
  std::string_view on_screen;  // empty for a unit that is read but never chosen
  std::string_view spellings;  // others, between bars, as find_unit reduces them
  double chosen_from = size;   // the least value that is shown in it
};

/// Ignores case, spaces and carets, and takes long names and plurals. Null if the dimension has no such unit.
const Unit* find_unit(Dimension dimension, std::string_view spelling);

/// The unit that gives `value` the most readable number.
const Unit& readable_unit(Dimension dimension, double value);

/// The same, unless show_in() has fixed one. Energies are always in eV.
const Unit& shown_unit(Dimension dimension, double value);

/// Anything but a unit's symbol lets values choose again.
void show_in(Dimension dimension, std::string_view symbol);

std::vector<std::string> unit_symbols(Dimension dimension);

/// For the screen: "4.82 kpc", "2.4×10⁵¹ eV/s". `steady` is as for readable_number.
std::string readable(double value, Dimension dimension, int digits = 3, bool steady = false);

/// ASCII that can be read back: "4.82 kpc". With no `digits`, it is good to the last bit or two.
std::string plain(double value, Dimension dimension, int digits = 0);

}  // namespace ionfront
