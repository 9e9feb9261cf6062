#include "colour_matching.hpp"

#include <array>

#include "atomic_table.hpp"
#include "bracket.hpp"

namespace ionfront {

double colour_matching(std::size_t primary, double wavelength) {
  static const std::array<std::vector<double>, 4> columns = [] {
    const AtomicTable table("cie-1931", 4);
    return std::array{table.rising_column(0), table.column(1), table.column(2), table.column(3)};
  }();
  const Bracket place = bracket_in(columns[0], wavelength / 10);  // the table is in nm
  return place.along < 0 || place.along > 1 ? 0 : place.of(columns[1 + primary]);
}

}  // namespace ionfront
