// The names of things in the slice, each with the places that it could go, found from the solution.
#pragma once

#include "caption.hpp"
#include "label_spots.hpp"

namespace ionfront {

/// The most needed first. They refer to `picture`. `corner` runs from the view's `centre` to its top right.
std::vector<Label> labels_of(const Experiment& experiment, const Picture& picture,
                             const std::optional<Trends>& trends, Point centre, Point corner);

/// The part of that for other scenes. They are in stars/ and universe/.
void add_stars_labels(const Experiment& experiment, const Picture& picture, Point centre, Point corner,
                      std::vector<Label>& labels);
void add_universe_labels(const Experiment& experiment, const Picture& picture, Point centre, Point corner,
                         std::vector<Label>& labels);

/// In nebula/: those of the telescope's colours.
void add_nebula_labels(const Experiment& experiment, const Picture& picture, std::vector<Label>& labels);

/// A cloud, or the middle of a stroke. Any other feature has a contrast of 0.
Cloud ball_of(const Feature& feature);

/// Of the circles that are drawn over the slice, in cm; 0 for one that is not.
double light_circle(const Picture& picture);
double stromgren_circle(const Experiment& experiment, const Picture& picture);

}  // namespace ionfront
