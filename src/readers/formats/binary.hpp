// Numbers as binary files hold them.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace ionfront {

/// Bytes past the end count as 0.
inline std::uint64_t unsigned_at(std::string_view bytes, std::size_t at, std::size_t size, bool big_endian) {
  if (at > bytes.size() || size > bytes.size() - at) return 0;
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < size; ++i)
    bits = bits << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : size - 1 - i)]);
  return bits;
}

struct BinaryType {
  char kind = 'f';       // 'f' for IEEE 754, 'i' for a signed integer, or 'u'
  std::size_t size = 8;  // bytes
  bool big_endian = true;

  double read(std::string_view bytes, std::size_t at) const {
    const std::uint64_t bits = unsigned_at(bytes, at, size, big_endian);
    const std::size_t spare = 64 - 8 * size;
    if (kind == 'u') return static_cast<double>(bits);
    if (kind == 'i') return static_cast<double>(static_cast<std::int64_t>(bits << spare) >> spare);
    if (size == 2) return half(bits);
    return size == 4 ? as<float>(static_cast<std::uint32_t>(bits)) : as<double>(bits);
  }

 private:
  template <typename Real, typename Bits>
  static Real as(Bits bits) {
    Real value;
    std::memcpy(&value, &bits, sizeof value);
    return value;
  }
  static double half(std::uint64_t bits) {
    const int exponent = static_cast<int>(bits >> 10 & 31);
    const auto fraction = static_cast<double>(bits & 1023);
    const double size = exponent == 31  ? (fraction == 0 ? HUGE_VAL : std::nan(""))
                        : exponent == 0 ? std::ldexp(fraction, -24)
                                        : std::ldexp(1024 + fraction, exponent - 25);
    return (bits & 0x8000) != 0 ? -size : size;
  }
};

}  // namespace ionfront
