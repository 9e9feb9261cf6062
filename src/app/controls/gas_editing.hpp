// Adding to the gas and taking from it: with the brush, or from a list.
#pragma once

#include "controls.hpp"

namespace ionfront {

/// One stroke of the current tool. The caller holds a gesture open for as long as it lasts.
class Brush {
 public:
  /// `view_radius` sets the size of the brush, in cm.
  Brush(const Experiment& experiment, double view_radius);

  /// Extends the stroke to `point` in the experiment's plane. Points that add little to its shape are left out.
  void move_to(Experiment& experiment, Point point);

 private:
  FeatureSpec stroke_{"stroke"};
  Rows points_;
  std::optional<Point> last_;
};

/// The types that need no points or file.
std::vector<Choice> addable_features();

/// Adds a feature of a size and at a place that suit the grid.
void add_feature(Experiment& experiment, std::string_view type);
void remove_feature(Experiment& experiment, std::size_t index);

}  // namespace ionfront
