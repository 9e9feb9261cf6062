#include "nebula.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

#include "internal/polar/nebula/conditions.hpp"
#include "internal/polar/nebula/ray_slabs.hpp"
#include "internal/polar/nebula/slab_lanes.hpp"

namespace ionfront {

std::size_t line_index(std::string_view ion, double wavelength) {
  const std::span<const SpectralLine> lines = spectral_lines();
  std::size_t nearest = lines.size();
  double least_gap = 1e-3 * wavelength;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const double gap = std::abs(lines[i].wavelength - wavelength);
    if (!(gap < least_gap) || lines[i].ion != ion) continue;
    nearest = i;
    least_gap = gap;
  }
  if (nearest < lines.size()) return nearest;
  std::string number = std::to_string(wavelength);
  number.erase(number.find_last_not_of('0') + 1);
  if (number.ends_with('.')) number.pop_back();
  throw std::invalid_argument("The model has no line of " + std::string(ion) + " at " + number + " Å.");
}

void free_light_tables() { forget_coefficients(); }

void ray_ion_fractions(const Solution& solution, int ray, std::size_t ion, std::vector<double>& fractions) {
  if (ion >= metal_ions.size()) throw std::invalid_argument("There is no such ion in metal_ions.");
  const int shells = solution.grid().radial;
  fractions.assign(static_cast<std::size_t>(shells), 0);
  if (!solution.settings->abundances.any()) return;

  std::vector<GasSlab> slabs;
  slabs.reserve(fractions.size());
  RaySlabs(solution).gather({ray, 0, shells}, RaySlabs::Wanted::all, slabs);
  illuminate_slabs(*solution.settings, *solution.bins, slabs);
  std::vector<double> nuclei(fractions.size());
  for (const GasSlab& slab : slabs) {
    nuclei[slab.cell] += slab.gas.density * slab.volume;
    fractions[slab.cell] += slab.gas.density * slab.volume * slab.fractions[first_metal + ion];
  }
  for (std::size_t cell = 0; cell < fractions.size(); ++cell) fractions[cell] /= nuclei[cell];
}

}  // namespace ionfront
