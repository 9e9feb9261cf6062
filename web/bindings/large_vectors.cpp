// After -Os Emscripten inlines nothing, so to free or fill a vector takes several calls for each of its
// numbers: a quarter of a second for a large nebula. This file is built for speed and linked first, so that the
// whole program gets its copies of those members.
#include <cstdint>
#include <vector>

namespace ionfront {

/// It is never called. Being unoptimised, it makes the compiler keep each member as a function.
template <typename Number>
__attribute__((optnone, noinline)) void use_vector(std::vector<Number>& numbers, std::size_t count) {
  std::vector<Number> other(count);
  other.resize(2 * count);
  other = numbers;
  numbers.clear();
  numbers = std::move(other);
}

template void use_vector(std::vector<float>&, std::size_t);
template void use_vector(std::vector<std::uint16_t>&, std::size_t);

}  // namespace ionfront
