// The plane through the gas, the fronts that are compared with it, and the probe.
#include "app/picture/image/ticks.hpp"
#include "landmarks.hpp"
#include "stage.hpp"

namespace ionfront {
namespace {

constexpr float probe_ring_radius = 12;

Overlay overlay_for(const Ui& ui, const StageView& view, const Picture& picture) {
  const Solution& solution = picture.solution;
  const Quantity& shown = *picture.image().request.quantity;
  const double in_even_gas = shown.undisturbed(solution, 1);
  const double doubled = in_even_gas != 0 ? shown.undisturbed(solution, 2) / in_even_gas : 1;
  return {.outline_cells = ui.experiment.view().flag("view.cells"),
          .ring_step = ring_step(ui, view),
          .stromgren_radius = stromgren_circle(ui.experiment, picture),
          .light_radius = light_circle(picture),
          .star_shines = star_shines(picture),
          .accent = rgb(0xFFB454),
          .surroundings = &ui.controller.surroundings.samples(),
          .undisturbed = {in_even_gas, doubled > 0 ? std::log2(doubled) : 0},
          .undisturbed_ionised = solution.settings->initial_ionised_fraction};
}

/// Adds small boxes along a line, for the labels to avoid.
void take_line(ImVec2 from, ImVec2 to, std::vector<ImRect>& taken) {
  const int steps = static_cast<int>(std::sqrt(ImLengthSqr(to - from)) / px(16)) + 1;
  for (int step = 0; step <= steps; ++step)
    taken.push_back(box_at(ImLerp(from, to, static_cast<float>(step) / static_cast<float>(steps)), px(4, 4),
                           anchor::centre));
}

/// Its ray shows while that is plotted, and its ring while the magnifier or the spectrum is in view.
std::vector<ImRect> draw_probe(const Ui& ui, const StageView& view, const Picture& picture) {
  std::vector<ImRect> taken;
  const bool shows_lines = ui.shows_probe_plot && ui.experiment.view().is("view.profile_plot", "lines");
  if (ui.shows_probe_plot && !shows_lines) {
    const auto [start, end] = probe_line(ui, view, picture);
    paint_dashed({start, end}, IM_COL32(255, 255, 255, 190), theme().scale, px(2));
    take_line(start, end, taken);
  }
  const bool at_a_place = ui.controller.narrator.magnifier_in_view || shows_lines ||
                          (ui.shows_probe_plot && ui.experiment.view().is("view.profile_plot", "spectrum"));
  if (!at_a_place) return taken;

  taken.push_back(draw_probe_ring(ui, view, picture));
  const ImVec2 centre = taken.back().GetCenter();
  if (ui.lens_tether && view.area.Contains(centre)) {
    const ImVec2 way = *ui.lens_tether - centre;
    const ImVec2 start = centre + way * (px(probe_ring_radius) / std::sqrt(ImLengthSqr(way)));
    canvas().PushClipRectFullScreen();
    canvas().AddLine(start, *ui.lens_tether, faded(colours().accent_fill, 0.6F), theme().scale);
    canvas().PopClipRect();
    take_line(start, *ui.lens_tether, taken);
  }
  return taken;
}

}  // namespace

std::pair<ImVec2, ImVec2> probe_line(const Ui& ui, const StageView& view, const Picture& picture) {
  const Point from = ui.experiment.probe_start();
  const Point way = towards(ui.experiment.view().number("view.probe"), 1);
  const double edge = picture.image().radius;
  const auto to_side = [&](double place, double pace) {
    return (edge - std::copysign(1.0, pace) * place) / std::abs(pace);
  };
  const double length = picture.square ? std::min(to_side(from.x, way.x), to_side(from.y, way.y)) : edge;
  // Only the stretch near the stage, which may be a tiny part of the ray.
  const double middle = std::hypot(view.looking_at.x - from.x, view.looking_at.y - from.y);
  const double span = (view.area.GetWidth() + view.area.GetHeight()) / view.pixels_per_cm;
  const double end = std::min(length, middle + span);
  const double start = std::min(std::max(middle - span, px(22) / view.pixels_per_cm), end);
  const auto pixel = [&](double along) { return view.pixel({from.x + along * way.x, from.y + along * way.y}); };
  return {pixel(start), pixel(end)};
}

ImRect draw_probe_ring(const Ui& ui, const StageView& view, const Picture& picture) {
  const ImVec2 centre = view.pixel(ui.experiment.probe_place(picture));
  canvas().AddCircle(centre, px(probe_ring_radius), stage_backing, 0, px(5));
  canvas().AddCircle(centre, px(probe_ring_radius), stage_accent, 0, 2.2F * theme().scale);
  const ImRect box = box_at(centre, px(30, 30), anchor::centre);
  mark_readable("probe", box);
  return box;
}

double ring_step(const Ui& ui, const StageView& view) {
  if (!ui.experiment.view().flag("view.rings") || shows_photograph(ui.experiment) ||
      geometry_of(ui.experiment.settings()) != Geometry::polar)
    return 0;
  const double radius = ui.controller.camera.radius();
  const double unit = shown_unit(Dimension::length, radius).size;
  return round_step(std::max(radius / 3.2, px(50) / view.pixels_per_cm) / unit) * unit;
}

std::vector<ImRect> draw_slice(Ui& ui, const StageView& view, const Picture& picture) {
  const auto placement = [&](const Image& image) {
    const double scale = image.radius * view.pixels_per_cm;
    return place_image(view.area, view.pixel({}), {scale, scale});
  };
  // These are copies, since a pin or a ghost may be gone before the frame ends.
  std::vector<std::tuple<Image, Placement, double>> outlines;
  const auto add_outline = [&](const Image& image, double opacity) {
    outlines.emplace_back(Image{.contours = image.contours}, placement(image), opacity);
  };
  if (const Ghost* ghost = ui.experiment.comparison().ghost();
      ghost != nullptr && ghost->outline.request.plane == picture.image().request.plane)
    add_outline(ghost->outline, 0.9 * ghost->opacity());
  if (const Run* pinned = ui.experiment.pinned(); pinned != nullptr && pinned->picture() != nullptr)
    add_outline(pinned->picture()->image(), 1);
  ui.draw_with_gl([&experiment = ui.experiment, colours = ui.experiment.comparison().colours(picture.image()),
                   overlay = overlay_for(ui, view, picture), where = placement(picture.image()),
                   outlines = std::move(outlines)](Renderer& renderer) {
    if (const Picture* still_there = experiment.seen_picture()) {
      renderer.draw_picture(*still_there, colours, where, overlay);
      renderer.draw_contours(still_there->image(), where);
    }
    for (const auto& [outline, place, opacity] : outlines) renderer.draw_contours(outline, place, opacity);
  });
  if (ui.experiment.is_universe()) return draw_over_universe(ui, view, picture);
  std::vector<ImRect> taken = draw_probe(ui, view, picture);
  if (!ui.experiment.has_many_stars()) return taken;
  const std::vector<ImRect> stars = draw_stars(ui, view, picture);
  taken.insert(taken.end(), stars.begin(), stars.end());
  return taken;
}

}  // namespace ionfront
