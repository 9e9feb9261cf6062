// IEEE 754's 16-bit floats, which every GPU can filter.
#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>

namespace ionfront {

/// To the nearest. What is too large, or not a number, becomes the largest.
inline std::uint16_t to_half(float value) {
  constexpr float largest = 65504;
  constexpr float least_normal = 0x1p-14F;
  const float size = std::min(largest, value < 0 ? -value : value);
  std::uint32_t bits = 0;
  std::memcpy(&bits, &size, sizeof bits);
  const std::uint32_t normal = (bits - (112U << 23) + 0xFFF + ((bits >> 13) & 1)) >> 13;
  const auto subnormal = static_cast<std::uint32_t>(std::min(size, least_normal) * 0x1p25F + 1) / 2;
  return static_cast<std::uint16_t>((size < least_normal ? subnormal : normal) | (value < 0 ? 0x8000U : 0U));
}

inline float from_half(std::uint16_t half) {
  const std::uint32_t bits = (half & 0x8000U) << 16 | (half & 0x7FFFU) << 13;
  float value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value * 0x1p112F;
}

}  // namespace ionfront
