// Shapes that make the gas uneven. Each multiplies the density; lengths are in cm and angles in radians.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <variant>
#include <vector>

#include "../base/constants.hpp"
#include "../base/vector3.hpp"

namespace ionfront {

/// How a shape's contrast falls to 1 between its middle and its edge.
enum class Edge {
  sharp,        // not at all, then at once
  smooth,       // in the logarithm, as (1 − s²)², where s is 0 in the middle and 1 at the edge
  exponential,  // the excess falls by three e-folds, shifted so that it vanishes at the edge
};

struct Cloud {
  Vector3 centre;
  double size = kiloparsec;  // radius
  double contrast = 10;
  Edge edge = Edge::sharp;

  bool operator==(const Cloud&) const = default;
};

/// A range of radius and azimuth, at all latitudes. The edge applies to the azimuth.
struct Sector {
  double inner = 0;
  double outer = std::numeric_limits<double>::infinity();
  double azimuth = 0;
  double width = 2 * pi;
  double contrast = 10;
  Edge edge = Edge::sharp;

  bool operator==(const Sector&) const = default;
};

struct RadialPoint {
  double radius = 0;
  double contrast = 1;

  bool operator==(const RadialPoint&) const = default;
};

/// A hollow round the origin: contrast + (1 − contrast) / (1 + (radius/r)^steepness). By default it is empty,
/// with a sharp edge.
struct Cavity {
  double radius = 3 * parsec;
  double contrast = 0;
  double steepness = std::numeric_limits<double>::infinity();

  bool is_sharp() const { return steepness == std::numeric_limits<double>::infinity(); }
  bool operator==(const Cavity&) const = default;
};

/// 1 inside the core and (r/core)^index outside. A table takes the place of those two: the contrast is then a
/// power law between its rows, linear next to a zero, and level beyond its ends. A cavity takes the place of
/// all three.
struct PowerLaw {
  double core = kiloparsec;
  double index = -2;
  std::vector<RadialPoint> table{};  // by rising radius
  std::optional<Cavity> cavity{};

  double contrast_at(double radius) const;

  bool operator==(const PowerLaw&) const = default;
};

/// Threads along which two random fields of variance 1, a and b, both vanish. The density is multiplied by
/// contrast^(weight × exp(−(a² + b²) / thickness²)), where the weight goes smoothly from 0 to 1 and back.
struct Filaments {
  double contrast = 200;
  double thickness = 0.28;
  double inner = 0;                                        // where the weight leaves 0
  double fade_in = 0;                                      // how much farther out it reaches 1
  double outer = std::numeric_limits<double>::infinity();  // where it is 0 again
  double fade_out = 0;

  bool operator==(const Filaments&) const = default;
};

/// A log-normal field of mean 1, with a Kolmogorov spectrum from `scale` down to an eighth of it. Filaments
/// take its place: their fields have the seeds `seed` and `seed` + 50, and go down to a 64th of `scale`.
struct Turbulence {
  std::uint32_t seed = 1;
  double strength = 0.5;          // standard deviation of ln(density)
  double scale = 4 * kiloparsec;  // longest wavelength
  std::optional<Filaments> filaments{};

  bool operator==(const Turbulence&) const = default;
};

/// A tube around a line through `points`.
struct Stroke {
  std::vector<Vector3> points;
  double size = 0.3 * kiloparsec;  // radius
  double contrast = 10;
  Edge edge = Edge::smooth;

  bool operator==(const Stroke&) const = default;
};

/// A picture of contrasts in the equatorial plane, centred on the source and the same at every height. With
/// more than one plane it is a block of cubes.
struct Map {
  int columns = 0;
  std::vector<float> values;  // row by row from the top (+y), each from left to right (+x); planes from below
  double width = 10 * kiloparsec;
  int planes = 1;

  bool operator==(const Map&) const = default;
  int rows() const {
    return columns > 0 && planes > 0 ? static_cast<int>(values.size()) / columns / planes : 0;
  }
};

using Feature = std::variant<Cloud, Sector, PowerLaw, Turbulence, Stroke, Map>;

inline bool is_filaments(const Feature& feature) {
  const auto* turbulence = std::get_if<Turbulence>(&feature);
  return turbulence != nullptr && turbulence->filaments;
}

/// Null for any other feature.
inline const Cavity* cavity_of(const Feature& feature) {
  const auto* law = std::get_if<PowerLaw>(&feature);
  return law != nullptr && law->cavity ? &*law->cavity : nullptr;
}

/// The product of all features is held within these, which keeps every sweep inside the range of a float.
inline constexpr double least_contrast = 1e-6;
inline constexpr double greatest_contrast = 1e4;

}  // namespace ionfront
