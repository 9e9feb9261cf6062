// The parts of the stage, where the slice is shown.
#pragma once

#include "app/experiment/sky.hpp"
#include "ui.hpp"

namespace ionfront {

/// Between centimetres in the plane and pixels.
struct StageView {
  ImRect area;
  ImVec2 centre;  // of the part that the slice is fitted to
  Point looking_at;
  double pixels_per_cm = 1;

  ImVec2 pixel(Point point) const {
    return centre + ImVec2(static_cast<float>((point.x - looking_at.x) * pixels_per_cm),
                           static_cast<float>((looking_at.y - point.y) * pixels_per_cm));
  }
  ImVec2 pixel(double radius, double angle) const {
    return pixel({radius * std::cos(angle), radius * std::sin(angle)});
  }
  Point point(ImVec2 pixel) const {
    return {looking_at.x + (pixel.x - centre.x) / pixels_per_cm,
            looking_at.y - (pixel.y - centre.y) / pixels_per_cm};
  }
};

/// Probing, drawing, panning and turning. Returns whether the pointer is over the picture itself.
bool handle_stage_input(Ui& ui, const StageView& view);

/// Magnifies about `pixel` and then moves the picture by `shift` pixels, as a wheel or two fingers do.
void zoom_stage(Controller& controller, ImVec2 pixel, float factor, ImVec2 shift);

/// Returns where the labels must not go.
std::vector<ImRect> draw_slice(Ui& ui, const StageView& view, const Picture& picture);
std::pair<ImVec2, ImVec2> probe_line(const Ui& ui, const StageView& view, const Picture& picture);  // its ends
ImRect draw_probe_ring(const Ui& ui, const StageView& view, const Picture& picture);
void draw_front_surface(Ui& ui, const StageView& view, const Picture& picture);
void draw_labels(Ui& ui, const StageView& view, const Picture& picture, const std::vector<ImRect>& taken);

/// In stars/. Returns where the labels must not go.
std::vector<ImRect> draw_stars(const Ui& ui, const StageView& view, const Picture& picture);

/// Each frame of a drag with the Star tool. It takes hold of the star under the pointer, or else adds one.
void drag_star(Ui& ui, const StageView& view);

/// In universe/: the whole cube, and what lies over a slice of it. The second returns where labels must not go.
void draw_cube(Ui& ui, const StageView& view, const Picture& picture);
std::vector<ImRect> draw_over_universe(Ui& ui, const StageView& view, const Picture& picture);
void draw_depth_control(Ui& ui, ImRect box);

/// In nebula/. Opening it falls back on the slice, with a notice, if the GPU will not do. Drawing it returns
/// where labels must not go.
void open_telescope(Ui& ui);
std::vector<ImRect> draw_telescope(Ui& ui, const StageView& view, const Picture& picture);
void draw_telescope_key(const Ui& ui, ImRect box, const Picture& picture);
void draw_cutaway_slider(Ui& ui, ImRect box);

inline bool star_shines(const Picture& picture) {
  return still_shines(*picture.solution.settings, picture.solution.time);
}

/// How near the pointer must come to a thing to take hold of it, in pixels.
inline float grabbing_reach() { return px(theme().touch ? 22 : 12); }

/// Something familiar drawn to scale, in the bottom left of the picture. Returns its box.
ImRect draw_yardstick(const StageView& view, const Picture& picture, float room);

/// In `box` if that is not empty, and otherwise in the corners of `picture`. They go in Ui::stage_buttons.
void draw_stage_buttons(Ui& ui, ImRect picture, ImRect box);

/// The colour bar and the key to the contours.
void draw_key(const Ui& ui, ImRect box, const Picture& picture);

/// The distance between the rings, in cm; 0 if there are none.
double ring_step(const Ui& ui, const StageView& view);

}  // namespace ionfront
