#include "plane_scene.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "../../gas/sampler.hpp"

namespace ionfront {
namespace {

/// Directions to a star any farther than this would be lost to rounding, so a dimmer one stands in for it here.
constexpr double farthest_star = 1e9;

PlaneStar on_grid(const PlacedStar& placed, const SquareGrid& grid) {
  const double reach = std::max(std::abs(placed.x), std::abs(placed.y));
  const double nearer = std::min(farthest_star * grid.cell_width() / std::max(reach, grid.half_width), 1.0);
  const auto in_cells = [&](double place) { return place * nearer / grid.cell_width() + grid.side / 2.0; };
  return {in_cells(placed.x), in_cells(placed.y), placed.photon_rate * nearer * nearer, placed};
}

/// How far a ray from `place` goes before it is between 0 and `side`, along one axis.
double distance_to_band(double place, double pace, double side) {
  const double gap = std::abs(std::clamp(place, 0.0, side) - place);
  return gap / std::max(std::abs(pace), 1e-12);
}

Approach approach_of(const PlaneStar& star, double side, std::size_t first_cell) {
  const double to_centre = std::atan2(side / 2 - star.y, side / 2 - star.x);
  double least = 0;
  double greatest = 0;
  double farthest = 0;
  for (const double x : {0.0, side}) {
    for (const double y : {0.0, side}) {
      const double turn = std::remainder(std::atan2(y - star.y, x - star.x) - to_centre, 2 * pi);
      least = std::min(least, turn);
      greatest = std::max(greatest, turn);
      farthest = std::max(farthest, std::hypot(x - star.x, y - star.y));
    }
  }
  Approach approach{.first_azimuth = to_centre + least, .spread = greatest - least, .first_cell = first_cell};
  for (int ray = 0; ray < Approach::rays; ++ray) {
    const double azimuth = approach.azimuth(ray);
    const double gap = std::max(distance_to_band(star.x, std::cos(azimuth), side),
                                distance_to_band(star.y, std::sin(azimuth), side));
    approach.path[ray] = static_cast<float>(std::clamp(gap, 1e-3, farthest) / Approach::shells);
  }
  return approach;
}

void sample_approach(const FeatureSampler& sampler, const PlaneStar& star, const Approach& approach,
                     PlaneScene& scene) {
  const double width = scene.grid.cell_width();
  const Vector3 start{star.x * width - scene.grid.half_width, star.y * width - scene.grid.half_width, 0};
  std::array<double, Approach::shells> line{};
  for (int ray = 0; ray < Approach::rays; ++ray) {
    sampler.sample(start, direction_of(approach.azimuth(ray), 0), approach.path[ray] * width, line);
    for (int shell = 0; shell < Approach::shells; ++shell)
      scene.gas[approach.first_cell + shell * Approach::rays + ray] = static_cast<float>(line[shell]);
  }
}

}  // namespace

PlaneScene::PlaneScene(std::shared_ptr<const Settings> run_settings,
                       std::shared_ptr<const std::vector<float>> given)
    : settings(std::move(run_settings)),
      bins(frequency_bins(*settings)),
      grid(square_grid_of(*settings)),
      cells((grid.cells() + spare_lanes - 1) / spare_lanes * spare_lanes),
      contrast(std::move(given)) {
  for (const PlacedStar& placed : settings->stars) {
    PlaneStar& star = stars.emplace_back(on_grid(placed, grid));
    if (std::min(star.x, star.y) >= 0 && std::max(star.x, star.y) <= grid.side) continue;
    const Approach approach = approach_of(star, grid.side, cells);
    cells += Approach::rays * Approach::shells;
    longest_path =
        std::max<double>(longest_path, *std::max_element(approach.path.begin(), approach.path.end()));
    star.approach = approach;
  }
}

void PlaneScene::plan_sampling(Agenda& agenda) {
  const auto sampler = std::make_shared<const FeatureSampler>(settings->features);
  const std::size_t cost = 8;
  plan_fill(agenda, gas, 1);
  if (contrast) {
    agenda.then(cells / 8, [this] { std::copy(contrast->begin(), contrast->end(), gas.begin()); });
  } else {
    agenda.share(settings->features.empty() ? 0 : grid.side, cost * grid.side, [this, sampler](int row) {
      std::vector<double> line(grid.side);
      sampler->sample({-grid.half_width, grid.centre(row), 0}, {1, 0, 0}, grid.cell_width(), line);
      std::copy(line.begin(), line.end(), &gas[grid.index(0, row)]);
    });
    agenda.then(cells / 4, [this] {
      contrast = std::make_shared<const std::vector<float>>(gas.data(), gas.data() + grid.cells());
    });
  }
  for (const PlaneStar& star : stars) {
    if (!star.approach) continue;
    agenda.then(cost * Approach::rays * Approach::shells,
                [this, sampler, &star] { sample_approach(*sampler, star, *star.approach, *this); });
  }
  agenda.then(cells / 4, [this] { greatest_contrast = *std::max_element(gas.begin(), gas.end()); });
}

void PlaneScene::plan_pass(Agenda& agenda, std::size_t cost,
                           std::function<void(std::size_t, std::size_t)> run) const {
  agenda.share(static_cast<int>(runs()), cost * cells_in_run, [this, job = std::move(run)](int index) {
    job(index * cells_in_run, std::min((index + 1) * cells_in_run, cells));
  });
}

void PlaneScene::plan_fill(Agenda& agenda, std::vector<float>& values, float value) const {
  agenda.then(cells / 8, [this, &values, value] {
    values.clear();
    values.resize(cells + spare_lanes);  // far quicker than filling with any other value
    if (value != 0) std::fill(values.begin(), values.end(), value);
  });
}

double PlaneScene::atoms_in_cube() const { return settings->density * std::pow(grid.cell_width(), 3); }

double PlaneScene::flux_nearby(const PlaneStar& star) const {
  return star.photon_rate / (4 * pi * grid.cell_width() * grid.cell_width());
}

}  // namespace ionfront
