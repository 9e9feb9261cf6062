#include "photo.hpp"

#include <stb/stb_image.h>

#include <memory>
#include <utility>

#include "binary.hpp"
#include "scenario/limits.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

/// The TIFF structure in a JPEG's APP1 segment or a PNG's eXIf chunk, or nothing.
std::string_view exif_of(std::string_view bytes) {
  const bool is_png = bytes.starts_with("\x89PNG");
  for (std::size_t at = is_png ? 8 : 2; at + 12 < bytes.size();) {
    if (is_png && bytes.substr(at + 4, 4) == "eXIf") return bytes.substr(at + 8);
    if (!is_png && bytes.substr(at, 2) == "\xFF\xE1" && bytes.substr(at + 4, 4) == "Exif")
      return bytes.substr(at + 10);
    const std::uint64_t size =
        is_png ? 12 + unsigned_at(bytes, at, 4, true) : 2 + unsigned_at(bytes, at + 2, 2, true);
    if (size > bytes.size() || (!is_png && bytes[at] != '\xFF')) break;
    at += static_cast<std::size_t>(size);
  }
  return "";
}

/// From 1 to 8, as the Exif standard numbers them.
std::uint64_t orientation_of(std::string_view bytes) {
  constexpr std::uint64_t orientation_tag = 0x0112;
  const std::string_view tiff = exif_of(bytes);
  const auto read = [&](std::uint64_t at, std::size_t size) {
    return at < tiff.size() ? unsigned_at(tiff, static_cast<std::size_t>(at), size, tiff.starts_with("MM")) : 0;
  };
  const std::uint64_t directory = read(4, 4);
  for (std::uint64_t i = 0; i < read(directory, 2); ++i) {
    const std::uint64_t entry = directory + 2 + 12 * i;
    if (read(entry, 2) == orientation_tag && read(entry + 8, 2) <= 8) return read(entry + 8, 2);
  }
  return 1;
}

}  // namespace

Photo read_photo(std::string_view bytes, const std::string& label) {
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto size = static_cast<int>(bytes.size());
  int width = 0;
  int height = 0;
  if (stbi_info_from_memory(data, size, &width, &height, nullptr) != 0)
    limits::image_pixels.check(static_cast<double>(width) * height, label);
  const bool is_deep = stbi_is_16_bit_from_memory(data, size) != 0;
  const std::shared_ptr<void> pixels(
      is_deep
          ? static_cast<void*>(stbi_load_16_from_memory(data, size, &width, &height, nullptr, STBI_grey_alpha))
          : stbi_load_from_memory(data, size, &width, &height, nullptr, STBI_grey_alpha),
      stbi_image_free);
  if (!pixels || width < 1 || height < 1)
    throw InputError("file.damaged", {{"name", label}, {"format", "PNG/JPEG"}});

  const std::uint64_t orientation = orientation_of(bytes);
  const bool is_turned = orientation >= 5;
  const bool from_right = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
  const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
  const auto columns = static_cast<std::size_t>(width);
  const auto rows = static_cast<std::size_t>(height);
  const auto channel = [&](std::size_t offset) {
    Raster raster{.size = {is_turned ? rows : columns, is_turned ? columns : rows, 1}};
    raster.at = [=](std::size_t x, std::size_t y, std::size_t /*plane*/) -> double {
      if (is_turned) std::swap(x, y);
      const std::size_t at =
          2 * ((from_bottom ? rows - 1 - y : y) * columns + (from_right ? columns - 1 - x : x)) + offset;
      return is_deep ? static_cast<const stbi_us*>(pixels.get())[at]
                     : static_cast<const stbi_uc*>(pixels.get())[at];
    };
    raster.place = [label](std::size_t x, std::size_t y, std::size_t /*plane*/) {
      return text("place.cell",
                  {{"name", label}, {"row", std::to_string(y + 1)}, {"column", std::to_string(x + 1)}});
    };
    return raster;
  };
  return {channel(0), channel(1), is_deep ? 65535.0 : 255.0};
}

}  // namespace ionfront
