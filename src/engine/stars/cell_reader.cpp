#include "cell_reader.hpp"

#include <limits>

#include "../internal/cartesian/cube/cosmic_history.hpp"
#include "../many_stars.hpp"

namespace ionfront {
namespace {

// The universe's spin temperature is taken to be far above the CMB's, which either of these would bring.
constexpr double saturated_coupling = 1e12;
constexpr double saturated_temperature = 1e9;  // K

constexpr double not_followed = std::numeric_limits<double>::quiet_NaN();

}  // namespace

CellReader::CellReader(const SquareSolution& solution, ProfileColumn column)
    : solution_(solution),
      settings_(*solution.settings),
      column_(column),
      gauge_(settings_),
      line_(solution.redshift,
            settings_.universe.enabled ? saturated_coupling : settings_.lyman_alpha_coupling) {}

bool CellReader::has_any() const {
  if (column_ == &Profile::he_ii_fraction || column_ == &Profile::he_iii_fraction)
    return !solution_.he_ii.empty();
  if (column_ == &Profile::photon_flux) return !solution_.photon_flux.empty();
  if (column_ == &Profile::temperature) return !settings_.universe.enabled;
  return column_ != &Profile::radius && column_ != &Profile::velocity;
}

double CellReader::operator()(std::size_t cell) const {
  if (column_ == &Profile::ionised_fraction) return solution_.ionised_fraction(cell);
  if (column_ == &Profile::neutral_fraction) return solution_.neutral_fraction(cell);
  if (column_ == &Profile::density) return solution_.density(cell);
  if (settings_.universe.enabled) return in_universe(cell);
  if (column_ == &Profile::photon_flux) return solution_.photon_flux[cell];
  const CellGas gas = gas_in(cell);
  if (column_ == &Profile::temperature) return gas.temperature;
  if (column_ == &Profile::he_ii_fraction) return gas.he_ii;
  if (column_ == &Profile::he_iii_fraction) return gas.he_iii;
  if (column_ == &Profile::electron_density) return gas.electron_density(settings_.helium);
  if (column_ == &Profile::recombination_rate) return gauge_.rate(gas);
  return column_ == &Profile::brightness_21cm ? line_.brightness(neutral_gas_of(settings_, gas)) : not_followed;
}

CellGas CellReader::gas_in(std::size_t cell) const {
  const double ionised = solution_.ionised_fraction(cell);
  const bool helium = !solution_.he_ii.empty();
  return {
      solution_.density(cell),
      ionised,
      solution_.neutral_fraction(cell),
      helium ? solution_.he_ii[cell] : 0,
      helium ? solution_.he_iii[cell] : 0,
      solution_.temperature.empty() ? prescribed_temperature(settings_, ionised) : solution_.temperature[cell]};
}

/// Helium there is taken to be singly ionised wherever hydrogen is.
double CellReader::in_universe(std::size_t cell) const {
  const double ions = solution_.density(cell) * solution_.ionised_fraction(cell);
  if (column_ == &Profile::electron_density) return (1 + helium_per_hydrogen) * ions;
  if (column_ == &Profile::recombination_rate)
    return settings_.universe.clumping * cosmic_recombination * ions * ions;
  if (column_ != &Profile::brightness_21cm) return not_followed;
  return line_.brightness(
      {solution_.density(cell) * solution_.neutral_fraction(cell), 0, saturated_temperature});
}

double cell_value(const SquareSolution& solution, std::size_t cell, ProfileColumn column) {
  return CellReader(solution, column)(cell);
}

void plane_values(const SquareSolution& solution, int plane, ProfileColumn column,
                  std::vector<double>& values) {
  const CellReader read(solution, column);
  const std::size_t first = solution.grid.index(0, 0, plane);
  values.resize(read.has_any() ? solution.grid.cells_in_plane() : 0);
  for (std::size_t cell = 0; cell < values.size(); ++cell) values[cell] = read(first + cell);
}

}  // namespace ionfront
