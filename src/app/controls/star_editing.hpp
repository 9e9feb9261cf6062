// Adding stars, moving them and taking them away. A one-star scene counts as having one, at the origin.
//
// These throw InputError, and change nothing, where the scene cannot have many stars.
#pragma once

#include "controls.hpp"

namespace ionfront {

/// The nearest within `reach` cm.
std::optional<std::size_t> star_near(const Experiment& experiment, Point place, double reach);

void choose_star(Experiment& experiment, std::size_t index);

/// These two choose the star, and return a note of whatever else had to change.
Notes add_star(Experiment& experiment, Point place);
Notes move_star(Experiment& experiment, std::size_t index, Point place);

/// Where there is room for another.
Point free_place(const Experiment& experiment);

/// A lone star at the origin, with nothing of its own, goes back to the one-star solver, on its preset's grid.
void remove_star(Experiment& experiment, std::size_t index);

std::vector<std::string> keys_of_star(std::size_t index);

/// "Star 2".
std::string star_title(std::size_t index);

}  // namespace ionfront
