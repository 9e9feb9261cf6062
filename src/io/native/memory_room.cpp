#include "memory_room.hpp"

#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <optional>
#include <string>

namespace ionfront {
namespace {

namespace fs = std::filesystem;

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// From a line such as "MemTotal:  16384 kB".
std::optional<double> listed_bytes(const fs::path& file, std::string_view name) {
  std::ifstream lines(file);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(name)) return 1024 * std::strtod(line.c_str() + name.size(), nullptr);
  }
  return std::nullopt;
}

/// The tightest of a group's own limit and those of the groups that hold it. No limit is written as "max".
double group_limit(const fs::path& mount, fs::path group, const char* file) {
  double least = unlimited;
  for (;; group = group.parent_path()) {
    if (double bytes = 0; std::ifstream(mount / group / file) >> bytes) least = std::min(least, bytes);
    if (group.empty()) return least;
  }
}

double control_group_memory(const fs::path& root, double swap) {
  const fs::path mount = root / "sys/fs/cgroup";
  double least = unlimited;
  std::ifstream lines(root / "proc/self/cgroup");
  for (std::string line; std::getline(lines, line);) {
    const fs::path group = fs::path(line.substr(line.find(":/") + 1)).relative_path();
    if (line.starts_with("0::")) {
      least = std::min(least, group_limit(mount, group, "memory.max") +
                                  std::min(swap, group_limit(mount, group, "memory.swap.max")));
    } else if (line.find(":memory:") != std::string::npos) {
      least = std::min({least, group_limit(mount / "memory", group, "memory.limit_in_bytes") + swap,
                        group_limit(mount / "memory", group, "memory.memsw.limit_in_bytes")});
    }
  }
  return least;
}

double left_under(decltype(RLIMIT_AS) resource, std::optional<double> used) {
  rlimit limit{};
  if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return unlimited;
  return std::max(static_cast<double>(limit.rlim_cur) - used.value_or(0), 0.0);
}

}  // namespace

MemoryRoom memory_room(const fs::path& root) {
  const fs::path machine = root / "proc/meminfo";
  const fs::path process = root / "proc/self/status";
  const double swap = listed_bytes(machine, "SwapTotal:").value_or(0);
  return {
      std::min(listed_bytes(machine, "MemTotal:").value_or(unlimited) + swap, control_group_memory(root, swap)),
      listed_bytes(machine, "MemAvailable:").value_or(unlimited) +
          listed_bytes(machine, "SwapFree:").value_or(0),
      std::min(left_under(RLIMIT_AS, listed_bytes(process, "VmSize:")),
               left_under(RLIMIT_DATA, listed_bytes(process, "VmData:")))};
}

}  // namespace ionfront
