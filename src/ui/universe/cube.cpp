// The whole box, in perspective: its gas, its edges, its brightest galaxies and where the slice lies.
#include "app/charts/familiar.hpp"
#include "render/universe/universe_drawing.hpp"
#include "ui/landmarks.hpp"
#include "universe_parts.hpp"

namespace ionfront {
namespace {

constexpr double cube_fit = 1 / 1.62;  // of the slice's size, so that the corners stay in view
constexpr std::size_t most_galaxies_in_cube = 300;

/// Places are in half-widths of the cube.
struct CubeLens {
  Orientation orientation;
  ImVec2 centre;
  double scale;  // pixels for each half-width, at the centre

  double nearness(Vector3 place) const { return dot(place, orientation.towards); }
  ImVec2 pixel(Vector3 place) const {
    const double size = scale * cube_eye_distance / (cube_eye_distance - nearness(place));
    return centre + ImVec2(static_cast<float>(size * dot(place, orientation.right)),
                           static_cast<float>(-size * dot(place, orientation.up)));
  }
  bool sees_face(Vector3 normal) const { return cube_eye_distance * nearness(normal) > 1; }
};

/// Either those on a face that is turned to the eye, or the others. The slice's edges are among them.
void paint_cube_edges(const CubeLens& lens, double slice, bool in_front) {
  const auto paint = [&](Vector3 middle, Vector3 along, bool is_seen, ImU32 colour) {
    if (is_seen == in_front)
      canvas().AddLine(lens.pixel(middle - along), lens.pixel(middle + along),
                       faded(colour, in_front ? 0.6F : 0.3F), 1.2F * theme().scale);
  };
  const std::array axes{Vector3{1, 0, 0}, Vector3{0, 1, 0}, Vector3{0, 0, 1}};
  for (std::size_t axis = 0; axis < axes.size(); ++axis) {
    for (const double side : {-1, 1}) {
      const Vector3 face = side * axes[(axis + 1) % 3];
      for (const Vector3 other : {axes[(axis + 2) % 3], -1 * axes[(axis + 2) % 3]})
        paint(face + other, axes[axis], lens.sees_face(face) || lens.sees_face(other), stage_muted);
      if (axis == 2) continue;
      const Vector3 wall = side * axes[1 - axis];
      paint(wall + slice * axes[2], axes[axis], lens.sees_face(wall), stage_accent);
    }
  }
}

void paint_cube_galaxies(const Ui& ui, const StageView& view, const CubeLens& lens, const Picture& picture) {
  const std::span<const Galaxy> galaxies = universe_of(ui.experiment.run()).galaxies();
  for (const Galaxy& galaxy : galaxies.first(std::min(galaxies.size(), most_galaxies_in_cube))) {
    if (galaxy.birth >= picture.goal.time) continue;
    const Vector3 place = (1 / picture.image().radius) * galaxy.place;
    const auto strength = static_cast<float>(std::clamp(0.55 + 0.4 * lens.nearness(place), 0.15, 1.0));
    paint_galaxy_mark(lens.pixel(place), 0.55F * galaxy_radius(galaxy, view), picture.goal.time - galaxy.birth,
                      strength);
  }
}

}  // namespace

void draw_cube(Ui& ui, const StageView& view, const Picture& picture) {
  const Experiment& experiment = ui.experiment;
  const double radius = picture.image().radius;
  const double pitch = experiment.view().number("view.pitch");
  // The nearest corner looks largest, so the cube moves away from it.
  const CubeLens lens{{experiment.view().number("view.yaw"), pitch},
                      view.pixel({0, 0.2 * std::sin(2 * pitch) * radius}),
                      cube_fit * radius * view.pixels_per_cm};
  const double slice = slice_height(picture) / radius;
  canvas().AddRectFilled(view.area.Min, view.area.Max, IM_COL32(7, 10, 20, 255));  // as beside the slice
  paint_cube_edges(lens, slice, false);
  const bool is_moving = ui.drag == Ui::Drag::turn || experiment.playing() || experiment.in_gesture() ||
                         !experiment.picture_is_exact();
  ui.draw_with_gl([solution = picture.square,
                   where = place_image(view.area, lens.centre, {lens.scale, lens.scale}),
                   cube = CubeView{lens.orientation, universe_of(experiment.run()).mean_ionised().volume,
                                   is_moving && ui.subject == Ui::Subject::everything}](Renderer& renderer) {
    draw_volume(renderer, solution, where, cube);
  });
  paint_cube_galaxies(ui, view, lens, picture);
  paint_cube_edges(lens, slice, true);

  const std::string today = readable(2 * radius, Dimension::length, 3);
  const bool is_narrow = view.area.GetWidth() < px(480);
  draw_cosmic_scale(
      view, picture,
      text("cosmos.edge", {{"today", is_narrow ? today : in_light_years(2 * radius) + " (" + today + ")"}}),
      text("cosmos.scale.then",
           {{"then", readable(2 * radius / (1 + picture.square->redshift), Dimension::length, 2)}}));
}

}  // namespace ionfront
