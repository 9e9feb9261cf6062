// The universe's cube, and the galaxies over a slice of it.
#include "app/solving/universe/universe_solver.hpp"
#include "ui/stage.hpp"

namespace ionfront {

void draw_cube(Ui& ui, const StageView& view, const Picture& picture) {
  const Orientation eye(ui.experiment.view().number("view.yaw"), ui.experiment.view().number("view.pitch"));
  for (const Galaxy& galaxy : universe_of(ui.experiment.run()).simulation()->galaxies()) {
    const Point place{0.55 * dot(galaxy.place, eye.right), 0.55 * dot(galaxy.place, eye.up)};
    if (galaxy.birth < picture.goal.time) canvas().AddCircleFilled(view.pixel(place), px(1), stage_ink, 4);
  }
}

std::vector<ImRect> draw_over_universe(Ui& ui, const StageView& view, const Picture& picture) {
  for (const Galaxy& galaxy : universe_of(ui.experiment.run()).simulation()->galaxies()) {
    if (galaxy.birth < picture.goal.time &&
        picture.square->grid.cell_at(galaxy.place.z) == picture.image().request.plane->layer)
      canvas().AddCircleFilled(view.pixel({galaxy.place.x, galaxy.place.y}), px(2), stage_ink);
  }
  return {};
}

}  // namespace ionfront
