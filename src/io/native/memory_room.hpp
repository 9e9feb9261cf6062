// How much memory this process may still take, in bytes. What is unlimited or unknown is infinite.
#pragma once

#include <filesystem>

namespace ionfront {

struct MemoryRoom {
  double most;       // the machine's or the control group's, with swap: past this the kernel kills a process
  double unused;     // what other programs leave of the machine's
  double addresses;  // left under `ulimit -v` and `-d`: past this an allocation fails
};

/// `root` holds proc/ and sys/.
MemoryRoom memory_room(const std::filesystem::path& root = "/");

}  // namespace ionfront
