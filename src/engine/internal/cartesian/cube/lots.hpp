// Random bits that depend only on a seed and on what they are for, so that no draw depends on another.
#pragma once

#include <cstdint>

namespace ionfront {

enum class Lot : std::uint8_t { wave, galaxy_cell, galaxy_place, galaxy_light, galaxy_birth };

/// The mixing is SplitMix64's (Steele, Lea and Flood 2014).
inline std::uint64_t draw_lot(std::uint32_t seed, Lot purpose, std::uint32_t index) {
  const auto mix = [](std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
  };
  const std::uint64_t stream = mix(std::uint64_t{seed} << 8 | static_cast<std::uint64_t>(purpose));
  return mix(stream + (std::uint64_t{index} + 1) * 0x9E3779B97F4A7C15U);
}

/// One of four independent numbers between 0 and 1.
inline double quarter_of_lot(std::uint64_t lot, int quarter) {
  return (static_cast<int>(lot >> (16 * quarter) & 0xFFFF) + 0.5) / 65536;
}

}  // namespace ionfront
