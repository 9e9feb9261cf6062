// What every step of a run in the plane shares: the stars and the gas, with lengths in cell widths.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <vector>

#include "../../model/frequency_bins.hpp"
#include "../agenda.hpp"
#include "../square_grid.hpp"

namespace ionfront {

/// An array of cells ends with this many spare floats, so that a vector can be loaded at any cell.
inline constexpr int spare_lanes = 16;

/// The gas between a star outside the grid and the grid's edge, on rays that span the grid as the star sees it.
/// That star alone lights it.
struct Approach {
  static constexpr int rays = 96;
  static constexpr int shells = 40;

  double first_azimuth = 0;
  double spread = 0;               // from the first ray to the last
  std::array<float, rays> path{};  // through each shell
  std::size_t first_cell = 0;      // its cells follow the grid's, shell by shell

  /// Rays crowd towards the sides, where a star that is only just outside sends its light along the edge.
  double azimuth(int ray) const { return first_azimuth + spread * (1 - std::cos(pi * ray / (rays - 1))) / 2; }

  /// Its inverse, with a fraction for a direction between two rays.
  double ray_towards(double x, double y) const {
    const double turn = std::remainder(std::atan2(y, x) - (first_azimuth + spread / 2), 2 * pi);
    return std::acos(std::clamp(-2 * turn / spread, -1.0, 1.0)) / pi * (rays - 1);
  }
};

struct PlaneStar {
  double x = 0;  // from the grid's lowest corner
  double y = 0;
  double photon_rate = 0;  // /s; less than its own, if it stands in for one too far away to place
  PlacedStar placed;
  std::optional<Approach> approach;
};

/// Leaves room for the factors that a beam brings.
inline float held_in_float(double value) { return static_cast<float>(std::min(value, 1e27)); }

struct PlaneScene {
  static constexpr std::size_t cells_in_run = 2048;

  PlaneScene(std::shared_ptr<const Settings> run_settings, std::shared_ptr<const std::vector<float>> given);

  /// Fills in the gas, and the grid's contrast too unless that was given.
  void plan_sampling(Agenda& agenda);

  /// Shares a pass over all the cells among threads, in runs of whole vectors. `cost` is for one cell.
  void plan_pass(Agenda& agenda, std::size_t cost, std::function<void(std::size_t, std::size_t)> run) const;
  std::size_t runs() const { return (cells + cells_in_run - 1) / cells_in_run; }

  /// Gives `values` room for all the cells, and sets them all.
  void plan_fill(Agenda& agenda, std::vector<float>& values, float value) const;

  /// The hydrogen nuclei in a cube of the mean gas as wide as a cell.
  double atoms_in_cube() const;

  /// The flux one cell's width from the star, /cm²/s.
  double flux_nearby(const PlaneStar& star) const;

  std::shared_ptr<const Settings> settings;
  FrequencyBins bins;
  SquareGrid grid;
  std::vector<PlaneStar> stars;
  std::size_t cells = 0;  // the grid's, row by row, and then the approaches'; a whole number of vectors

  std::shared_ptr<const std::vector<float>> contrast;  // of the grid's cells
  std::vector<float> gas;                              // the contrast of them all
  double greatest_contrast = 0;
  double longest_path = 1;
};

}  // namespace ionfront
