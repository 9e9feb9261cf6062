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

/// The page starts without some files. It sets this, to add them at once when `wanted` is not found.
inline void (*fetch_missing_files)(std::string_view wanted) = nullptr;

/// Empty if there is no such file.
inline std::string_view find_file(EmbeddedFiles files, std::string_view name) {
  for (const EmbeddedFile& file : files) {
    if (file.name == name) return file.bytes;
  }
  return {};
}

}  // namespace ionfront
