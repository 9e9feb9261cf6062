#include "app/controls/star_editing.hpp"
#include "landmarks.hpp"
#include "stage.hpp"

namespace ionfront {
namespace {

using Drag = Ui::Drag;

/// Put on the front, the probe stays with it.
void aim_probe(Ui& ui, const StageView& view, Point point) {
  Experiment& experiment = ui.experiment;
  const Picture* picture = experiment.seen_picture();
  if (picture == nullptr) return;
  const Point way{point.x - experiment.probe_start().x, point.y - experiment.probe_start().y};
  const double radius = std::hypot(way.x, way.y);
  experiment.set_view_number("view.probe", std::fmod(std::atan2(way.y, way.x) + 2 * pi, 2 * pi), 4);
  const std::optional<double> front = experiment.probed_front(*picture);
  if (front && !shows_photograph(experiment) &&
      std::abs(radius - *front) * view.pixels_per_cm < grabbing_reach() / 2) {
    experiment.set("view.probe_radius", "front");
  } else {
    const double share = radius / picture->image().radius;
    experiment.set_view_number("view.probe_radius", picture->square ? share : std::min(share, 1.0), 3);
  }
  ui.controller.narrator.run_magnifier();
  if (!shows_photograph(experiment) || ui.controller.tutor || experiment.view().is("view.controls", "none"))
    return;
  // A photograph is pointed at for its spectrum.
  experiment.set("view.profile_plot", "lines");
  experiment.set("view.magnifier", "false");
  ui.shows_measures = true;
}

bool is_on_probe(const Ui& ui, const StageView& view, ImVec2 pointer) {
  const Picture* picture = ui.experiment.seen_picture();
  const bool is_photograph = shows_photograph(ui.experiment);
  if (picture == nullptr || !(is_photograph || ui.shows_probe_plot || ui.controller.narrator.magnifier_in_view))
    return false;
  const bool is_ray =
      ui.shows_probe_plot && !is_photograph && !ui.experiment.view().is("view.profile_plot", "lines");
  const auto [start, end] = probe_line(ui, view, *picture);
  const ImVec2 nearest =
      is_ray ? ImLineClosestPoint(start, end, pointer) : view.pixel(ui.experiment.probe_place(*picture));
  return ImLengthSqr(nearest - pointer) < grabbing_reach() * grabbing_reach();
}

Drag drag_beginning(const Ui& ui, const StageView& view) {
  const ImGuiIO& io = ImGui::GetIO();
  if (ui.experiment.shows_surface()) return Drag::turn;
  if (!io.MouseDown[0] || io.KeyShift) return Drag::pan;
  if (ui.experiment.tool() != "probe") return ui.experiment.tool() == "star" ? Drag::star : Drag::brush;
  const bool has_stars = ui.experiment.has_many_stars() && !ui.controller.tutor;
  const Point point = view.point(io.MousePos);
  if (has_stars && star_near(ui.experiment, point, grabbing_reach() / view.pixels_per_cm)) return Drag::star;
  if (is_on_probe(ui, view, io.MousePos)) return Drag::probe;
  if (has_stars)
    choose_star(ui.experiment,
                star_near(ui.experiment, point, std::numeric_limits<double>::infinity()).value_or(0));
  return Drag::undecided;
}

void continue_drag(Ui& ui, const StageView& view) {
  const ImGuiIO& io = ImGui::GetIO();
  const Point point = view.point(io.MousePos);
  const ImVec2 moved = ImGui::IsItemActivated() ? ImVec2() : io.MouseDelta;
  if (ui.drag == Drag::undecided && ImGui::IsMouseDragging(0, px(6))) {
    // There is nowhere to pan while the whole grid is in view.
    const bool is_whole =
        view.looking_at == Point{} && ui.experiment.view_radius() >= ui.experiment.fitted_radius();
    ui.drag = ui.experiment.shows_telescope() ? Drag::turn : is_whole ? Drag::probe : Drag::pan;
  }
  if (ui.drag == Drag::probe) aim_probe(ui, view, point);
  if (ui.drag == Drag::pan && ImLengthSqr(moved) > 0) zoom_stage(ui.controller, io.MousePos, 1, moved);
  if (ui.drag == Drag::turn && ImLengthSqr(moved) > 0) {
    const Record& values = ui.experiment.view();
    const double per_pixel = 0.008 / theme().scale;
    ui.experiment.set_view_number(
        "view.yaw", std::fmod(values.number("view.yaw") - moved.x * per_pixel + 20 * pi, 2 * pi), 4);
    ui.experiment.set_view_number("view.pitch", values.number("view.pitch") + moved.y * per_pixel, 4);
  }
  if (ui.drag == Drag::star) drag_star(ui, view);
  if (ui.drag == Drag::brush) {
    ui.hold_gesture();
    if (!ui.brush) ui.brush.emplace(ui.experiment, ui.controller.camera.radius());
    if (!ui.controller.attempt([&] { ui.brush->move_to(ui.experiment, point); })) ui.drag = Drag::cancelled;
  }
}

}  // namespace

bool handle_stage_input(Ui& ui, const StageView& view) {
  const ImGuiID id = ImGui::GetID("stage");
  ImGui::ItemAdd(view.area, id, nullptr, ImGuiItemFlags_NoNav | ImGuiItemFlags_NoTabStop);
  // The buttons drawn over the stage come later in the frame, so the last frame says whether one is in the way.
  const bool on_button = std::any_of(ui.stage_buttons.begin(), ui.stage_buttons.end(),
                                     [](const ImRect& box) { return box.Contains(ImGui::GetIO().MousePos); });
  ui.stage_buttons.clear();
  if (on_button && ImGui::GetActiveID() != id) return false;

  bool hovered = false;
  bool held = false;
  const bool clicked = ImGui::ButtonBehavior(view.area, id, &hovered, &held, ImGuiButtonFlags_MouseButtonMask_);
  const ImGuiIO& io = ImGui::GetIO();
  if (ImGui::IsItemActivated()) ui.drag = drag_beginning(ui, view);
  if (held && ImGui::IsMousePosValid()) continue_drag(ui, view);
  if (clicked && ui.drag == Drag::undecided) aim_probe(ui, view, view.point(io.MousePos));
  if (!held) {
    ui.drag = Drag::none;
    ui.brush.reset();
    ui.star_from_pointer.reset();
  }
  if (hovered && io.MouseWheel != 0) zoom_stage(ui.controller, io.MousePos, std::pow(1.2F, io.MouseWheel), {});
  return hovered && ui.drag != Drag::pan;
}

void zoom_stage(Controller& controller, ImVec2 pixel, float factor, ImVec2 shift) {
  const auto found = landmarks().find("view");
  if (found == landmarks().end()) return;
  const ImRect box = found->second;
  const StageView view{box, box.GetCenter(), controller.camera.centre(),
                       box.GetWidth() / 2 / controller.camera.radius()};
  const double per_pixel = 1 / (view.pixels_per_cm * factor);
  if (controller.experiment.shows_surface())
    return controller.camera.zoom(controller.experiment, factor, controller.camera.centre());
  controller.camera.zoom(controller.experiment, factor, view.point(pixel),
                         {-shift.x * per_pixel, shift.y * per_pixel});
}

}  // namespace ionfront
