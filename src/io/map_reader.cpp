#include "map_reader.hpp"

#include <stb/stb_image.h>

#include <algorithm>
#include <memory>

#include "scenario/limits.hpp"
#include "table_reader.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

constexpr int longest_side = 256;

Rows read_image(std::string_view bytes, std::string_view label) {
  limits::file_bytes.check(static_cast<double>(bytes.size()), label);
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  if (stbi_info_from_memory(data, size, &width, &height, nullptr) != 0) {
    limits::image_pixels.check(static_cast<double>(width) * height, label);
  }
  const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
      stbi_load_from_memory(data, size, &width, &height, nullptr, STBI_grey_alpha), stbi_image_free);
  if (!pixels) throw InputError("error.image", {{"name", std::string(label)}});

  const double shrink = std::max(1.0, std::max(width, height) / static_cast<double>(longest_side));
  const int columns = std::max(1, static_cast<int>(std::lround(width / shrink)));
  const int rows = std::max(1, static_cast<int>(std::lround(height / shrink)));
  Rows map{columns, std::vector<double>(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows))};
  std::vector<int> counts(map.numbers.size());
  const stbi_uc* pixel = pixels.get();
  for (std::int64_t y = 0; y < height; ++y) {
    for (std::int64_t x = 0; x < width; ++x, pixel += 2) {
      const auto cell = static_cast<std::size_t>(y * rows / height * columns + x * columns / width);
      map.numbers[cell] += (pixel[0] / 127.5 - 1) * (pixel[1] / 255.0);
      ++counts[cell];
    }
  }
  for (std::size_t cell = 0; cell < counts.size(); ++cell) {
    map.numbers[cell] = round_to_digits(std::pow(10.0, map.numbers[cell] / counts[cell]), 3);
  }
  return map;
}

}  // namespace

Rows read_map(std::string_view bytes, std::string_view label) {
  const bool image = bytes.starts_with("\x89PNG") || bytes.starts_with("\xFF\xD8\xFF");
  return image ? read_image(bytes, label) : read_table(bytes, label);
}

}  // namespace ionfront
