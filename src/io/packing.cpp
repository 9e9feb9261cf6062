#include "packing.hpp"

#include <stb/stb_image.h>

#include <cstdint>
#include <cstdlib>
#include <memory>

#include "scenario/limits.hpp"
#include "text/catalogue.hpp"

// stb_image_write defines this but leaves it out of its header.
extern "C" unsigned char* stbi_zlib_compress(unsigned char* data, int length, int* packed_length, int quality);

namespace ionfront {
namespace {

constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/// Regroups a string of `from`-bit values as `to`-bit values.
std::string regroup(std::string_view values, int from, int to, bool keep_remainder) {
  std::string out;
  std::uint32_t bits = 0;
  int count = 0;
  const auto low_bits = [&](std::uint32_t word) { return static_cast<char>(word & ((1U << to) - 1)); };
  for (const char value : values) {
    bits = bits << from | static_cast<unsigned char>(value);
    for (count += from; count >= to; count -= to) out += low_bits(bits >> (count - to));
  }
  if (keep_remainder && count > 0) out += low_bits(bits << (to - count));
  return out;
}

/// The four bytes that end a zlib stream (RFC 1950), which stb writes but does not check.
std::string adler_checksum(std::string_view bytes) {
  std::uint32_t low = 1;
  std::uint32_t high = 0;
  for (const char byte : bytes) {
    low = (low + static_cast<unsigned char>(byte)) % 65521;
    high = (high + low) % 65521;
  }
  return {static_cast<char>(high >> 8), static_cast<char>(high), static_cast<char>(low >> 8),
          static_cast<char>(low)};
}

}  // namespace

std::string pack(std::string_view bytes) {
  std::string copy(bytes);
  int length = 0;
  const std::unique_ptr<unsigned char, void (*)(void*)> stream(
      stbi_zlib_compress(reinterpret_cast<unsigned char*>(copy.data()), static_cast<int>(copy.size()), &length,
                         32),
      std::free);
  if (!stream) throw std::bad_alloc();
  std::string packed =
      regroup({reinterpret_cast<char*>(stream.get()), static_cast<std::size_t>(length)}, 8, 6, true);
  for (char& letter : packed) letter = alphabet[static_cast<std::size_t>(letter)];
  return packed;
}

std::string unpack(std::string_view packed) {
  std::string sextets;
  for (const char letter : packed) {
    const auto value = alphabet.find(letter);
    if (value == std::string_view::npos) throw InputError("error.link_damaged");
    sextets += static_cast<char>(value);
  }
  const std::string stream = regroup(sextets, 6, 8, false);
  std::string bytes(limits::link_bytes.most, '\0');
  const int length = stbi_zlib_decode_buffer(bytes.data(), static_cast<int>(bytes.size()), stream.data(),
                                             static_cast<int>(stream.size()));
  if (length < 0 && std::string_view(stbi_failure_reason()) == "output buffer limit") {
    throw InputError("error.link_bytes", {{"most", std::to_string(bytes.size())}});
  }
  if (length < 0) throw InputError("error.link_damaged");
  bytes.resize(static_cast<std::size_t>(length));
  if (!stream.ends_with(adler_checksum(bytes))) throw InputError("error.link_damaged");
  return bytes;
}

}  // namespace ionfront
