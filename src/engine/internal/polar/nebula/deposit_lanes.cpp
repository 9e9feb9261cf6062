#include "deposit_lanes.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/internal/polar/nebula/deposit_lanes.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

void deposit_each(std::span<Deposit> deposits, std::size_t emitters) {
  const hn::CappedTag<float, emitters_at_once> tag;
  for (Deposit& deposit : deposits) {
    std::array sums{hn::Zero(tag), hn::Zero(tag), hn::Zero(tag)};
    const auto measure = hn::Set(tag, deposit.measure);
    for (std::size_t corner = 0; corner < corner_count; ++corner) {
      NodeLight& node = *deposit.nodes[corner];
      const auto weight = hn::Set(tag, deposit.weights[corner]);
      const float* const fractions = deposit.fractions->data();
      for (std::size_t i = 0; i < emitters; i += hn::Lanes(tag)) {
        const auto shares = hn::LoadU(tag, fractions + i) * weight;
        hn::StoreU(hn::MulAdd(shares, measure, hn::LoadU(tag, &node.measures[i])), tag, &node.measures[i]);
        sums = {hn::MulAdd(shares, hn::LoadU(tag, &node.bands[0][i]), sums[0]),
                hn::MulAdd(shares, hn::LoadU(tag, &node.bands[1][i]), sums[1]),
                hn::MulAdd(shares, hn::LoadU(tag, &node.bands[2][i]), sums[2])};
      }
    }
    deposit.bands = {hn::GetLane(hn::SumOfLanes(tag, sums[0])), hn::GetLane(hn::SumOfLanes(tag, sums[1])),
                     hn::GetLane(hn::SumOfLanes(tag, sums[2]))};
  }
}

}  // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ionfront {

HWY_EXPORT(deposit_each);

void make_deposits(std::span<Deposit> deposits, std::size_t emitters) {
  HWY_DYNAMIC_DISPATCH(deposit_each)(deposits, emitters);
}

}  // namespace ionfront
#endif
