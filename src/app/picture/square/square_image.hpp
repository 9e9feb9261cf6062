// One plane of square cells, ready to draw.
#pragma once

#include <array>

#include "app/picture/image/image.hpp"
#include "engine/many_stars.hpp"

namespace ionfront {

struct SquareImage : Image {
  int side = 0;
  bool is_periodic = false;  // so there is nothing beyond it to show

  std::vector<float> ionised;  // row by row from the bottom
  std::vector<float> values;   // of the quantity, over `value_unit`

  // Whether the gas beyond the right, top, left and bottom edge can no longer be as it began.
  std::array<bool, 4> unsolved{};

  /// Empty where it is unsolved. Beyond the grid it is otherwise `undisturbed`.
  std::optional<double> ionised_at(Point place, double undisturbed) const;
};

/// Of the plane of cells that the request's `layer` names.
SquareImage square_image(const SquareSolution& solution, const ImageRequest& request);

FrontOutline front_outline(const SquareImage& image, std::string_view name);

/// How far from the origin the last half-ionised gas is; 0 if there is none that way.
double reach_towards(const SquareImage& image, double angle);

/// The half-side of the smallest square around the origin that holds all half-ionised gas.
double ionised_extent(const SquareImage& image);

/// Where `values`, on `side` by `side` cells, pass through `level`.
std::vector<Segment> square_contour(std::span<const float> values, int side, float level);

}  // namespace ionfront
