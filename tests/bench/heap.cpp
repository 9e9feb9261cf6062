#include "heap.hpp"

#include <atomic>
#include <cstdlib>
#include <new>

namespace {

// Each block begins with its size, padded to keep malloc's alignment.
constexpr std::size_t header = alignof(std::max_align_t);

std::atomic<std::size_t> held;
std::atomic<std::size_t> peak;

}  // namespace

void* operator new(std::size_t size) {
  void* block = std::malloc(header + size);
  if (block == nullptr) throw std::bad_alloc();
  *static_cast<std::size_t*>(block) = size;
  const std::size_t now = held += size;
  std::size_t most = peak;
  while (most < now && !peak.compare_exchange_weak(most, now)) {
  }
  return static_cast<char*>(block) + header;
}

void operator delete(void* memory) noexcept {
  if (memory == nullptr) return;
  void* block = static_cast<char*>(memory) - header;
  held -= *static_cast<std::size_t*>(block);
  std::free(block);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }

std::size_t ionfront::bench::peak_heap_bytes(const std::function<void()>& work) {
  const std::size_t before = held;
  peak = before;
  work();
  return peak - before;
}
