// A stretch of one ray in which the gas is even. It carries what is known of the light that reaches it, so
// slabs from anywhere can be worked on side by side.
#pragma once

#include <array>

#include "../../model/cell_gas.hpp"
#include "../../physics/nebula/line_list.hpp"

namespace ionfront {

inline constexpr std::size_t emitters_at_once = 8;  // in the widest SIMD vector that they are put in

/// One value for each Emitter, and zeros to fill the last vector.
using PerEmitter =
    std::array<float, (emitter_count + emitters_at_once - 1) / emitters_at_once * emitters_at_once>;

/// What lies between the star and a place, for each proper cm².
struct GasColumns {
  std::array<double, 3> absorbers{};
  double nuclei = 0;  // of hydrogen, which the dust goes with
};

struct GasSlab {
  std::size_t cell = 0;  // whichever number the caller gave the grid's cell that holds it
  double inner = 0;      // these two in the grid's cm
  double width = 0;
  double volume = 0;  // that gives light, in the grid's cm³, as if the ray were the whole sphere

  CellGas gas;      // the temperature is that of its ionised part
  double he_i = 1;  // kept apart from the others, so that a trace is resolved
  GasColumns before;
  GasColumns across;
  double flux = 0;  // that the star would give through empty space, and diffuse light's; photons /cm²/s
  double diffuse_flux = 0;

  // These are found from the above.
  float entering = 0;  // these two are shares of the star's photons
  float absorbed = 0;
  PerEmitter fractions{};  // each of its own element
};

/// `path` is in proper cm.
inline GasColumns columns_across(const GasSlab& slab, double path, double helium) {
  const double nuclei = slab.gas.density * path;
  return {{nuclei * slab.gas.neutral, nuclei * helium * slab.he_i, nuclei * helium * slab.gas.he_ii}, nuclei};
}

inline GasColumns& operator+=(GasColumns& sum, const GasColumns& more) {
  for (const Absorber i : absorbers) sum.absorbers[i] += more.absorbers[i];
  sum.nuclei += more.nuclei;
  return sum;
}

}  // namespace ionfront
