#include "settings.hpp"

#include <cmath>
#include <stdexcept>
#include <string>

#include "internal/physics/atomic_rates.hpp"

namespace ionfront {
namespace {

void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(std::string("ionfront::Settings: ") + rule);
}

bool positive(double value) { return std::isfinite(value) && value > 0; }

bool between(double value, double low, double high) { return value >= low && value <= high; }
bool ionising(double energy) {
  return between(energy, hydrogen_threshold * (1 - 1e-9), greatest_photon_energy);
}

void check_spectrum(const Spectrum& spectrum) {
  switch (spectrum.shape) {
    case SpectrumShape::line:
      require(ionising(spectrum.energy), "spectrum.energy must be from 13.6 eV to 50 keV");
      break;
    case SpectrumShape::blackbody:
      require(between(spectrum.temperature, 3e3, 1e8), "spectrum.temperature must be from 3000 K to 1e8 K");
      require(between(spectrum.he_i_step, 0, 1e3) && between(spectrum.he_ii_step, 0, 1e3),
              "spectrum.he_i_step and he_ii_step must be from 0 to 1000");
      break;
    case SpectrumShape::power_law:
      require(between(spectrum.index, -10, 10), "spectrum.index must be from -10 to 10");
      require(ionising(spectrum.cutoff) && spectrum.cutoff > hydrogen_threshold,
              "spectrum.cutoff must be above 13.6 eV and at most 50 keV");
      break;
    case SpectrumShape::table:
      double last = 0;
      for (const SpectrumPoint& point : spectrum.table) {
        require(positive(point.energy) && point.energy > last,
                "spectrum.table needs positive, rising energies");
        require(point.flux == 0 || positive(point.flux), "spectrum.table needs fluxes of 0 or more");
        last = point.energy;
      }
      require(!sample_photons(spectrum).empty(),
              "spectrum.table needs two rows or more, with some flux between 13.6 eV and 50 keV");
  }
}

void check_real_gas(const Settings& settings) {
  check_spectrum(settings.spectrum);
  require(settings.frequency_bins == 0 || between(settings.frequency_bins, 6, most_frequency_bins),
          "frequency_bins must be from 6 to 1024, or 0 for automatic bins");
  require(between(settings.helium, 0, 1), "helium must be from 0 to 1");
  for (std::size_t metal = 0; metal < metal_count; ++metal) {
    require(between(settings.abundances.of(static_cast<Metal>(metal)), 0, 0.02),
            "abundances must each be from 0 to 0.02");
  }
  require(between(settings.dust, 0, 1000), "dust must be from 0 to 1000");
  require(between(settings.temperature, least_temperature, greatest_temperature),
          "temperature must be from 1 K to 1e9 K");
  require(between(settings.redshift, 0, 1100), "redshift must be from 0 to 1100");
  require(settings.lyman_alpha_coupling == 0 || positive(settings.lyman_alpha_coupling),
          "lyman_alpha_coupling must be 0 or more");
}

void check_features(const std::vector<Feature>& features) {
  for (const Feature& feature : features) {
    if (const auto* turbulence = std::get_if<Turbulence>(&feature);
        turbulence != nullptr && turbulence->filaments) {
      require(positive(turbulence->scale) && positive(turbulence->filaments->contrast) &&
                  positive(turbulence->filaments->thickness),
              "Filaments need a positive scale, contrast and thickness");
    }
    if (const Cavity* cavity = cavity_of(feature)) {
      require(positive(cavity->radius) && cavity->steepness > 0 && between(cavity->contrast, 0, 1),
              "a Cavity needs a positive radius and steepness, and a contrast from 0 to 1");
    }
    const auto* law = std::get_if<PowerLaw>(&feature);
    if (law == nullptr) continue;
    double last = 0;
    for (const auto& [radius, contrast] : law->table) {
      require(radius >= last && contrast >= 0,
              "a PowerLaw's table needs rising radii, and contrasts of 0 or more");
      last = radius;
    }
  }
}

void check_medium(const OtherMedium& medium) {
  require(positive(medium.speed), "medium.speed must be positive");
  require(between(medium.yield, 1e-6, 1e6), "medium.yield must be from 1e-6 to 1e6");
  require(medium.reversal_order == 1 || medium.reversal_order == 2, "medium.reversal_order must be 1 or 2");
  require(medium.reversal_rate == 0 || positive(medium.reversal_rate),
          "medium.reversal_rate must be 0 or more");
}

void check_stars(const Settings& settings) {
  require(settings.stars.size() <= most_stars, "stars may hold at most 64");
  require(settings.grid.radial <= most_plane_side / 2, "grid.radial must be at most 2048 with stars");
  for (const PlacedStar& star : settings.stars) {
    require(std::isfinite(star.x) && std::isfinite(star.y), "a star's x and y must be finite");
    require(positive(star.photon_rate), "a star's photon_rate must be positive");
    require(star.birth == 0 || positive(star.birth), "a star's birth must be 0 or more");
    require(star.lifetime > 0, "a star's lifetime must be positive");
  }
}

void check_universe(const Universe& universe) {
  require(between(universe.size, 0.999 * least_universe_size, 1.001 * greatest_universe_size),
          "universe.size must be from 1 Mpc to 1000 Mpc");
  require(between(universe.cells, least_universe_cells, most_universe_cells),
          "universe.cells must be from 8 to 256");
  require(between(universe.galaxies, 1, most_galaxies), "universe.galaxies must be from 1 to 100000");
  require(between(universe.escape_fraction, 0, 1), "universe.escape_fraction must be from 0 to 1");
  require(between(universe.clumping, 0, 100), "universe.clumping must be from 0 to 100");
  require(between(universe.fluctuations, 0, 3), "universe.fluctuations must be from 0 to 3");
}

}  // namespace

