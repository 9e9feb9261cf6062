// Draws the cube's gas into a texture, only when something has changed. Without a GPU that takes a while.
#include <utility>

#include "kept_parts.hpp"
#include "render/picture_copy.hpp"
#include "universe_drawing.hpp"

namespace ionfront {
namespace {

constexpr double cube_reach = 1.82;  // from the picture's centre to the farthest corner, in half-widths

// Pixels along the texture's longer side.
constexpr double least_volume_pixels = 200;
constexpr double most_volume_pixels = 720;

// While the cube moves, frames quicker or slower than these ms get more or fewer pixels.
constexpr double quick_volume_frame = 40;
constexpr double slow_volume_frame = 70;

}  // namespace

class CubeVolume {
 public:
  void draw(Renderer& renderer, const std::shared_ptr<const SquareSolution>& solution,
            const Placement& placement, const CubeView& view) {
    const double reach = cube_reach * placement.scale.x;
    const Point from{std::max(placement.origin.x - reach, placement.top_left.x),
                     std::max(placement.origin.y - reach, placement.top_left.y)};
    const Point to{std::min(placement.origin.x + reach, placement.bottom_right.x),
                   std::min(placement.origin.y + reach, placement.bottom_right.y)};
    if (to.x - from.x < 1 || to.y - from.y < 1) return;

    const Vector3 eye = view.orientation.towards;
    const std::array outlook{eye.x, eye.y, eye.z, from.x, from.y, to.x, to.y, reach};
    const bool is_new = uploaded_.lock() != solution;
    const bool has_moved = std::exchange(outlook_, outlook) != outlook || is_new;
    if (is_new) upload(solution);
    if (has_moved && view.is_moving) keep_pace();
    const double longer = std::max(to.x - from.x, to.y - from.y);
    const double pixels = std::min(view.is_moving ? moving_pixels_ : most_volume_pixels, longer);
    if (has_moved || pixels > drawn_pixels_) {
      drawn_pixels_ = pixels;
      const Point size{std::ceil((to.x - from.x) * pixels / longer),
                       std::ceil((to.y - from.y) * pixels / longer)};
      const Point shrink{size.x / (to.x - from.x), size.y / (to.y - from.y)};
      const Point origin{(placement.origin.x - from.x) * shrink.x, (placement.origin.y - from.y) * shrink.y};
      const Point scale{placement.scale.x * shrink.x, placement.scale.y * shrink.y};
      picture_.fill(static_cast<int>(size.x), static_cast<int>(size.y), nullptr);
      picture_.as_target([&] { render(renderer, {size, {}, size, origin, scale}, view, solution->grid.side); });
      glViewport(0, 0, static_cast<GLsizei>(placement.frame.x), static_cast<GLsizei>(placement.frame.y));
    }
    copy_.draw(picture_, placement, from, to);
  }

 private:
  void keep_pace() {
    const double now = Budget::wall_clock();
    const double frame = now - std::exchange(moved_at_, now);
    const bool has_rested = frame > 10 * slow_volume_frame;
    const double factor = frame < quick_volume_frame                 ? 1.05
                          : frame > slow_volume_frame && !has_rested ? 0.85
                                                                     : 1;
    moving_pixels_ = std::clamp(moving_pixels_ * factor, least_volume_pixels, most_volume_pixels);
  }

  void upload(const std::shared_ptr<const SquareSolution>& solution) {
    uploaded_ = solution;
    const std::size_t cells = solution->fractions.size();
    const auto level = [](double share) { return static_cast<GLubyte>(255.99 * std::clamp(share, 0.0, 1.0)); };
    if (contrast_.lock() != solution->contrast) {
      contrast_ = solution->contrast;
      const Range range = lit_gas().range(*solution->settings, {});
      const auto least = static_cast<float>(std::log2(range.min));
      const double span = std::log2(range.max / range.min);
      voxels_ = std::vector<GLubyte>(2 * cells);
      for (std::size_t cell = 0; cell < cells; ++cell)
        voxels_[2 * cell + 1] = level((std::log2((*solution->contrast)[cell]) - least) / span);
    }
    for (std::size_t cell = 0; cell < cells; ++cell)
      voxels_[2 * cell] = level(solution->ionised_fraction(cell));

    const int side = solution->grid.side;
    glBindTexture(GL_TEXTURE_3D, gas_);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
    glTexImage3D(GL_TEXTURE_3D, 0, GL_RG8, side, side, side, 0, GL_RG, GL_UNSIGNED_BYTE, voxels_.data());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);  // it repeats, as the box does
  }

  void render(Renderer& renderer, const Placement& placement, const CubeView& view, int side) {
    program_.use(placement);
    glBlendFunc(GL_ONE, GL_ZERO);
    glBindTexture(GL_TEXTURE_3D, gas_);
    renderer.use_colour_map(program_, neutral_colour_map, true);
    renderer.use_colour_map(program_, lit_gas().colour_map);
    program_.set("orientation", view.orientation);
    program_.set("eye_distance", cube_eye_distance);
    program_.set("stride", 2.0 / std::clamp(side, 48, drawn_pixels_ > 2 * least_volume_pixels ? 96 : 48));
    program_.set("mean_ionised", view.mean_ionised);
    copy_.draw_quad(program_, {}, placement.frame);
  }

  Program program_{"universe_volume", "quad"};
  PictureCopy copy_;
  PictureTexture picture_;
  GlTexture gas_;
  std::vector<GLubyte> voxels_;
  std::weak_ptr<const SquareSolution> uploaded_;
  std::weak_ptr<const std::vector<float>> contrast_;
  std::array<double, 8> outlook_{};
  double drawn_pixels_ = 0;
  double moving_pixels_ = 320;
  double moved_at_ = 0;  // ms on the wall clock
};

void draw_volume(Renderer& renderer, const std::shared_ptr<const SquareSolution>& solution,
                 const Placement& placement, const CubeView& view) {
  std::shared_ptr<CubeVolume>& volume = universe_drawing(renderer).volume;
  if (!volume) volume = std::make_shared<CubeVolume>();
  volume->draw(renderer, solution, placement, view);
}

}  // namespace ionfront
