// Counts the bytes that this program holds through operator new.
#pragma once

#include <cstddef>
#include <functional>

namespace ionfront::bench {

/// The most bytes held at once during `work`, beyond those held before it.
std::size_t peak_heap_bytes(const std::function<void()>& work);

}  // namespace ionfront::bench
