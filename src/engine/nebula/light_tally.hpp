// Sums the light of a solution's tiles. Each slab leaves its emitters' emission measures at the nodes around
// its temperature and density, and the lines are summed once, over the nodes, at the end.
#pragma once

#include "../internal/polar/nebula/conditions.hpp"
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
    ConditionNode node;
    float h_beta = 0;
    std::array<double, PerEmitter().size()> measures{};  // ∫ n(e) n(H) fraction dV
    std::array<PerEmitter, 3> bands{};                   // the coefficient for a fraction of 1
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

  /// Only the first `emitters` are present.
  template <std::size_t emitters>
  void add(std::span<const GasSlab> slabs, const TilePower* power);

  void describe(const CellGas& gas, double electrons, double protons, double h_beta_coefficient);

  const Solution& solution_;
  GlowingSlabs slabs_;
  std::size_t h_beta_term_ = 0;
  std::array<std::vector<double>, 3> weights_;
  NodeMap<NodeTally> nodes_;
  std::vector<const NodeTally*> tallies_;
  GasTally gas_;
};

}  // namespace ionfront
