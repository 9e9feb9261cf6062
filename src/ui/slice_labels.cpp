// The words on the slice: the names of things, and the distances of the rings.
#include "app/experiment/sky.hpp"
#include "landmarks.hpp"
#include "stage.hpp"

namespace ionfront {
namespace {

PixelBox pixel_box(ImRect box) { return {{box.Min.x, box.Min.y}, {box.Max.x, box.Max.y}}; }
ImVec2 vector_of(Point point) { return {static_cast<float>(point.x), static_cast<float>(point.y)}; }

/// A small stage has room for the names alone.
struct LabelType {
  bool is_small;

  ImFont* title() const { return is_small ? theme().small : theme().bold; }
  bool has_detail(const Label& label, bool is_brief) const {
    return !is_small && !is_brief && !label.detail.empty();
  }
  ImFont* title_of(const Label& label) const { return label.name == "ghost" ? theme().small : title(); }
  Point size_of(const Label& label, bool is_brief) const {
    ImVec2 size = text_size(title_of(label), label.title);
    if (has_detail(label, is_brief))
      size = {std::max(size.x, text_size(theme().small, label.detail).x), size.y + theme().small->FontSize};
    return {size.x + px(is_small ? 10 : 14), size.y + px(is_small ? 3 : 7)};
  }
};

void paint_label(const PlacedLabel& placed, const LabelType& type, float opacity, bool with_dot) {
  const Label& label = *placed.label;
  const ImRect box = box_at(vector_of(placed.box.min), vector_of(placed.box.max) - vector_of(placed.box.min),
                            anchor::top_left);
  if (placed.leader_to) {
    canvas().AddLine(vector_of(placed.leader_from), vector_of(*placed.leader_to),
                     faded(stage_backing, 0.45F * opacity), 3 * theme().scale);  // for pale gas
    canvas().AddLine(vector_of(placed.leader_from), vector_of(*placed.leader_to),
                     faded(stage_ink, 0.75F * opacity), theme().scale);
    if (with_dot)
      canvas().AddCircleFilled(vector_of(*placed.leader_to), 2.5F * theme().scale, faded(stage_ink, opacity));
  }
  canvas().AddRectFilled(box.Min, box.Max, faded(stage_backing, 0.66F * opacity), px(7));
  const ImRect title =
      paint_text(type.title_of(label), {box.GetCenter().x, box.Min.y + px(type.is_small ? 1 : 3)}, anchor::top,
                 faded(stage_ink, opacity), label.title);
  if (type.has_detail(label, placed.is_brief))
    paint_text(theme().small, {box.GetCenter().x, title.Max.y}, anchor::top, stage_muted, label.detail);
  mark_readable("label:" + label.name, box);
}

/// Left out if it would cover something or fall off the stage.
void add_tag(LabelRoom& room, ImVec2 place, const std::string& words) {
  const PixelBox box = pixel_box(box_at(place, text_size(theme().small, words) + px(12, 4), anchor::centre));
  const auto covers = [&](const PixelBox& other) { return other.overlaps(box); };
  if (!room.area.holds(box) || std::any_of(room.taken.begin(), room.taken.end(), covers)) return;
  room.taken.push_back(pixel_box(paint_tag(place, anchor::centre, stage_muted, words)));
}

void label_rings(const Ui& ui, const StageView& view, LabelRoom& room) {
  const double step = ring_step(ui, view);
  if (step <= 0) return;
  ImRect inner = view.area;
  inner.Expand(-px(60));
  // The probe is aimed at what matters, such as a shadow, so the distances keep clear of it.
  const double usual =
      std::sin(ui.experiment.view().number("view.probe")) > std::cos(30 * degree) ? -pi / 2 : pi / 2;
  const double bearing =
      inner.Contains(view.pixel({})) ? usual : std::atan2(view.looking_at.y, view.looking_at.x);
  const double middle = std::floor(std::hypot(view.looking_at.x, view.looking_at.y) / step);
  for (int offset = -8; offset <= 8; ++offset) {
    const double radius = (middle + offset) * step;
    const ImVec2 place = view.pixel(radius, bearing);
    if (radius > 0 && view.area.Contains(place)) add_tag(room, place, readable(radius, Dimension::length, 6));
  }
}

}  // namespace

void draw_labels(Ui& ui, const StageView& view, const Picture& picture, const std::vector<ImRect>& taken) {
  if (ui.drag == Ui::Drag::turn || (ui.controller.narrator.is_turning() && !ui.is_for_file()))
    return;  // they would only flit about
  const ImVec2 star = view.pixel({});
  LabelRoom room{pixel_box(view.area), {star.x, star.y}, view.pixels_per_cm, theme().scale};
  for (const ImRect& box : taken) room.taken.push_back(pixel_box(box));
  const Point centre = view.point(view.area.GetCenter());
  const Point corner = view.point(view.area.GetTR());
  const std::optional<Trends> trends = ui.awaits_prediction() ? std::nullopt : ui.controller.narrator.trends();
  const std::vector<Label> labels =
      labels_of(ui.experiment, picture, trends, centre, {corner.x - centre.x, corner.y - centre.y});
  const LabelType type{std::min(view.area.GetWidth(), view.area.GetHeight()) < px(400)};
  for (const PlacedLabel& placed : ui.label_placer.place(
           picture, labels, [&](const Label&label, bool is_brief) { return type.size_of(label, is_brief); },
           room)) {
    const double opacity = placed.label->name == "ghost" ? ui.experiment.comparison().ghost()->opacity() : 1;
    paint_label(placed, type, static_cast<float>(opacity), !picture.square);  // a dot would pass for a star
  }

  label_rings(ui, view, room);
  if (!ui.experiment.plane().meridional || ui.experiment.shows_telescope()) return;
  const double meridian = ui.experiment.plane().meridian;
  const double edge = 0.92 * picture.image().radius;
  add_tag(room, view.pixel(edge, 100 * degree), text("stage.north"));
  add_tag(room, view.pixel(edge, 0), readable(meridian, Dimension::angle));
  add_tag(room, view.pixel(edge, pi), readable(std::fmod(meridian + pi, 2 * pi), Dimension::angle));
}

}  // namespace ionfront
