#include "sampler.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront {
namespace {

struct Ray {
  Vector3 start;
  Vector3 direction;
  double spacing;
  std::span<double> contrast;

  bool is_radial() const { return start == Vector3{}; }
  double along(std::size_t cell) const { return (static_cast<double>(cell) + 0.5) * spacing; }
  Vector3 place(std::size_t cell) const { return start + along(cell) * direction; }
  double radius(std::size_t cell) const { return is_radial() ? along(cell) : length(place(cell)); }

  /// The number of cell centres closer to the start than `distance`.
  std::size_t cells_within(double distance) const {
    const auto all = static_cast<double>(contrast.size());
    return static_cast<std::size_t>(std::clamp(std::ceil(distance / spacing - 0.5), 0.0, all));
  }
};

/// `offset` is 0 in the middle of a shape and 1 at its edge.
double shaped_contrast(double contrast, Edge edge, double offset) {
  if (offset > 1) return 1;
  if (edge == Edge::sharp) return contrast;
  if (edge == Edge::smooth) return std::pow(contrast, (1 - offset * offset) * (1 - offset * offset));
  return 1 + (contrast - 1) * std::expm1(3 * (1 - offset)) / std::expm1(3.0);
}

/// Calls `visit` for the cells of the ray that may lie inside a sphere.
template <typename Visit>
void for_cells_near(const Ray& ray, Vector3 centre, double size, Visit visit) {
  const double along = dot(centre - ray.start, ray.direction);
  if (length(centre - ray.start - along * ray.direction) > size) return;
  const std::size_t end = ray.cells_within(along + size);
  for (std::size_t cell = ray.cells_within(along - size); cell < end; ++cell) visit(cell);
}

void apply(const Cloud& cloud, const Ray& ray) {
  for_cells_near(ray, cloud.centre, cloud.size, [&](std::size_t cell) {
    const double distance = length(ray.place(cell) - cloud.centre);
    ray.contrast[cell] *= shaped_contrast(cloud.contrast, cloud.edge, distance / cloud.size);
  });
}

double contrast_towards(const Sector& sector, Vector3 direction) {
  const double turn = std::remainder(std::atan2(direction.y, direction.x) - sector.azimuth, 2 * pi);
  // A ray exactly on the edge is inside, whichever way its azimuth was rounded.
  const double offset = std::max(std::abs(turn) / (sector.width / 2) - 1e-12, 0.0);
  return shaped_contrast(sector.contrast, sector.edge, offset);
}

void apply(const Sector& sector, const Ray& ray) {
  if (!ray.is_radial()) {
    return for_cells_near(ray, {}, sector.outer, [&](std::size_t cell) {
      const double radius = ray.radius(cell);
      if (radius >= sector.inner && radius < sector.outer)
        ray.contrast[cell] *= contrast_towards(sector, ray.place(cell));
    });
  }
  const double factor = contrast_towards(sector, ray.direction);
  const std::size_t end = ray.cells_within(sector.outer);
  for (std::size_t cell = ray.cells_within(sector.inner); cell < end; ++cell) ray.contrast[cell] *= factor;
}

/// The cell that the edge cuts recombines and shines as the gas in it would, so no front or line moves.
void apply_sharp(const Cavity& cavity, const Ray& ray) {
  const double edge = cavity.radius / ray.spacing;
  for (std::size_t cell = 0; cell < ray.contrast.size() && static_cast<double>(cell) < edge; ++cell) {
    const auto inner = static_cast<double>(cell);
    const double hollow =
        std::min((edge * edge * edge - inner * inner * inner) / (3 * inner * (inner + 1) + 1), 1.0);
    ray.contrast[cell] *= std::sqrt(std::lerp(1.0, cavity.contrast * cavity.contrast, hollow));
  }
}

void apply(const PowerLaw& law, const Ray& ray) {
  if (law.cavity && law.cavity->is_sharp() && ray.is_radial()) return apply_sharp(*law.cavity, ray);
  const std::size_t first =
      law.table.empty() && !law.cavity && ray.is_radial() ? ray.cells_within(law.core) : 0;
  for (std::size_t cell = first; cell < ray.contrast.size(); ++cell)
    ray.contrast[cell] *= law.contrast_at(ray.radius(cell));
}

void apply(const Turbulence& /*turbulence*/, const Ray& /*ray*/) {}  // its Waves do the work

void apply(const Stroke& stroke, const Ray& ray) {
  std::vector<double> nearest;  // distance to the line; left empty on the many rays that miss it
  for (std::size_t i = 0; i < stroke.points.size(); ++i) {
    const Vector3 start = stroke.points[i == 0 ? 0 : i - 1];
    const Vector3 span = stroke.points[i] - start;
    const double span_squared = dot(span, span);
    for_cells_near(ray, start + 0.5 * span, stroke.size + length(span) / 2, [&](std::size_t cell) {
      nearest.resize(ray.contrast.size(), 2 * stroke.size);
      const Vector3 offset = ray.place(cell) - start;
      const double along = span_squared > 0 ? std::clamp(dot(offset, span) / span_squared, 0.0, 1.0) : 0;
      nearest[cell] = std::min(nearest[cell], length(offset - along * span));
    });
  }
  for (std::size_t cell = 0; cell < nearest.size(); ++cell) {
    ray.contrast[cell] *= shaped_contrast(stroke.contrast, stroke.edge, nearest[cell] / stroke.size);
  }
}

void apply(const Map& map, const Ray& ray) {
  const int rows = map.rows();
  if (rows == 0) return;
  const double pixel = map.width / map.columns;
  const auto held = [](double index, int count) { return std::clamp(static_cast<int>(index), 0, count - 1); };
  const auto between = [](double place, auto value_at) {
    const double before = std::floor(place - 0.5);
    return std::lerp(value_at(before), value_at(before + 1), place - 0.5 - before);
  };
  for (std::size_t cell = 0; cell < ray.contrast.size(); ++cell) {
    const Vector3 place = ray.place(cell);
    const double right = place.x / pixel + map.columns / 2.0;
    const double down = -place.y / pixel + rows / 2.0;
    const double up = map.planes > 1 ? place.z / pixel + map.planes / 2.0 : 0;
    if (right < 0 || right > map.columns || down < 0 || down > rows || up < 0 || up > map.planes) continue;
    const auto in_plane = [&](double plane) {
      return between(down, [&](double row) {
        const int first = (held(plane, map.planes) * rows + held(row, rows)) * map.columns;
        return between(right, [&](double column) -> double {
          return map
              .values[static_cast<std::size_t>(first) + static_cast<std::size_t>(held(column, map.columns))];
        });
      });
    };
    ray.contrast[cell] *= map.planes > 1 ? between(up, in_plane) : in_plane(0);
  }
}

}  // namespace

