// Leaves slabs' emission measures at the nodes around them, with SIMD lanes across the emitters.
#pragma once

#include <span>

#include "conditions.hpp"
#include "slab.hpp"

namespace ionfront {

struct alignas(32) NodeLight {
  PerEmitter measures{};              // each emitter's fraction times the measure, summed
  std::array<PerEmitter, 3> bands{};  // the coefficient for a fraction of 1
};

struct Deposit {
  const PerEmitter* fractions = nullptr;
  float measure = 0;
  std::array<NodeLight*, corner_count> nodes{};
  std::array<float, corner_count> weights{};
  std::array<float, 3> bands{};  // found: the slab's own coefficient in each
};

/// Only the first `emitters` need be counted.
void make_deposits(std::span<Deposit> deposits, std::size_t emitters);

}  // namespace ionfront
