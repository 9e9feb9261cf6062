// Measurements of a solution. Lengths are in cm.
#pragma once

#include <optional>
#include <vector>

#include "solution.hpp"

namespace ionfront {

/// The ionised fraction that marks the paper's "maximum extent". With none stated, rounding would decide it.
inline constexpr double extent_threshold = 1e-3;

/// The outermost radius at which the ionised fraction falls through `level`, interpolated between cell
/// centres but never put beyond the light. Empty when there is none in the grid.
std::optional<double> front_radius(const Solution& solution, int ray, double level = 0.5);

/// No contour of `level` can lie farther out than this.
double light_horizon(const Solution& solution, double level);

struct Spread {
  double min = 0;
  double mean = 0;
  double max = 0;
};

/// Over the rays that have a front. Every ray covers the same solid angle.
std::optional<Spread> front_spread(const Solution& solution, double level = 0.5);

/// The number of rays that the light has ionised right up to the grid's edge.
int rays_past_edge(const Solution& solution);

/// One ray, cell by cell.
struct Profile {
  std::vector<double> radius;  // of cell centres
  std::vector<double> ionised_fraction;
  std::vector<double> neutral_fraction;
  std::vector<double> density;             // hydrogen nuclei /cm³
  std::vector<double> temperature;         // K
  std::vector<double> photon_flux;         // /cm²/s, averaged over the cell
  std::vector<double> recombination_rate;  // /cm³/s
};

Profile ray_profile(const Solution& solution, int ray);

}  // namespace ionfront
