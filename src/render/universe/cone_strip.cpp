// Colours the light cone as shaders/slice.frag.glsl colours a slice, so that one key is true of both.
#include <utility>

#include "app/charts/universe/light_cone.hpp"
#include "app/picture/image/ticks.hpp"
#include "kept_parts.hpp"
#include "render/picture_copy.hpp"
#include "universe_drawing.hpp"

namespace ionfront {
namespace {

std::vector<GLubyte> cone_pixels(const LightCone& cone, const ColourScale& colours) {
  const Quantity& quantity = *colours.quantity;
  const ColourMap map = colour_map(quantity.colour_map);
  const ColourMap neutral_map = colour_map(neutral_colour_map);
  const Range part = colours.part_of_map();
  const auto rows = static_cast<std::size_t>(cone.rows);
  std::vector<GLubyte> pixels(4 * cone.values.size(), 255);
  for (std::size_t cell = 0; cell < cone.values.size(); ++cell) {
    const double along = std::clamp(share_of(colours.range, quantity.logarithmic, cone.values[cell]), 0.0, 1.0);
    const double share = std::lerp(part.min, part.max, along);
    const Rgb shade = colour_at(map, share);
    const Rgb neutral = &quantity == &lit_gas() ? colour_at(neutral_map, share) : shade;
    std::size_t at = 4 * (cell % rows * static_cast<std::size_t>(cone.columns) + cell / rows);
    for (const auto channel : {&Rgb::r, &Rgb::g, &Rgb::b}) {
      const float level = neutral.*channel + cone.ionised[cell] * (shade.*channel - neutral.*channel);
      pixels[at++] = static_cast<GLubyte>(std::lrint(255 * level));
    }
  }
  return pixels;
}

}  // namespace

class ConeStrip {
 public:
  void draw(const CosmicRun& run, const ColourScale& colours, Range times, const Placement& placement) {
    const int wanted = std::clamp(static_cast<int>(placement.scale.x / placement.point), 1, assured_gpu_side);
    const Contents now{run.edition(), colours.quantity, wanted,
                       std::array{colours.range.min, colours.range.max, times.min, times.max}};
    if (std::exchange(contents_, now) != now) {
      const LightCone cone = light_cone(run, *colours.quantity, times, wanted);
      columns_ = cone.columns;
      if (columns_ > 0) picture_.fill(cone.columns, cone.rows, cone_pixels(cone, colours).data());
    }
    if (columns_ == 0) return;
    const auto [left, bottom] = placement.origin;
    copy_.draw(picture_, placement, {left, bottom - placement.scale.y},
               {left + placement.scale.x * columns_ / wanted, bottom});
  }

 private:
  using Contents = std::tuple<std::uint64_t, const Quantity*, int, std::array<double, 4>>;

  PictureTexture picture_;
  PictureCopy copy_;
  Contents contents_;
  int columns_ = 0;
};

void draw_light_cone(Renderer& renderer, const CosmicRun& run, const ColourScale& colours, Range times,
                     const Placement& placement) {
  std::shared_ptr<ConeStrip>& cone = universe_drawing(renderer).cone;
  if (!cone) cone = std::make_shared<ConeStrip>();
  cone->draw(run, colours, times, placement);
}

}  // namespace ionfront
