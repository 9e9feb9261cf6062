#include "light_tally.hpp"

#include <algorithm>

#include "places.hpp"

namespace ionfront {
namespace {

/// A tile's rays are read about so many cells at a time, which then stay in the processor's cache.
constexpr int cells_at_once = 2048;

constexpr int shell_bits = 27;  // of a slab's cell; its ray's place in the tile is above them

/// In fours, which a compiler may keep in one SIMD vector without changing the order of any sum.
using PartialSums = std::array<float, 4>;

void add_products(const PerEmitter& a, const PerEmitter& b, std::size_t count, float weight,
                  PartialSums& sums) {
  PartialSums products{};
  for (std::size_t first = 0; first < count; first += products.size()) {
    for (std::size_t i = 0; i < products.size(); ++i) products[i] += a[first + i] * b[first + i];
  }
  for (std::size_t i = 0; i < sums.size(); ++i) sums[i] += weight * products[i];
}

}  // namespace

LightTally::LightTally(const Solution& solution) : solution_(solution), slabs_(solution) {
  const std::size_t place = line_index("H I", 4861.3);
  while (light_terms()[h_beta_term_].place != place) ++h_beta_term_;
}

void LightTally::count_in(const Bands& bands) {
  for (std::size_t band = 0; band < weights_.size(); ++band) weights_[band] = place_weights(bands, band);
}

double LightTally::unit() const {
  const double density = solution_.settings->density;
  const double scale = solution_.scale_factor;
  return coefficient_unit * density * density / (scale * scale * scale);
}

void LightTally::read_tile(int tile, const TilePower* power) {
  const Grid& grid = solution_.grid();
  const int rays = rays_in_tile(grid, tile);
  const int rays_at_once = std::max(cells_at_once / grid.radial, 1);
  for (int first = 0; first < rays; first += rays_at_once) {
    std::vector<RaySpan> spans;
    for (int lane = first; lane < std::min(first + rays_at_once, rays); ++lane)
      spans.push_back({tile * tile_width + lane, 0, grid.radial, static_cast<std::size_t>(lane) << shell_bits});
    const std::span<const GasSlab> slabs = slabs_.of(spans);
    solution_.settings->abundances.any() ? add<PerEmitter().size()>(slabs, power)
                                         : add<first_metal>(slabs, power);
  }
}

Nebula LightTally::nebula() const {
  const std::span<const LightTerm> terms = light_terms();
  std::vector<double> sums(terms.size());
  for (const NodeTally* tally : tallies_) {
    const std::span<const float> coefficients = coefficients_at(tally->node);
    for (std::size_t i = 0; i < terms.size(); ++i)
      sums[i] += coefficients[i] * tally->measures[terms[i].emitter];
  }
  std::vector<double> places(light_places());
  const double scale = coefficient_unit / solution_.grid().rays();
  for (std::size_t i = 0; i < terms.size(); ++i)
    places[terms[i].place] += scale * slabs_.abundances()[terms[i].emitter] * sums[i];
  if (gas_.h_beta == 0) return {light_from(places)};
  return {light_from(places),          gas_.temperature / gas_.protons, gas_.too_hot / gas_.h_beta,
          gas_.too_cold / gas_.h_beta, gas_.too_dense / gas_.h_beta,    gas_.from_he_iii / gas_.h_beta};
}

LightTally::NodeTally& LightTally::start_tally(const ConditionNode& node) {
  NodeTally& tally = *(nodes_.at(node) = std::make_unique<NodeTally>(NodeTally{node}));
  tallies_.push_back(&tally);
  const std::span<const LightTerm> terms = light_terms();
  const std::span<const float> coefficients = coefficients_at(node);
  tally.h_beta = coefficients[h_beta_term_];
  for (std::size_t band = 0; band < weights_.size() && !weights_[band].empty(); ++band) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto [emitter, place] = terms[i];
      tally.bands[band][emitter] +=
          static_cast<float>(weights_[band][place] * slabs_.abundances()[emitter] * coefficients[i]);
    }
  }
  return tally;
}

template <std::size_t emitters>
void LightTally::add(std::span<const GasSlab> slabs, const TilePower* power) {
  const Grid& grid = solution_.grid();
  const double to_power = coefficient_unit / (unit() * grid.cell_width());
  for (const GasSlab& slab : slabs) {
    const double electrons = slab.gas.electron_density(solution_.settings->helium);
    const double measure = slabs_.emission_measure(slab, electrons);
    if (measure == 0) continue;
    std::array<double, emitters> measures{};
    for (std::size_t i = 0; i < emitters; ++i) measures[i] = measure * slab.fractions[i];
    std::array<PartialSums, 3> bands{};
    float h_beta = 0;
    for (const ConditionNode& node : nodes_around(slab.gas.temperature, electrons)) {
      NodeTally* const known = nodes_.at(node).get();
      NodeTally& tally = known != nullptr ? *known : start_tally(node);
      for (std::size_t i = 0; i < emitters; ++i) tally.measures[i] += node.weight * measures[i];
      h_beta += node.weight * tally.h_beta;
      for (std::size_t band = 0; power != nullptr && band < bands.size(); ++band)
        add_products(tally.bands[band], slab.fractions, emitters, node.weight, bands[band]);
    }
    describe(slab.gas, electrons, measures[recombining_h_ii], h_beta);
    if (power == nullptr) continue;
    const std::size_t shell = slab.cell & ((std::size_t{1} << shell_bits) - 1);
    const double scale = to_power * measure / grid.shell_area(static_cast<int>(shell));
    for (std::size_t band = 0; band < bands.size(); ++band) {
      const auto [a, b, c, d] = bands[band];
      (*power)[band][shell * tile_width + (slab.cell >> shell_bits)] +=
          static_cast<float>(scale * (a + b + c + d));
    }
  }
}

void LightTally::describe(const CellGas& gas, double electrons, double protons, double h_beta_coefficient) {
  const double h_beta = protons * h_beta_coefficient;
  gas_.protons += protons;
  gas_.temperature += protons * gas.temperature;
  gas_.h_beta += h_beta;
  gas_.too_hot += gas.temperature > hottest_line_fit ? h_beta : 0;
  gas_.too_cold += gas.temperature < coldest_line_fit ? h_beta : 0;
  gas_.too_dense += electrons > densest_line_fit ? h_beta : 0;
  gas_.from_he_iii += h_beta * gas.he_iii;
}

}  // namespace ionfront
