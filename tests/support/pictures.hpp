// Small PNG and JPEG files.
#pragma once

#include <stb/stb_image_write.h>

#include <string>
#include <vector>

namespace ionfront::testing {

inline std::string grey_picture(int width, const std::vector<unsigned char>& pixels, bool as_jpeg = false) {
  std::string file;
  const auto append = [](void* out, void* bytes, int count) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(bytes), static_cast<std::size_t>(count));
  };
  const int height = static_cast<int>(pixels.size()) / width;
  if (as_jpeg) {
    stbi_write_jpg_to_func(append, &file, width, height, 1, pixels.data(), 100);
  } else {
    stbi_write_png_to_func(append, &file, width, height, 1, pixels.data(), width);
  }
  return file;
}

/// `tiff` is the Exif block. A PNG's chunk gets no true checksum.
inline std::string with_exif(std::string file, std::string_view tiff) {
  const auto size = [&](std::size_t more) {
    return std::string{static_cast<char>((tiff.size() + more) >> 8), static_cast<char>(tiff.size() + more)};
  };
  const std::string zeros(2, '\0');
  if (file.starts_with("\x89PNG"))
    return file.insert(33, zeros + size(0) + "eXIf" + std::string(tiff) + "none");
  return file.insert(2, "\xFF\xE1" + size(8) + "Exif" + zeros + std::string(tiff));
}

}  // namespace ionfront::testing
