// One quantity and its contours, ready to draw: all of that which does not depend on the shape of the cells.
#pragma once

#include <functional>

#include "palette.hpp"
#include "plane.hpp"
#include "quantities.hpp"

namespace ionfront {

/// In units of the grid's radius, and for an image against time with x from 0 to 1.
struct Segment {
  float x0, y0, x1, y1;
};

struct ContourLevel {
  std::string_view name;  // picks its colour
  double level = 0.5;
  Front front = Front::h_ii;

  bool operator==(const ContourLevel&) const = default;
};

// Of one contour. Only gas that is noise from cell to cell has more, and its lines would fill the picture.
// Ten such contours fit in the smallest texture that WebGL 2 allows.
inline constexpr std::size_t most_segments = 100'000;

struct Contour {
  ContourLevel level;
  std::vector<Segment> segments;
};

struct ImageRequest {
  const Quantity* quantity = &quantities()[0];
  std::vector<ContourLevel> levels;
  std::optional<SlicePlane> plane = SlicePlane{};  // none for an image against time
  bool own_cells = false;                          // whether adaptive cells are to be outlined

  bool operator==(const ImageRequest&) const = default;
};

struct Image {
  std::uint64_t serial = 0;  // differs for every finished image, so that a renderer knows when to upload
  ImageRequest request;
  double radius = 0;  // of the grid, cm
  double value_unit = 1;
  Range found;  // the least and greatest values
  Range range;  // that suits the colour bar
  std::vector<Contour> contours;
};

/// A front, as an image with that one contour and no cells.
struct FrontOutline : Image {
  std::function<double(double angle)> radius_towards;  // cm; not positive where there is no front
};

std::uint64_t next_image_serial();

/// Whether the gas in a cell at the grid's edge looks other than it would with no light. `value` is the
/// image's.
bool looks_disturbed(const Image& image, const Solution& solution, double ionised, double contrast,
                     float value);

}  // namespace ionfront
