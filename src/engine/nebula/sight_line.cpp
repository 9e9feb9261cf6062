// The light along one line of sight. Each cell shines evenly, as it does in a picture.
#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>

#include "../internal/physics/optical_depth.hpp"
#include "../internal/polar/nebula/conditions.hpp"
#include "../internal/polar/nebula/glowing_slabs.hpp"
#include "../internal/polar/nebula/sight_path.hpp"
#include "places.hpp"

namespace ionfront {
namespace {

/// For each of the grid's cm³.
struct CellLight {
  std::vector<double> places;  // erg/s; empty if the cell is dark
  double protons = 0;          // their emission measure
  double temperature = 0;      // times that
};

/// The light of the cells on a path, and of any between them on the same ray.
class PathLight {
 public:
  PathLight(const Solution& solution, const std::vector<CrossedCell>& path) : slabs_(solution) {
    for (const CrossedCell& cell : path) {
      RaySpan& span = spans_.try_emplace(cell.ray, RaySpan{cell.ray, cell.shell, cell.shell}).first->second;
      span.first = std::min(span.first, cell.shell);
      span.end = std::max(span.end, cell.shell + 1);
    }
    std::vector<RaySpan> spans;
    std::vector<double> volumes;
    for (auto& [ray, span] : spans_) {
      span.first = std::max(span.first - 1, 0);  // a front there bears on the next cell
      span.first_cell = volumes.size();
      spans.push_back(span);
      for (int shell = span.first; shell < span.end; ++shell)
        volumes.push_back(solution.grid().cell_volume(shell) * solution.grid().rays());
    }
    cells_.resize(volumes.size());
    for (const GasSlab& slab : slabs_.of(spans)) add(slab, solution.settings->helium, volumes[slab.cell]);
  }

  const CellLight& of(const CrossedCell& cell) const {
    const RaySpan& span = spans_.at(cell.ray);
    return cells_[span.first_cell + static_cast<std::size_t>(cell.shell - span.first)];
  }

 private:
  void add(const GasSlab& slab, double helium, double cell_volume) {
    const double electrons = slab.gas.electron_density(helium);
    const double measure = slabs_.emission_measure(slab, electrons) / cell_volume;
    if (measure == 0) return;
    CellLight& light = cells_[slab.cell];
    light.protons += measure * slab.gas.ionised;
    light.temperature += measure * slab.gas.ionised * slab.gas.temperature;

    const std::span<const LightTerm> terms = light_terms();
    mean_.assign(terms.size(), 0);
    for (const ConditionNode& node : nodes_around(slab.gas.temperature, electrons)) {
      const std::span<const float> coefficients = coefficients_at(node);
      for (std::size_t i = 0; i < terms.size(); ++i) mean_[i] += node.weight * coefficients[i];
    }
    std::array<double, emitter_count> measures{};
    for (std::size_t i = 0; i < emitter_count; ++i)
      measures[i] = coefficient_unit * measure * slabs_.abundances()[i] * slab.fractions[i];
    light.places.resize(light_places());
    for (std::size_t i = 0; i < terms.size(); ++i)
      light.places[terms[i].place] += measures[terms[i].emitter] * mean_[i];
  }

  GlowingSlabs slabs_;
  std::map<int, RaySpan> spans_;  // by ray
  std::vector<CellLight> cells_;
  std::vector<float> mean_;  // of the coefficients around a slab
};

/// Sums light through dust, from the viewer inwards. GasColumns are of hydrogen nuclei, /cm², times
/// Settings::dust.
class DustyPath {
 public:
  DustyPath() {
    for (const double wavelength : place_wavelengths()) extinctions_.push_back(dust_extinction(wavelength));
    seen_.resize(extinctions_.size());
    passing_.assign(extinctions_.size(), 1);
  }

  void cross_dark(double column) { dark_column_ += column; }

  void cross(double column, const std::vector<double>& light, double length) {
    for (std::size_t i = 0; i < seen_.size(); ++i) {
      if (dark_column_ > 0) passing_[i] *= std::exp(-extinctions_[i] * dark_column_);
      const double depth = std::max(extinctions_[i] * column, 1e-30);
      const double absorbed = absorbed_share(depth);
      seen_[i] += light[i] * length * passing_[i] * (absorbed / depth);
      passing_[i] *= depth < 10 ? 1 - absorbed : std::exp(-depth);
    }
    dark_column_ = 0;
  }

  const std::vector<double>& seen() const { return seen_; }

 private:
  std::vector<double> extinctions_;
  std::vector<double> seen_;
  std::vector<double> passing_;
  double dark_column_ = 0;  // not yet counted in that
};

}  // namespace

SeenLight light_along(const Solution& solution, const SightLine& sight) {
  if (!(std::abs(length(sight.towards) - 1) < 1e-3) || !std::isfinite(length(sight.through)))
    throw std::invalid_argument("A line of sight needs a finite point and a unit vector.");
  const std::vector<CrossedCell> path =
      cells_crossed(solution.grid(), sight.through, (1 / length(sight.towards)) * sight.towards);
  const PathLight cells(solution, path);
  DustyPath dust;
  std::vector<double> emitted(light_places());
  double protons = 0;
  double temperature = 0;
  double whole_column = 0;
  for (const CrossedCell& cell : path) {
    const CellLight& light = cells.of(cell);
    const double column =
        solution.settings->dust * solution.density(cell.shell, cell.ray) * cell.length * solution.scale_factor;
    whole_column += column;
    light.places.empty() ? dust.cross_dark(column) : dust.cross(column, light.places, cell.length);
    for (std::size_t i = 0; i < light.places.size(); ++i) emitted[i] += light.places[i] * cell.length;
    protons += light.protons * cell.length;
    temperature += light.temperature * cell.length;
  }
  const double magnitudes_per_depth = 2.5 / std::numbers::ln10;
  return {light_from(emitted), light_from(dust.seen()), protons > 0 ? temperature / protons : 0,
          magnitudes_per_depth * dust_extinction(visual_wavelength) * whole_column};
}

}  // namespace ionfront