void check(const Settings& settings) {
  require(positive(settings.photon_rate), "photon_rate must be positive");
  require(settings.lifetime > 0, "lifetime must be positive");
  require(positive(settings.cross_section), "cross_section must be positive");
  require(positive(settings.density), "density must be positive");
  require(settings.initial_ionised_fraction >= 0 && settings.initial_ionised_fraction <= 1,
          "initial_ionised_fraction must be from 0 to 1");
  require(positive(settings.recombination_coefficient), "recombination_coefficient must be positive");
  require(positive(settings.end_time), "end_time must be positive");
  require(settings.step == 0 || positive(settings.step), "step must be positive, or 0 for automatic steps");

  const Grid& grid = settings.grid;
  require(positive(grid.radius), "grid.radius must be positive");
  require(grid.radial >= 2 && grid.azimuthal >= 1 && grid.polar >= 1,
          "grid needs at least 2 radial cells, 1 azimuthal and 1 polar");
  require(static_cast<double>(grid.azimuthal) * grid.polar <= 1e9, "grid has more than 1e9 rays");
  require(grid.dimensions == 2 || grid.dimensions == 3, "grid.dimensions must be 2 or 3");
  check_real_gas(settings);
  check_features(settings.features);
  if (settings.medium.enabled) check_medium(settings.medium);
  if (!settings.stars.empty()) check_stars(settings);
  if (settings.universe.enabled) check_universe(settings.universe);
  require(between(settings.albedo, 0, greatest_albedo), "albedo must be from 0 to 0.99");
  require(!couples_cells(settings) || grid.cells() <= 100'000'000,
          "grid has more than 1e8 cells, with gas_motion or diffuse");
  // The sweeps count shells in floats.
  require(grid.radial <= 1 << 22, "grid has more than 4194304 radial cells");
  if (const auto conflict = find_conflict(settings)) {
    const std::string pair = std::string(name_of(conflict->first)) + " with " + name_of(conflict->second);
    require(false, (pair + (conflict->physical ? " makes no physical sense" : " is not implemented")).c_str());
  }
  if (const auto excess = find_out_of_range(settings); excess && settings.medium.enabled) {
    require(excess->number != MediumNumber::cell_depth, "medium is too opaque for cells of this width");
    require(false, "medium has too many absorbers on the grid for its source");
  }
}

}  // namespace ionfront
