// A small plot on ImGui's draw list: axes with round ticks, lines, bands, and a key that lies outside them.
#pragma once

#include <optional>

#include "app/picture/image/point.hpp"
#include "paint.hpp"

namespace ionfront {

struct PlotAxis {
  Range range;  // it may run downwards
  bool logarithmic = false;
  double unit = 1;  // ticks are labelled in this
  std::string title;
};

/// From 0, or from `least` if logarithmic, in the unit that suits `most`, which its title names.
PlotAxis quantity_axis(const std::string& title, Dimension dimension, double most,
                       std::optional<double> least = {});

struct Pen {
  enum class Kind { solid, dashed, band, round, square };  // the last two stand for points

  std::string label;
  ImU32 colour = 0;
  Kind kind = Kind::solid;
};

class Plot {
 public:
  /// Draws the axes within `area`, and above them a key to `pens`.
  Plot(const std::string& name, ImRect area, PlotAxis x, PlotAxis y, const std::vector<Pen>& pens = {});

  ImRect frame() const { return frame_; }
  ImVec2 pixel(Point point) const;

  /// A y that is NaN breaks the line.
  void line(const std::vector<Point>& points, const Pen& pen) const;
  void band(const std::vector<Point>& lower, const std::vector<Point>& upper, ImU32 colour) const;
  void dot(Point point, ImU32 colour) const;
  void vertical(double x, ImU32 colour) const;

  /// In the middle, in place of what is not there yet.
  void note(const std::string& words) const;

  /// The place under the pointer, if that is over the plot.
  std::optional<Point> hovered() const;

 private:
  PlotAxis x_;
  PlotAxis y_;
  ImRect frame_;
};

}  // namespace ionfront
