// Takes a periodic cube of hydrogen through one step, in one sweep of every source's beams.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "../agenda.hpp"
#include "pyramids.hpp"

namespace ionfront {

/// How far beams go before they first merge: a little under the mean distance between sources, in cells.
int first_merging_distance(int side, int sources);

class CubeSweep {
 public:
  /// `contrast` is each cell's density over the mean. It is not read until a step's chores run.
  CubeSweep(int side, int merging_distance, const std::vector<float>& contrast);

  /// Adds the chores that lead from `start` to `end`, and fill `shown` with the fractions to show. Those three
  /// must outlive the chores. A step may be given up at any point.
  void plan(CubeStep step, const CubeState& start, CubeState& end, std::span<float> shown, Agenda& agenda);

 private:
  void plan_sources(Agenda& agenda);
  void gather_sources();
  void join_neighbours();
  void plan_faces(int distance, int round, Agenda& agenda);
  void plan_layout(bool transposed, Agenda& agenda);
  void plan_even_light(Agenda& agenda);
  void close_accounts(CubeState& end) const;
  std::size_t cells_in_plane() const { return static_cast<std::size_t>(side_) * side_; }

  int side_;
  int merging_distance_;
  const std::vector<float>& contrast_;
  BeamWorkshop workshop_;
  CubeStep step_;
  bool reversed_ = false;  // every other sweep takes sources and faces backwards, so that none is favoured
  bool transposed_ = false;
  std::vector<Apex> apexes_;
  std::array<Pyramids, 6> faces_;
  double emitted_ = 0;    // photons
  double even_left_ = 0;  // these two in beam units
  double escaped_ = 0;
  std::vector<CellTally> tallies_;  // for each plane
};

}  // namespace ionfront
