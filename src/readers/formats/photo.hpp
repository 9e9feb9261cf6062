// PNG and JPEG pictures.
#pragma once

#include "raster.hpp"

namespace ionfront {

/// The right way up, as its EXIF orientation says.
struct Photo {
  Raster grey;  // from 0 to `white`
  Raster opacity;
  double white = 255;
};

/// Throws InputError, naming `label`.
Photo read_photo(std::string_view bytes, const std::string& label);

}  // namespace ionfront
