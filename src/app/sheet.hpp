// Rays laid side by side, ready to draw: those of a cut at one time, or one ray at many times.
#pragma once

#include <cstdint>
#include <optional>

#include "contours.hpp"
#include "cut.hpp"
#include "quantities.hpp"

namespace ionfront {

/// In units of the grid's radius, and for a sheet against time with x from 0 to 1.
struct Segment {
  float x0, y0, x1, y1;
};

struct ContourLevel {
  std::string_view name;  // picks its colour
  double level = 0.5;
  Front front = Front::h_ii;

  bool operator==(const ContourLevel&) const = default;
};

struct Contour {
  ContourLevel level;
  std::vector<Segment> segments;
};

struct SheetRequest {
  const Quantity* quantity = &quantities()[0];
  std::vector<ContourLevel> levels;
  std::optional<Cut> cut = Cut{};  // none for a sheet against time
  bool own_cells = false;          // whether adaptive cells are to be outlined

  bool operator==(const SheetRequest&) const = default;
};

struct Sheet {
  std::uint64_t serial = 0;  // differs for every finished sheet, so that a renderer knows when to upload
  SheetRequest request;
  int columns = 0;
  int radial = 0;     // the grid's cells, or with adaptive cells finer samples
  double radius = 0;  // cm

  std::vector<float> ionised;  // column by column
  std::vector<float> values;   // of the quantity, over `value_unit`
  std::vector<float> fronts;   // for each column, in cells, or −1
  // Those that the shader may follow from one column to the next. Patches of fading gas also end at half
  // ionised, but gently, and far apart on neighbouring rays.
  std::vector<float> sharp_fronts;
  std::vector<float> unsolved;  // for each column, 1 if the gas beyond the grid can no longer be as it began
  std::vector<float> cell_numbers;  // as RaySamples gives them; only with `own_cells`
  double value_unit = 1;
  Range found;  // the least and greatest values
  Range range;  // that suits the colour bar
  std::vector<Contour> contours;
};

/// A cut's front as its only contour, named `name`, and none of its cells.
Sheet front_outline(const Sheet& sheet, std::string_view name);

/// A sheet against time has its columns at this share of the run: closer together early, when fronts are fast.
inline double time_share(double column, int columns) { return std::pow(column / (columns - 1), 2); }

/// Builds a sheet a column at a time, so that the work can be spread over frames.
class SheetBuilder {
 public:
  SheetBuilder(SheetRequest request, const Settings& settings, int columns);

  int columns_done() const { return static_cast<int>(sheet_.fronts.size()); }
  std::size_t column_length() const { return static_cast<std::size_t>(sheet_.radial); }
  bool full() const { return columns_done() == sheet_.columns; }
  void add_column(const Solution& solution, int ray);

  /// Call once, when full.
  Sheet finish(const Settings& settings);

 private:
  /// These two return the crossings of the front, and then of each level.
  std::vector<Crossings> add_even_cells(const Solution& solution, int ray, std::span<float> ionised,
                                        std::span<float> values);
  std::vector<Crossings> add_adaptive_cells(const Solution& solution, int ray, std::span<float> ionised,
                                            std::span<float> values);
  bool is_disturbed_at_edge(const Solution& solution, int ray) const;
  float horizon(const Solution& solution, double level) const;
  void join(int column, const std::vector<Crossings>& first, const std::vector<Crossings>& second);

  Sheet sheet_;
  std::vector<double> scratch_;
  std::vector<Crossings> first_;  // for each level
  std::vector<Crossings> last_;
};

}  // namespace ionfront
