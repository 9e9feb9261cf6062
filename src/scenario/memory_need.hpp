// How much memory a run takes, and what to tell a user who has less.
#pragma once

#include <string>
#include <string_view>

#include "engine/settings.hpp"

namespace ionfront {

/// In bytes.
struct MemoryNeed {
  double least = 0;    // the run is sure to take this
  double likely = 0;   // with checkpoints and adaptive cells, which come as it goes
  double results = 0;  // the part of both that holds what is reported
  std::string_view times_key;
  std::string_view slice_key;  // if slices are among the results
};

MemoryNeed memory_need(const Settings& settings);

/// For a run that also holds a ray's cells at several `times`, which the user lists in `times_key`.
MemoryNeed memory_need(const Settings& settings, std::size_t times, double bytes_per_number,
                       std::string_view times_key);

/// Of each number while a result is held as JSON and written out, and the same for CSV.
inline constexpr double json_number_bytes = 70;
inline constexpr double csv_number_bytes = 30;

/// "1.5 GiB".
std::string memory_text(double bytes);

/// Sentences that give the size needed, and the keys that would lower it.
std::string memory_advice(const Settings& settings, const MemoryNeed& need);

}  // namespace ionfront