double PowerLaw::contrast_at(double radius) const {
  if (cavity)
    return std::lerp(cavity->contrast, 1.0, 1 / (1 + std::pow(cavity->radius / radius, cavity->steepness)));
  if (table.empty()) return radius < core ? 1 : std::pow(radius / core, index);
  const auto outer = std::partition_point(table.begin(), table.end(),
                                          [&](const RadialPoint& row) { return row.radius <= radius; });
  if (outer == table.begin() || outer == table.end())
    return (outer == table.begin() ? table.front() : table.back()).contrast;
  const RadialPoint& inner = *(outer - 1);
  if (inner.radius == 0 || inner.contrast == 0 || outer->contrast == 0)
    return std::lerp(inner.contrast, outer->contrast, (radius - inner.radius) / (outer->radius - inner.radius));
  const double along = std::log(radius / inner.radius) / std::log(outer->radius / inner.radius);
  return inner.contrast * std::pow(outer->contrast / inner.contrast, along);
}

FeatureSampler::FeatureSampler(std::vector<Feature> features) : features_(std::move(features)) {
  for (const Feature& feature : features_) {
    const auto* turbulence = std::get_if<Turbulence>(&feature);
    if (turbulence == nullptr) continue;
    if (turbulence->filaments) {
      filaments_.emplace_back(*turbulence);
    } else {
      waves_.emplace_back(*turbulence);
    }
  }
}

void FeatureSampler::multiply(Vector3 start, Vector3 direction, double spacing,
                              std::span<double> contrast) const {
  const Ray ray{start, direction, spacing, contrast};
  for (const Waves& waves : waves_) waves.apply(start, direction, spacing, contrast);
  for (const FilamentWaves& waves : filaments_) waves.apply(start, direction, spacing, contrast);
  for (const Feature& feature : features_) {
    std::visit([&](const auto& shape) { apply(shape, ray); }, feature);
  }
}

void FeatureSampler::sample(Vector3 start, Vector3 direction, double spacing,
                            std::span<double> contrast) const {
  std::fill(contrast.begin(), contrast.end(), 1.0);
  multiply(start, direction, spacing, contrast);
  // Hundreds of overlapping features can give infinity times zero, which counts as empty.
  for (double& value : contrast)
    value = value > least_contrast ? std::min(value, greatest_contrast) : least_contrast;
}

}  // namespace ionfront
