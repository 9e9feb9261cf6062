// What the universe's parts of the interface share. ui.hpp and stage.hpp have those that the rest calls.
#pragma once

#include "app/charts/universe/universe_readouts.hpp"
#include "ui/stage.hpp"

namespace ionfront {

/// A galaxy's radius on the stage, in pixels.
float galaxy_radius(const Galaxy& galaxy, const StageView& view);

/// It flares as it lights. `strength` is from 0 to 1.
void paint_galaxy_mark(ImVec2 place, float radius, double age, float strength);

/// In the stage's bottom left: `lines` of words, over a bar of `bar` pixels if that is not 0, and under a tag
/// if the picture is rough. Returns the box of them all.
ImRect draw_cosmic_scale(const StageView& view, const Picture& picture, const std::string& first,
                         const std::string& second, float bar = 0);

/// The light cone between two times, with redshifts at height `ticks_y`.
void draw_cone_strip(Ui& ui, ImRect box, Range times, float ticks_y);

/// The neutral fraction against redshift, over the observations; and the Thomson depth beside Planck's.
void draw_history_plot(Ui& ui, ImRect area);
void draw_thomson_gauge(const Ui& ui, ImRect area);
inline float thomson_gauge_height() { return 2 * theme().small->FontSize + px(50); }

}  // namespace ionfront
