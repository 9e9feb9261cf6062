// The front's surface, inside a ring that marks the grid's equator.
#include "stage.hpp"

namespace ionfront {

Range surface_range(const Picture& picture) { return {0, picture.sheet.radius}; }

void draw_front_surface(Ui& ui, const StageView& view, const Picture& picture) {
  const Orientation orientation(ui.session.view().number("view.yaw"), ui.session.view().number("view.pitch"));
  const double edge = picture.sheet.radius;
  const auto pixel = [&](Vector3 direction) {
    return view.pixel({edge * dot(direction, orientation.right), edge * dot(direction, orientation.up)});
  };
  const auto draw_frame = [&](bool near_side) {
    const ImU32 colour = faded(colours().muted, near_side ? 0.9F : 0.4F);
    const double facing = ui.session.view().number("view.yaw") + (near_side ? 0 : pi);
    for (int step = -45; step <= 45; ++step)
      canvas().PathLineTo(pixel(direction_of(facing + 2 * step * degree, 0)));
    canvas().PathStroke(colour, 0, theme().scale);
    for (int quarter = 0; quarter < 4; ++quarter) {
      const Vector3 direction = direction_of(quarter * pi / 2, 0);
      if ((dot(direction, orientation.towards) >= 0) != near_side) continue;
      paint_tag(pixel(0.94 * direction), anchor::centre, IM_COL32_WHITE,
                readable(quarter * pi / 2, Dimension::angle));
    }
  };
  paint_dashed({pixel({0, 0, -1}), pixel({0, 0, 1})}, faded(colours().muted, 0.6F), theme().scale, px(3));
  paint_tag(pixel({0, 0, 0.97}), anchor::centre, IM_COL32_WHITE, text("stage.north"));
  draw_frame(false);
  const double scale = edge * view.pixels_per_cm;
  ui.draw_with_gl([&picture, orientation,
                   where = place_sheet(view.area, view.pixel({}), {scale, scale})](Renderer& renderer) {
    renderer.draw_surface(picture, where, orientation, surface_range(picture));
  });
  draw_frame(true);
}

}  // namespace ionfront
