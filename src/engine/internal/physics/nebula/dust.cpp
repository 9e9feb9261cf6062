#include "dust.hpp"

#include <cmath>

#include "../../base/constants.hpp"
#include "atomic_table.hpp"
#include "bracket.hpp"

namespace ionfront {
namespace {

/// Logarithms, as dust follows a power law between the rows and beyond them.
struct DustTable {
  std::vector<double> wavelengths;
  std::vector<double> extinctions;
  std::vector<double> absorptions;

  double at(double wavelength, const std::vector<double>& logarithms) const {
    return std::exp(bracket_in(wavelengths, std::log(wavelength)).of(logarithms));
  }
};

const DustTable& dust_table() {
  static const DustTable dust = [] {
    const AtomicTable table("dust", 5);
    DustTable read{table.rising_column(0), {}, {}};
    for (std::size_t row = 0; row < table.rows(); ++row) {
      read.wavelengths[row] = std::log(read.wavelengths[row]);
      read.extinctions.push_back(std::log(table.number(row, 2)));
      read.absorptions.push_back(read.extinctions.back() + std::log(1 - table.number(row, 3)));
    }
    return read;
  }();
  return dust;
}

}  // namespace

double dust_extinction(double wavelength) { return dust_table().at(wavelength, dust_table().extinctions); }

double dust_absorption(double energy) {
  constexpr double angstrom = 1e-8;  // cm
  return dust_table().at(planck_constant * light_speed / (energy * angstrom), dust_table().absorptions);
}

}  // namespace ionfront
