// The light that the gas round one star gives out: its lines, its continuum and its colour.
//
//     settings.abundances = solar_abundances();
//     const Nebula nebula = nebula_of(Simulation(settings).run_to(time));
//     const double ratio = nebula.light.power_of("O III", 5007) / nebula.light.h_beta();
//
// Without metals it is the light of hydrogen and helium. Wavelengths are in Å: in air from 2000 to 20,000, and
// otherwise in a vacuum.
//
// This header also gives spectral_lines(), continuum_wavelengths() and dust_extinction().
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "internal/physics/nebula/dust.hpp"
#include "internal/physics/nebula/line_list.hpp"
#include "internal/polar/state/solution.hpp"
#include "settings.hpp"

namespace ionfront {

/// The place in spectral_lines() of the ion's line nearest to `wavelength`. Throws std::invalid_argument if
/// none is within 0.1% of it.
std::size_t line_index(std::string_view ion, double wavelength);

/// How much of the light at a wavelength a filter, a pixel or an eye counts.
using Response = std::function<double(double wavelength)>;

/// Three kinds of light to be summed, such as a picture's red, green and blue.
struct Bands {
  std::array<Response, 3> responses;
  bool has_continuum = true;
};

/// CIE 1931 X, Y and Z.
Bands cie_bands();

/// From those to linear sRGB, in which a pure colour has a negative part.
std::array<double, 3> linear_srgb(const std::array<double, 3>& xyz);

/// In erg/s from a whole nebula, or in erg/s for each cm² of a picture.
struct NebulaLight {
  std::vector<double> lines;      // one for each of spectral_lines()
  std::vector<double> continuum;  // for each Å, at continuum_wavelengths()

  double power_of(std::string_view ion, double wavelength) const { return lines[line_index(ion, wavelength)]; }
  double h_beta() const { return power_of("H I", 4861.3); }
  std::array<double, 3> in(const Bands& bands) const;
  std::array<double, 2> chromaticity() const;  // CIE x and y; zeros if there is no light
};

struct Nebula {
  NebulaLight light;            // as emitted, before dust dims it
  double mean_temperature = 0;  // K, weighted by the product of the electrons' and the protons' densities

  // Shares of Hβ that come from gas beyond what the atomic data hold for.
  double too_hot = 0;
  double too_cold = 0;
  double too_dense = 0;
  double from_he_iii = 0;  // where the gas comes out too hot, and its ultraviolet lines too strong
};

Nebula nebula_of(const Solution& solution);

/// The share of a metal that is in one of metal_ions, in each of the base grid's cells along a ray.
/// All are 0 in a run without metals.
void ray_ion_fractions(const Solution& solution, int ray, std::size_t ion, std::vector<double>& fractions);

struct SightLine {
  Vector3 through;  // any point on it, cm
  Vector3 towards;  // the viewer; a unit vector
};

struct SeenLight {
  NebulaLight emitted;
  NebulaLight seen;              // through the dust
  double mean_temperature = 0;   // K, weighted as Nebula's
  double visual_extinction = 0;  // magnitudes, through the whole grid
};

SeenLight light_along(const Solution& solution, const SightLine& sight);

/// Each thread keeps the light that it has worked out for each temperature and density: some megabytes for a
/// nebula. This frees the caller's, and changes no result.
void free_light_tables();

/// Reads a large solution a tile of rays at a time, so that the work can be spread over frames.
class EmissionReader {
 public:
  /// The solution must stay as it is while this reads it.
  EmissionReader(const Solution& solution, const Bands& bands);
  EmissionReader(EmissionReader&& other) noexcept;
  EmissionReader& operator=(EmissionReader&& other) noexcept;
  ~EmissionReader();

  /// Fills each band's `power`, laid out as Field::tile(), with every cell's mean in units of unit().
  void read_tile(int tile, const std::array<std::span<float>, 3>& power);

  /// erg/s for each cm³ of the grid.
  double unit() const;

  /// Of the tiles read so far. After them all, it is what nebula_of() gives.
  Nebula nebula() const;

 private:
  struct Work;
  std::unique_ptr<Work> work_;
};

}  // namespace ionfront
