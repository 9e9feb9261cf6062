// A small plot on ImGui's draw list: axes with round ticks, lines, bands and a legend.
#pragma once

#include <optional>

#include "app/cut.hpp"
#include "paint.hpp"

namespace ionfront {

struct PlotAxis {
  Range range;
  bool logarithmic = false;
  double unit = 1;  // ticks are labelled in this
  std::string title;
};

/// From 0, or from `least` if logarithmic, in the unit that suits `most`, which its title names.
PlotAxis quantity_axis(const std::string& title, Dimension dimension, double most,
                       std::optional<double> least = {});

class Plot {
 public:
  /// Draws the axes within `area`.
  Plot(const std::string& name, ImRect area, PlotAxis x, PlotAxis y);

  ImRect frame() const { return frame_; }
  ImVec2 pixel(Point point) const;

  /// A y that is NaN breaks the line. A label puts it in the legend.
  void line(const std::vector<Point>& points, ImU32 colour, const std::string& label = "", bool dashed = false);
  void band(const std::vector<Point>& lower, const std::vector<Point>& upper, ImU32 colour,
            const std::string& label = "");
  void dot(Point point, ImU32 colour) const;
  void vertical(double x, ImU32 colour) const;

  /// Call it after the lines, which its keys avoid.
  void legend() const;

  /// The place under the pointer, if that is over the plot.
  std::optional<Point> hovered() const;

 private:
  struct Key {
    std::string label;
    ImU32 colour;
    bool dashed;
    float width;
  };

  PlotAxis x_;
  PlotAxis y_;
  ImRect frame_;
  std::vector<Key> keys_;
  std::vector<std::vector<Point>> lines_;  // in pixels from the frame's top left
};

}  // namespace ionfront
