// The cut through the gas, with its labels and the probe.
#include "app/ticks.hpp"
#include "engine/physics/sharp_front.hpp"
#include "stage.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

/// Draws labels, leaving out any that would cover another or fall off the stage.
class Labels {
 public:
  explicit Labels(ImRect area) : area_(area) {}

  bool add(ImVec2 place, ImU32 colour, const std::string& words) {
    const ImRect box = box_at(place, text_size(theme().small, words) + px(12, 4), anchor::centre);
    const auto covers = [&](const ImRect& other) { return other.Overlaps(box); };
    if (!area_.Contains(box) || std::any_of(taken_.begin(), taken_.end(), covers)) return false;
    taken_.push_back(paint_tag(place, anchor::centre, colour, words));
    return true;
  }

 private:
  ImRect area_;
  std::vector<ImRect> taken_;
};

Overlay overlay_for(const Ui& ui, const StageView& view, const Solution& solution) {
  const Record& values = ui.session.view();
  const Settings& settings = *solution.settings;
  Overlay overlay{values.flag("view.cells")};
  const double view_radius = ui.bench.camera.radius();
  const double unit = shown_unit(Dimension::length, view_radius).size;
  if (values.flag("view.rings"))
    overlay.ring_step = round_step(std::max(view_radius / 4.2, px(50) / view.pixels_per_cm) / unit) * unit;
  if (values.flag("view.stromgren") && std::isfinite(stromgren_radius(settings)))
    overlay.stromgren_radius = stromgren_radius(settings);
  // The light's own edge is worth showing only where it takes a good part of the run to cross the grid.
  if (settings.finite_light_speed && settings.grid.radius > 0.1 * signal_speed(settings) * settings.end_time) {
    overlay.light_radius = signal_speed(settings) * solution.time;
  }
  overlay.star_shines = solution.time <= settings.lifetime * (1 + 1e-9);
  overlay.accent = theme().is_light ? rgb(0xD97700) : rgb(0xFFB454);
  return overlay;
}

/// Labels go along this direction from the star: the usual one, or else through the middle of the view.
double label_angle(const StageView& view, double usual) {
  ImRect inner = view.area;
  inner.Expand(-px(60));
  return inner.Contains(view.pixel({})) ? usual : std::atan2(view.looking_at.y, view.looking_at.x);
}

void label_circles(const StageView& view, const Overlay& overlay, double edge, double probe, Labels& labels) {
  const ImU32 white = IM_COL32(233, 237, 246, 255);
  if (overlay.stromgren_radius > 0) {
    labels.add(view.pixel(overlay.stromgren_radius, label_angle(view, 125 * degree)), ink(rgb(0xFFB454)),
               text("readout.stromgren"));
  }
  if (overlay.light_radius > 0.15 * edge && overlay.light_radius < edge) {
    labels.add(view.pixel(overlay.light_radius, label_angle(view, 235 * degree)), white, text("stage.light"));
  }
  if (overlay.ring_step <= 0) return;
  // The probe is aimed at what matters, such as a shadow, so the distances keep clear of it.
  const double bearing = label_angle(view, std::sin(probe) > std::cos(30 * degree) ? -pi / 2 : pi / 2);
  const double middle = std::floor(std::hypot(view.looking_at.x, view.looking_at.y) / overlay.ring_step);
  for (int offset = -12; offset <= 12; ++offset) {
    const double radius = (middle + offset) * overlay.ring_step;
    if (radius <= 0 || radius > edge) continue;
    labels.add(view.pixel(radius, bearing), white, readable(radius, Dimension::length, 6));
  }
}

