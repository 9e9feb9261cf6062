// Reads a solution's light a piece at a time: its totals, and with a palette the Glow too, as yet without dust.
#pragma once

#include <optional>

#include "cell_means.hpp"
#include "glow.hpp"

namespace ionfront {

class LightBuilder {
 public:
  /// The solution must stay as it is meanwhile. The glow has at most `side` cells each way.
  LightBuilder(const Solution& solution, std::optional<Palette> palette, int side);

  /// Does about as much as reading `cells` cells, and returns whether all is done.
  bool work(std::size_t cells);

  /// From 0 to 1.
  double progress() const { return static_cast<double>(tiles_read_) / tile_count(grid_); }

  // These need the work to be done.
  Nebula nebula() const { return reader_.nebula(); }
  Glow take_glow();

 private:
  bool is_done() const;

  // Each returns its work, in cells.
  std::size_t read_tile();
  std::size_t smooth_ray();
  std::size_t pack_ray();

  Grid grid_;
  Bands bands_;
  EmissionReader reader_;
  std::array<std::vector<float>, 3> tile_;
  std::optional<CellMeans> means_;  // with a palette
  std::vector<float> ring_;         // the one that is being smoothed, as it was
  std::array<float, 3> peak_{};
  Glow glow_;
  int tiles_read_ = 0;
  int rays_smoothed_ = 0;
  int rays_packed_ = 0;
};

}  // namespace ionfront
