// The telescope's picture on the stage, over the slice that it fades into.
#include "render/nebula/telescope.hpp"
#include "ui/landmarks.hpp"
#include "ui/stage.hpp"

namespace ionfront {
namespace {

TelescopeSubject subject_in(const Experiment& experiment, const Picture& picture) {
  if (!picture.glow || cutaway_of(experiment).slice == 1) return {.scene = experiment.scene()};
  return {picture.glow, lit_share(picture), star_shines(picture),
          picture.is_preview || picture.glow->awaits_finer_dust, experiment.scene()};
}

Outlook outlook_of(const Experiment& experiment, const StageView& view) {
  return {sky_orientation(experiment),
          {view.point(view.area.GetBL()), view.point(view.area.GetTR())},
          {view.area.GetWidth(), view.area.GetHeight()},
          theme().scale,
          cutaway_of(experiment).cut,
          experiment.view().flag("view.background_stars")};
}

/// Small, so as to hide little of the nebula.
ImRect draw_sight_ring(const Ui& ui, const StageView& view, const Picture& picture, float opacity) {
  const ImVec2 centre = view.pixel(ui.experiment.probe_place(picture));
  canvas().AddCircle(centre, px(7), faded(stage_backing, 0.6F * opacity), 0, 3.5F * theme().scale);
  canvas().AddCircle(centre, px(7), faded(stage_ink, opacity), 0, 1.5F * theme().scale);
  return mark_readable("probe", box_at(centre, px(20, 20), anchor::centre));
}

}  // namespace

void open_telescope(Ui& ui) {
  std::shared_ptr<Telescope>& telescope = ui.renderer->telescope;
  try {
    if (!telescope) telescope = std::make_shared<Telescope>();
    if (!telescope->has_failed()) return;
  } catch (const std::runtime_error&) {  // the message below says all that the user can act on
  }
  telescope.reset();
  ui.experiment.set("view.slice", "equatorial");
  ui.controller.set_notice(text("telescope.no_gpu"));
}

std::vector<ImRect> draw_telescope(Ui& ui, const StageView& view, const Picture& picture) {
  const Experiment& experiment = ui.experiment;
  const std::shared_ptr<Telescope> telescope = ui.renderer->telescope;
  const double slice = cutaway_of(experiment).slice;
  std::vector<ImRect> taken;
  if (slice > 0) {
    taken = draw_slice(ui, view, picture);
  } else {
    canvas().AddRectFilled(view.area.Min, view.area.Max, IM_COL32_BLACK);
  }

  const TelescopeSubject subject = subject_in(experiment, picture);
  const Outlook outlook = outlook_of(experiment, view);
  if (ui.is_saving) {
    telescope->order(subject, outlook);
  } else {
    telescope->aim(subject, outlook, experiment.playing());
  }
  telescope->work();
  if (slice == 1) return taken;
  ui.draw_with_gl([telescope, slice, ordered = ui.is_saving,
                   where = place_image(view.area, view.pixel({}), {view.pixels_per_cm, view.pixels_per_cm})](
                      Renderer& /*renderer*/) { telescope->draw(where, 1 - slice, ordered); });
  if (!ui.is_for_file() && !experiment.view().is("view.controls", "none"))
    taken.push_back(draw_sight_ring(ui, view, picture, static_cast<float>(1 - slice)));
  return taken;
}

}  // namespace ionfront
