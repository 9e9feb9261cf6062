// What moves a metal from one of metal_ions to the next, and back. Temperatures are in K and energies in erg.
//
//     n(ion + 1) / n(ion) = (photoionisations + n(H II) ionising_by_h_ii)
//                           / (n(e) recombination + n(H I) capture_from_h_i + n(He I) capture_from_he_i)
//
// Each function takes the lower ion of the step. A metal's top stage has no step, and gives zeros.
#pragma once

#include "../metals.hpp"

namespace ionfront {

constexpr Metal metal_of(std::size_t ion) {
  std::size_t metal = 0;
  while (ion >= first_ion[metal + 1]) ++metal;
  return static_cast<Metal>(metal);
}

constexpr bool is_top_stage(std::size_t ion) {
  return ion + 1 == first_ion[static_cast<std::size_t>(metal_of(ion)) + 1];
}

double metal_threshold(std::size_t ion);

/// cm², of the outer shells; 0 below the threshold.
double metal_cross_section(std::size_t ion, double energy);

/// cm³/s.
struct MetalStepRates {
  double recombination = 0;  // radiative and dielectronic
  double capture_from_h_i = 0;
  double capture_from_he_i = 0;
  double ionising_by_h_ii = 0;
};

MetalStepRates metal_step_rates(std::size_t ion, double temperature);

}  // namespace ionfront
