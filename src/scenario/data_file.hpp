// A file of numbers that a scenario names, before it is read.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

namespace ionfront {

struct DataFile {
  std::string name;
  std::string bytes;
};

using SharedFile = std::shared_ptr<const DataFile>;

enum class FileKind : std::uint8_t { spectrum, map, profile };

}  // namespace ionfront