/// Each label sits just off its own line, at a different bearing, since the lines may be a pixel apart.
void label_contours(const StageView& view, const Sheet& sheet, Labels& labels) {
  double bearing = 158 * degree;
  for (const Contour& contour : sheet.contours) {
    const ImVec2 wanted =
        view.centre + ImVec2(static_cast<float>(std::cos(bearing)), static_cast<float>(-std::sin(bearing))) *
                          view.area.GetHeight();
    bearing += 22 * degree;
    std::optional<ImVec2> best;
    float least = FLT_MAX;
    for (const Segment& segment : contour.segments) {
      const ImVec2 at = view.pixel({segment.x0 * sheet.radius, segment.y0 * sheet.radius});
      const float miss = ImLengthSqr(ImLineClosestPoint(view.centre, wanted, at) - at);
      if (miss >= least || !view.area.Contains(at)) continue;
      least = miss;
      best = at;
    }
    if (!best) continue;
    const ImVec2 outwards = *best - view.pixel({});
    const float distance = std::sqrt(ImLengthSqr(outwards));
    if (distance < px(70)) continue;
    const ImU32 colour = ink(contour_style(contour.level.name).ink);
    const float side = contour.level.name == "outer" ? 1 : contour.level.name == "inner" ? -1 : 0;
    const ImVec2 place = *best + outwards * (side * px(32) / distance);
    if (labels.add(place, colour, contour_label(contour.level)) && side != 0) {
      canvas().AddLine(*best, ImLerp(*best, place, 0.45F), colour, theme().scale);
    }
  }
}

void draw_probe(const Ui& ui, const StageView& view, const Picture& picture) {
  const double angle = ui.session.view().number("view.probe");
  // Only the stretch near the stage, which may be a tiny part of the ray.
  const double middle = std::hypot(view.looking_at.x, view.looking_at.y);
  const double span = (view.area.GetWidth() + view.area.GetHeight()) / view.pixels_per_cm;
  const double end = std::min(picture.sheet.radius, middle + span);
  const double start = std::min(std::max(middle - span, px(12) / view.pixels_per_cm), end);
  paint_dashed({view.pixel(start, angle), view.pixel(end, angle)}, IM_COL32(255, 255, 255, 190), theme().scale,
               px(2));
  const Record& values = ui.session.view();
  const double share = values.is("view.profile_plot", "spectrum") ? values.number("view.probe_radius") : 1;
  const ImVec2 grip = view.pixel(
      std::min(share * picture.sheet.radius, picture.sheet.radius - px(7) / view.pixels_per_cm), angle);
  canvas().AddCircleFilled(grip, px(5), IM_COL32(10, 13, 21, 255));
  canvas().AddCircle(grip, px(5), IM_COL32(233, 237, 246, 255), 0, 1.5F * theme().scale);
}

}  // namespace

void draw_slice(Ui& ui, const StageView& view, const Picture& picture) {
  const Overlay overlay = overlay_for(ui, view, picture.solution);
  const auto placement = [&](const Sheet& sheet) {
    const double scale = sheet.radius * view.pixels_per_cm;
    return place_sheet(view.area, view.pixel({}), {scale, scale});
  };
  ui.draw_with_gl([&sheet = picture.sheet, overlay, where = placement(picture.sheet)](Renderer& renderer) {
    renderer.draw_sheet(sheet, where, overlay);
    renderer.draw_contours(sheet, where);
  });
  if (const Run* pinned = ui.session.pinned(); pinned != nullptr && pinned->picture() != nullptr) {
    // A copy, since the pin may be let go before the frame ends.
    Sheet outline{.contours = pinned->picture()->sheet.contours};
    ui.draw_with_gl([outline = std::move(outline), where = placement(pinned->picture()->sheet)](
                        Renderer& renderer) { renderer.draw_contours(outline, where); });
  }
  if (!ui.captioned && !ui.session.view().is("view.controls", "none")) draw_probe(ui, view, picture);
  Labels labels(view.area);
  label_contours(view, picture.sheet, labels);
  label_circles(view, overlay, picture.sheet.radius, ui.session.view().number("view.probe"), labels);
  if (ui.session.cut().meridional) {
    const double meridian = ui.session.cut().meridian;
    labels.add(view.pixel(0.92 * picture.sheet.radius, 100 * degree), IM_COL32_WHITE, text("stage.north"));
    labels.add(view.pixel(0.92 * picture.sheet.radius, 0), IM_COL32_WHITE,
               readable(meridian, Dimension::angle));
    labels.add(view.pixel(0.92 * picture.sheet.radius, pi), IM_COL32_WHITE,
               readable(std::fmod(meridian + pi, 2 * pi), Dimension::angle));
  }
}

}  // namespace ionfront
