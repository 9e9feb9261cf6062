// Sums the light of a solution's tiles. Each slab leaves its emitters' emission measures at the nodes around
// its temperature and density, and the lines are summed once, over the nodes, at the end.
#pragma once

#include "../internal/polar/nebula/deposit_lanes.hpp"
#include "../internal/polar/nebula/glowing_slabs.hpp"
#include "../nebula.hpp"

namespace ionfront {

class LightTally {
 public:
  using TilePower = std::array<std::span<float>, 3>;

  explicit LightTally(const Solution& solution);

  void count_in(const Bands& bands);

  /// Adds each cell's light to `power`, which is null unless count_in() has been called.
  void read_tile(int tile, const TilePower* power);

  double unit() const;
  Nebula nebula() const;

 private:
  struct NodeTally {
    NodeLight light;
    float h_beta = 0;
    int deposits = 0;  // in the light's measures, which are moved to `measures` before a float loses any
    ConditionNode node;
    std::array<double, emitter_count> measures{};
  };

  /// The first two are weighted by the protons' emission measure, and the rest are parts of Hβ.
  struct GasTally {
    double protons = 0;
    double temperature = 0;
    double h_beta = 0;
    double too_hot = 0;
    double too_cold = 0;
    double too_dense = 0;
    double from_he_iii = 0;
  };

  NodeTally& start_tally(const ConditionNode& node);
  NodeTally& tally_for(const ConditionNode& node);
  void add(std::span<const GasSlab> slabs, const TilePower* power);
  void describe(const CellGas& gas, double electrons, double protons, double h_beta_coefficient);

  const Solution& solution_;
  GlowingSlabs slabs_;
  double measure_unit_;  // /cm³
  std::size_t h_beta_term_ = 0;
  std::array<std::vector<double>, 3> weights_;
  NodeMap<NodeTally> nodes_;
  std::vector<const NodeTally*> tallies_;
  std::vector<Deposit> deposits_;
  GasTally gas_;
};

}  // namespace ionfront
