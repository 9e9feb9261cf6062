// The plane's bubbles: which there are, and how much too large they are for light that takes no time.
#include <algorithm>
#include <cmath>

#include "../many_stars.hpp"
#include "../theory.hpp"

namespace ionfront {
namespace {

constexpr int no_bubble = -1;

/// Labels the ionised cells that are joined to `seed` by their sides or corners, and returns their number.
std::size_t label_bubble(const SquareSolution& solution, std::size_t seed, int label,
                         std::vector<int>& labels) {
  const int side = solution.grid.side;
  std::vector<std::size_t> waiting{seed};
  labels[seed] = label;
  std::size_t count = 0;
  for (; !waiting.empty(); ++count) {
    const auto column = static_cast<int>(waiting.back() % side);
    const auto row = static_cast<int>(waiting.back() / side);
    waiting.pop_back();
    for (int y = std::max(row - 1, 0); y <= std::min(row + 1, side - 1); ++y) {
      for (int x = std::max(column - 1, 0); x <= std::min(column + 1, side - 1); ++x) {
        const std::size_t cell = solution.grid.index(x, y);
        if (labels[cell] != no_bubble || solution.ionised_fraction(cell) < 0.5F) continue;
        labels[cell] = label;
        waiting.push_back(cell);
      }
    }
  }
  return count;
}

bool light_has_ionised_edge(const SquareSolution& solution) {
  const SquareGrid& grid = solution.grid;
  const double threshold = std::max(0.5, solution.settings->initial_ionised_fraction) + 1e-6;
  for (int i = 0; i < grid.side; ++i) {
    for (const int edge : {0, grid.side - 1}) {
      if (std::max(solution.ionised_fraction(grid.index(i, edge)),
                   solution.ionised_fraction(grid.index(edge, i))) > threshold)
        return true;
    }
  }
  return false;
}

/// The contrast within `radius` of a star, averaged by volume, in the direction where it is least.
double emptiest_contrast(const SquareSolution& solution, const PlacedStar& star, double radius) {
  constexpr int directions = 16;
  constexpr int samples = 8;
  const SquareGrid& grid = solution.grid;
  double least = greatest_contrast;
  for (int ray = 0; ray < directions; ++ray) {
    const Vector3 reach = radius * direction_of(2 * pi * ray / directions, 0);
    double sum = 0;
    for (int i = 0; i < samples; ++i) {
      const Vector3 place = Vector3{star.x, star.y, 0} + std::cbrt((i + 0.5) / samples) * reach;
      sum += (*solution.contrast)[grid.index(grid.cell_at(place.x), grid.cell_at(place.y))];
    }
    least = std::min(least, sum / samples);
  }
  return least;
}

double photons_by(const PlacedStar& star, double time) {
  return star.photon_rate * std::clamp(time - star.birth, 0.0, star.lifetime);
}

/// `lone` is any settings of the run's gas and light with no stars, and is changed.
double light_speed_error_of(const SquareSolution& solution, const PlacedStar& star, Settings& lone) {
  const double age = solution.time - star.birth;
  lone.photon_rate = star.photon_rate;
  lone.lifetime = star.lifetime;
  lone.density = solution.mean_density;
  lone.finite_light_speed = false;
  double radius = sharp_front_radius(lone, age);
  for (int refinement = 0; refinement < 3; ++refinement) {
    // Neighbours in its bubble push the same front, with the light that they have sent out in its time.
    double photons = 0;
    for (const PlacedStar& other : solution.settings->stars) {
      if (std::hypot(other.x - star.x, other.y - star.y) > radius) continue;
      photons += photons_by(other, solution.time) - photons_by(other, star.birth);
    }
    lone.photon_rate = photons / std::min(age, star.lifetime);
    lone.density = solution.mean_density * emptiest_contrast(solution, star, radius);
    radius = sharp_front_radius(lone, age);
  }
  lone.finite_light_speed = true;
  const double true_radius = sharp_front_radius(lone, age);

  // Only what is on the grid, and wider than a cell, can be seen to be wrong.
  const double half = solution.grid.half_width;
  const double nearest =
      std::hypot(std::max(std::abs(star.x) - half, 0.0), std::max(std::abs(star.y) - half, 0.0));
  const double farthest = std::hypot(std::abs(star.x) + half, std::abs(star.y) + half);
  const bool seen = radius > std::max(nearest, solution.grid.cell_width() / 2) && true_radius < farthest;
  return seen ? 1 - true_radius / radius : 0;
}

}  // namespace

PlaneBubbles bubbles_of(const SquareSolution& solution) {
  const SquareGrid& grid = solution.grid;
  PlaneBubbles bubbles{.reach_edge = light_has_ionised_edge(solution)};
  std::vector<int> labels(grid.cells_in_plane(), no_bubble);
  for (std::size_t cell = 0; cell < labels.size(); ++cell) {
    if (labels[cell] != no_bubble || solution.ionised_fraction(cell) < 0.5F) continue;
    const std::size_t cells = label_bubble(solution, cell, bubbles.count++, labels);
    bubbles.area += static_cast<double>(cells) * grid.cell_width() * grid.cell_width();
  }
  for (const PlacedStar& star : solution.settings->stars) {
    const std::size_t cell = grid.index(grid.cell_at(star.x), grid.cell_at(star.y));
    bubbles.of_star.push_back(grid.holds(star.x, star.y) ? labels[cell] : no_bubble);
  }
  return bubbles;
}

double light_speed_error(const SquareSolution& solution) {
  if (!solution.settings->finite_light_speed) return 0;
  Settings lone = *solution.settings;
  lone.stars.clear();
  double worst = 0;
  for (const PlacedStar& star : solution.settings->stars) {
    if (star.birth < solution.time) worst = std::max(worst, light_speed_error_of(solution, star, lone));
  }
  return worst;
}

}  // namespace ionfront
