// Stars in a plane, on square cells. Light dims as 1/r², so the plane is an exact slice of the answer in space.
//
//     settings.stars = {{.x = -3 * kiloparsec}, {.x = 3 * kiloparsec, .birth = megayear}};
//     PlaneSimulation simulation(settings);
//     const SquareSolution& solution = simulation.run_to(10 * megayear);
//
// Light crosses the plane at once: light_speed_error() says when that matters. Lengths are in cm.
#pragma once

#include <memory>
#include <optional>

#include "internal/cartesian/effort.hpp"
#include "internal/cartesian/square_solution.hpp"
#include "measure.hpp"

namespace ionfront {

/// Its members do as Simulation's do.
class PlaneSimulation {
 public:
  /// `contrast`, if given, stands in for the settings' features. Throws std::invalid_argument for bad settings.
  explicit PlaneSimulation(Settings settings, Effort effort = Effort::full,
                           std::shared_ptr<const std::vector<float>> contrast = nullptr);
  PlaneSimulation(PlaneSimulation&& other) noexcept;
  PlaneSimulation& operator=(PlaneSimulation&& other) noexcept;
  ~PlaneSimulation();

  const Settings& settings() const;
  const std::shared_ptr<const std::vector<float>>& contrast() const;

  void seek(double time);
  bool work(std::size_t cells);
  bool ready() const;
  double progress() const;
  double passes_to(double time) const;
  double cost_per_cell() const;

  const SquareSolution& solution() const;
  const SquareSolution& run_to(double time);

 private:
  class Solver;
  std::unique_ptr<Solver> solver_;
};

/// One quantity in one cell, as a Profile would have it. It serves the universe too, and is NaN for what that
/// does not follow: the flux, the temperature and helium.
double cell_value(const SquareSolution& solution, std::size_t cell, ProfileColumn column);

/// The same for a whole plane of cells, row by row from the lowest y, reusing the memory of `values`. It is
/// left empty if the run lacks the quantity.
void plane_values(const SquareSolution& solution, int plane, ProfileColumn column, std::vector<double>& values);

/// From a place in the plane to the grid's edge. If the place is outside, only the part on the grid counts.
struct PlaneRay {
  double x = 0;
  double y = 0;
  double azimuth = 0;
};

/// At steps of one cell's width, interpolated. Its `radius` is the distance along the ray.
Profile ray_profile(const SquareSolution& solution, const PlaneRay& ray);

enum class Crossing { first, outermost };

/// How far along the ray the fraction falls through `level`. Empty if it never does within the grid.
std::optional<double> front_distance(const SquareSolution& solution, const PlaneRay& ray, Crossing crossing,
                                     Front front = Front::h_ii, double level = 0.5);

/// Over the directions from a place that have a front.
std::optional<Spread> front_spread(const SquareSolution& solution, double x, double y, Crossing crossing);

/// The patches of the plane that are at least half ionised.
struct PlaneBubbles {
  int count = 0;
  double area = 0;           // cm², of them all
  bool reach_edge = false;   // whether light has ionised any gas at the grid's edge
  std::vector<int> of_star;  // which each star is in, from 0; −1 for none
};

PlaneBubbles bubbles_of(const SquareSolution& solution);

/// About how much too far out the worst front is, as a share of its distance, because light crosses the plane
/// at once. It is 0 if the settings ask for that.
double light_speed_error(const SquareSolution& solution);

}  // namespace ionfront
