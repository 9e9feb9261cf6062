#include "glow.hpp"

namespace ionfront {
namespace {

/// Rises from `start` to `full`, and falls from `fading` to `end`, in Å.
Response trapezoid(double start, double full, double fading, double end) {
  return [=](double wavelength) {
    return std::clamp(std::min((wavelength - start) / (full - start), (end - wavelength) / (end - fading)), 0.0,
                      1.0);
  };
}

Response narrow_filter(double shortest, double longest) {
  return [=](double wavelength) { return wavelength >= shortest && wavelength <= longest ? 1.0 : 0.0; };
}

Response srgb_primary(std::size_t channel) {
  return [channel, cie = cie_bands().responses](double wavelength) {
    return linear_srgb({cie[0](wavelength), cie[1](wavelength), cie[2](wavelength)})[channel];
  };
}

}  // namespace

Bands bands_of(Palette palette) {
  if (palette == Palette::eye) return {{srgb_primary(0), srgb_primary(1), srgb_primary(2)}};
  if (palette == Palette::camera) {
    return {{trapezoid(5700, 6000, 6800, 7000), trapezoid(4700, 5100, 5700, 6000),
             trapezoid(3900, 4200, 4900, 5200)}};
  }
  // [S II]'s pair, Hα without the [N II] lines beside it, and [O III].
  return {{narrow_filter(6712, 6735), narrow_filter(6561, 6565), narrow_filter(5004, 5010)}, false};
}

// A broad band's light is mostly that of its strongest line: Hα, [O III] and Hβ.
std::array<double, 3> dimming_wavelengths(Palette palette) {
  if (palette == Palette::hubble) return {6724, 6563, 5007};
  return {6563, 5007, 4861};
}

}  // namespace ionfront
