// Tells of a lack of memory in plain words: before a run where that can be foreseen, and otherwise as it
// happens.
#pragma once

#include <string>

#include "io/native/memory_room.hpp"
#include "scenario/memory_need.hpp"

namespace ionfront {

/// From now on an allocation that fails ends the program, on any thread. Unwinding would itself need memory.
void end_when_memory_runs_out();

[[noreturn]] void end_for_lack_of_memory();

class MemoryGuard {
 public:
  /// Throws std::runtime_error if the run cannot fit, and warns, once, if it may not. `context` begins the
  /// message.
  void check(const Settings& settings, const MemoryNeed& need, const std::string& context);

  /// Makes this the run that a lack of memory is blamed on, and uses no more threads than leave room for it.
  void begin(const Settings& settings, const MemoryNeed& need, const std::string& context) const;

 private:
  MemoryRoom room_ = memory_room();
  bool warned_ = false;
};

}  // namespace ionfront
