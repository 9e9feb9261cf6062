// The dust that the telescope looks through. It lies where the gas does, so it comes first from a solution's
// cells, and then more finely from the features. The finest so far is kept for as long as the gas is the same.
#pragma once

#include <optional>

#include "cell_means.hpp"
#include "engine/nebula/fine_gas.hpp"
#include "glow.hpp"

namespace ionfront {

/// The work is done about `cells` at a time, and returns whether it is finished. A volume has at most `side`
/// cells each way.
class Dust {
 public:
  /// Heads for dust that is at least as fine as the solution.
  bool take(const Solution& solution, int side, std::size_t cells);

  /// Heads for dust that is twice as fine as the settings' grid. Only for gas at rest.
  bool refine(const std::shared_ptr<const Settings>& settings, int side, std::size_t cells);

  /// After either. Whether refine() has anything to do.
  bool can_refine(const Settings& settings, int side) const;
  const std::shared_ptr<const Volume>& volume() const { return volume_; }

  /// For a value of 1, /cm of the grid.
  std::array<double, 3> opacity(const Solution& solution, Palette palette) const;

 private:
  void suit_gas(const std::shared_ptr<const Settings>& settings, const std::shared_ptr<const Field>& moved);
  void begin(const Grid& grid);
  int rays_done() const;
  bool end_if_done();

  std::shared_ptr<const Settings> gas_;  // whose features the volume shows
  std::shared_ptr<const Field> moved_;   // in their place, for moving gas
  double contrast_unit_ = 1;             // for a value of 1
  std::shared_ptr<const Volume> volume_;

  // The work in hand, from a solution's cells or else from the features.
  Volume next_;
  std::shared_ptr<const Field> source_;
  std::optional<CellMeans> means_;
  int tiles_taken_ = 0;
  std::optional<QuickSampler> sampler_;
};

}  // namespace ionfront
