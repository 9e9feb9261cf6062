#include "light_tally.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "places.hpp"

namespace ionfront {
namespace {

/// A tile's rays are read about so many cells at a time, which then stay in the processor's cache.
constexpr int cells_at_once = 2048;

constexpr int shell_bits = 27;  // of a slab's cell; its ray's place in the tile is above them

/// This many floats add up to a part in 1e5.
constexpr int deposits_at_once = 128;

/// The grid's radius cubed, of wholly ionised gas of contrast 1, is given this measure. Floats then hold any
/// slab's.
constexpr double typical_measure = 1e15;

}  // namespace

LightTally::LightTally(const Solution& solution)
    : solution_(solution),
      slabs_(solution),
      measure_unit_(unit() / coefficient_unit * std::pow(solution.grid().radius, 3) / typical_measure),
      deposits_(deposits_at_once) {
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
    for (std::size_t done = 0; done < slabs.size(); done += deposits_.size())
      add(slabs.subspan(done, std::min(deposits_.size(), slabs.size() - done)), power);
  }
}

Nebula LightTally::nebula() const {
  const std::span<const LightTerm> terms = light_terms();
  std::vector<double> sums(terms.size());
  for (const NodeTally* tally : tallies_) {
    const std::span<const float> coefficients = coefficients_at(tally->node);
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const std::size_t emitter = terms[i].emitter;
      sums[i] += coefficients[i] * (tally->measures[emitter] + tally->light.measures[emitter]);
    }
  }
  std::vector<double> places(light_places());
  const double scale = coefficient_unit * measure_unit_ / solution_.grid().rays();
  for (std::size_t i = 0; i < terms.size(); ++i)
    places[terms[i].place] += scale * slabs_.abundances()[terms[i].emitter] * sums[i];
  if (gas_.h_beta == 0) return {light_from(places)};
  return {light_from(places),          gas_.temperature / gas_.protons, gas_.too_hot / gas_.h_beta,
          gas_.too_cold / gas_.h_beta, gas_.too_dense / gas_.h_beta,    gas_.from_he_iii / gas_.h_beta};
}

LightTally::NodeTally& LightTally::start_tally(const ConditionNode& node) {
  NodeTally& tally = *(nodes_.at(node) = std::make_unique<NodeTally>());
  tally.node = node;
  tallies_.push_back(&tally);
  const std::span<const LightTerm> terms = light_terms();
  const std::span<const float> coefficients = coefficients_at(node);
  tally.h_beta = coefficients[h_beta_term_];
  for (std::size_t band = 0; band < weights_.size() && !weights_[band].empty(); ++band) {
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto [emitter, place] = terms[i];
      tally.light.bands[band][emitter] +=
          static_cast<float>(weights_[band][place] * slabs_.abundances()[emitter] * coefficients[i]);
    }
  }
  return tally;
}

LightTally::NodeTally& LightTally::tally_for(const ConditionNode& node) {
  NodeTally* const known = nodes_.at(node).get();
  NodeTally& tally = known != nullptr ? *known : start_tally(node);
  if (++tally.deposits < deposits_at_once) return tally;
  for (std::size_t i = 0; i < emitter_count; ++i)
    tally.measures[i] += std::exchange(tally.light.measures[i], 0.0F);
  tally.deposits = 0;
  return tally;
}

void LightTally::add(std::span<const GasSlab> slabs, const TilePower* power) {
  const Settings& settings = *solution_.settings;
  const double per_measure_unit = 1 / measure_unit_;
  for (std::size_t i = 0; i < slabs.size(); ++i) {
    const GasSlab& slab = slabs[i];
    const double electrons = slab.gas.electron_density(settings.helium);
    const double measure = slabs_.emission_measure(slab, electrons) * per_measure_unit;
    Deposit& deposit = deposits_[i];
    deposit.fractions = &slab.fractions;
    deposit.measure = static_cast<float>(measure);
    const std::array<ConditionNode, corner_count> nodes = nodes_around(slab.gas.temperature, electrons);
    float h_beta = 0;
    for (std::size_t corner = 0; corner < corner_count; ++corner) {
      NodeTally& tally = tally_for(nodes[corner]);
      deposit.nodes[corner] = &tally.light;
      deposit.weights[corner] = nodes[corner].weight;
      h_beta += nodes[corner].weight * tally.h_beta;
    }
    describe(slab.gas, electrons, measure * slab.gas.ionised, h_beta);
  }
  make_deposits(std::span(deposits_).first(slabs.size()),
                settings.abundances.any() ? emitter_count : first_metal);

  const double to_power = coefficient_unit * measure_unit_ / (unit() * settings.grid.cell_width());
  for (std::size_t i = 0; power != nullptr && i < slabs.size(); ++i) {
    const std::size_t shell = slabs[i].cell & ((std::size_t{1} << shell_bits) - 1);
    const std::size_t cell = shell * tile_width + (slabs[i].cell >> shell_bits);
    const double scale = to_power * deposits_[i].measure / settings.grid.shell_area(static_cast<int>(shell));
    for (std::size_t band = 0; band < power->size(); ++band)
      (*power)[band][cell] += static_cast<float>(scale * deposits_[i].bands[band]);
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
