// The files in scenarios/, which the build compiles in.
#pragma once

#include <algorithm>

#include "engine/embedded.hpp"

namespace ionfront {

EmbeddedFiles preset_files();

inline bool is_preset_file(std::string_view bytes) {
  const EmbeddedFiles files = preset_files();
  return std::any_of(files.begin(), files.end(), [&](const EmbeddedFile& file) { return file.bytes == bytes; });
}

}  // namespace ionfront
