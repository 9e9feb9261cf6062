// A solution at one time, as something to draw and to ask about.
//
// This is the seam between the shape of a solver's cells and all that shows them: polar/ for one star, and
// square/ for many stars and the universe.
#pragma once

#include <variant>

#include "app/picture/polar/bubble.hpp"
#include "app/picture/polar/polar_image.hpp"
#include "app/picture/square/square_image.hpp"

namespace ionfront {

struct Glow;
struct Nebula;

using ShapedImage = std::variant<PolarImage, SquareImage>;

// Of a 3D texture: what WebGL 2 promises, and the most that is ever used.
inline constexpr int least_volume_side = 256;
inline constexpr int most_volume_side = 512;

struct PictureGoal {
  std::shared_ptr<const Settings> settings;  // compared by identity
  double time = 0;
  ImageRequest image;
  std::optional<Palette> palette{};     // for the telescope
  int volume_side = least_volume_side;  // the most cells each way in its Glow

  bool operator==(const PictureGoal&) const = default;
};

struct Picture {
  PictureGoal goal;
  bool is_preview = false;
  Solution solution;                             // with square cells, only its settings and time
  std::shared_ptr<const SquareSolution> square;  // null for one star
  ShapedImage shaped;
  std::optional<Bubble> front;   // of one star
  PlaneBubbles bubbles;          // of many
  double light_speed_error = 0;  // of those, if there are any
  double extent = 0;             // how far from the origin the view must reach to hold every front
  std::optional<FirstCellFronts> first_cell;
  std::vector<std::string> warnings;     // other than those that the picture and its caption give
  std::shared_ptr<const Nebula> nebula;  // with metals, or with a palette
  std::shared_ptr<const Glow> glow;      // with a palette

  const Image& image() const {
    return std::visit([](const Image& any) -> const Image& { return any; }, shaped);
  }
};

bool awaits_finer_dust(const Picture& picture);

/// Sets the picture's solution and its image, which is that of its goal.
void draw_square_cells(std::shared_ptr<const SquareSolution> solution, Picture& picture);

/// Makes a one-star picture's image a piece at a time, so that the work can be spread over frames.
class PictureBuilder {
 public:
  PictureBuilder(const ImageRequest& request, const Settings& settings);

  /// Takes in about `cells` more of the solution's cells, and returns whether it has them all.
  bool add(const Solution& solution, std::size_t cells);

  /// Call once it has. Sets the picture's solution, and all that comes of it.
  void finish(const Solution& solution, Picture& picture);

 private:
  SlicePlane plane_;
  PolarImageBuilder polar_;
};

// Places are in the picture's plane, in cm from the origin.

enum class Ground { ionised, neutral, mixed, unsolved };
Ground ground_at(const Picture& picture, Point place);

/// Whether any of the gas beyond the grid can no longer be as it began.
bool has_unsolved_gas(const Picture& picture);

/// How far from the origin the gas is half ionised.
double reach_towards(const Picture& picture, double angle);

FrontOutline front_outline(const Picture& picture, std::string_view name);

}  // namespace ionfront
