// Measurements of a solution. Lengths are in cm.
#pragma once

#include <optional>

#include "internal/polar/state/solution.hpp"
#include "profile.hpp"

namespace ionfront {

/// The ionised fraction that marks the paper's "maximum extent". With none stated, rounding would decide it.
inline constexpr double extent_threshold = 1e-3;

/// The outermost radius at which the ionised fraction falls through `level`, interpolated between cell
/// centres but never put beyond the light. Empty when there is none in the grid.
std::optional<double> front_radius(const Solution& solution, int ray, double level = 0.5);

/// Where each ion gives way. Helium's first front is that of He II and He III together.
enum class Front { h_ii, he_ii, he_iii };

/// The fraction that falls through the front.
float fraction_behind(const State& state, Front front, int shell, int ray);

/// Helium's fronts are empty without helium.
std::optional<double> front_radius(const Solution& solution, int ray, Front front, double level = 0.5);

/// No contour of `level` can lie farther out than this.
double light_horizon(const Solution& solution, double level);

struct Spread {
  double min = 0;
  double mean = 0;
  double max = 0;
};

/// Over the rays that have a front. Every ray covers the same solid angle.
std::optional<Spread> front_spread(const Solution& solution, double level = 0.5);
std::optional<Spread> front_spread(const Solution& solution, Front front, double level = 0.5);

/// The outer radius of a ray's first cell, if its front is inside that: gas right beside a shining source is
/// always ionised. front_radius() is then empty, or at best rough.
std::optional<double> first_cell_around_front(const Solution& solution, int ray);

struct FirstCellFronts {
  int rays = 0;
  double radius = 0;  // of the widest of their first cells
};

/// Empty if no ray's front is inside its first cell.
std::optional<FirstCellFronts> first_cell_fronts(const Solution& solution);

/// Whether the source's last light has passed `radius`. An edge of ionised gas there is then no longer a front.
bool is_dark_at(const Solution& solution, double radius);

/// An R-type front crosses the neutral gas at over twice the ionised gas's speed of sound, too fast for the gas
/// to respond. A slower one drives a shock ahead of itself, and is D-type.
enum class FrontType { r_type, d_type };

/// Empty if the gas does not move, or the ray has no front, or it is dark there.
std::optional<FrontType> front_type(const Solution& solution, int ray);

/// Hydrogen nuclei. With `state.flow.outflow` they add up to those at the start.
double nuclei_on_grid(const Solution& solution);

/// The number of rays that the light has ionised right up to the grid's edge.
int rays_past_edge(const Solution& solution);

}  // namespace ionfront
