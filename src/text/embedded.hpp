// Files compiled into the program. cmake/Embed.cmake writes a function that returns each set.
#pragma once

#include <span>
#include <string_view>

namespace ionfront {

struct EmbeddedFile {
  std::string_view name;  // without its folder or extension
  std::string_view bytes;
};

using EmbeddedFiles = std::span<const EmbeddedFile>;

/// Empty if there is no such file.
inline std::string_view find_file(EmbeddedFiles files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.bytes;
  }
  return {};
}

}  // namespace ionfront
