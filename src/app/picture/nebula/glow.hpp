// A nebula's light and dust in three dimensions, ready for the telescope to sum along its lines of sight.
#pragma once

#include <cstdint>
#include <memory>

#include "app/picture/image/palette.hpp"
#include "engine/nebula.hpp"

namespace ionfront {

/// Half floats on a Grid's cells, for a 3D texture: radius runs fastest, then azimuth, then sin(latitude).
struct Volume {
  std::uint64_t serial = 0;  // differs for each, so that a renderer knows when to upload
  Grid grid;
  std::vector<std::uint16_t> values;
};

/// Which light makes red, green and blue. The eye's are linear sRGB, and so can be negative.
Bands bands_of(Palette palette);

/// The wavelength, Å, at which dust dims each.
std::array<double, 3> dimming_wavelengths(Palette palette);

struct Glow {
  Palette palette = Palette::eye;
  Volume light;                   // red, green, blue and an unused fourth
  std::array<double, 3> unit{};   // erg/s/cm³ for a value of 1
  std::array<double, 3> total{};  // erg/s from all the cells

  /// One value for each cell, which may be finer than the light's. Null without dust.
  std::shared_ptr<const Volume> dust;
  std::array<double, 3> opacity{};  // /cm for a value of 1
  bool awaits_finer_dust = false;
};

}  // namespace ionfront
