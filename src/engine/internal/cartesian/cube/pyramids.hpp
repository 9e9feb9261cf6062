// The light that travels towards one face of the cube: a pyramid of beams for each source, until they merge.
#pragma once

#include <vector>

#include "../agenda.hpp"
#include "capacities.hpp"

namespace ionfront {

struct CubeFace {
  int axis;
  int direction;  // ±1

  /// The cube's axes that are a pyramid's rows and columns. Columns run along a row of the Capacities.
  int row_axis() const { return axis == 2 ? 1 : 2; }
  int column_axis() const { return axis == 0 ? 1 : 0; }
  bool needs_transposing() const { return axis == 0; }
};

/// A source's light once it has left its own cell, in beam units.
struct Apex {
  std::array<int, 3> cell;
  float emitted;
  float left;
};

/// What the six faces share. They take turns with it.
struct BeamWorkshop {
  explicit BeamWorkshop(int side) : cells(side), tables(side + 1) {}

  Capacities cells;
  CubeGas gas{};
  std::vector<SlabTable> tables;  // by distance; each is made when light first gets that far
  BeamMaps spare;
  std::vector<SlabJob> jobs;
  std::vector<float> left;  // for each band of rows, for each pyramid
  double discarded = 0;     // in beam units
};

class Pyramids {
 public:
  void start(CubeFace face, const std::vector<Apex>& apexes);

  /// Adds the chores that take every beam through the slab at `distance`, and then merge neighbours if the
  /// beams have further to go.
  void plan_advance(int distance, BeamWorkshop& workshop, Agenda& agenda);

  bool empty() const { return pyramids_.empty(); }

  /// In beam units.
  double photons_left() const;

 private:
  void plan_slab(BeamWorkshop& workshop, Agenda& agenda);
  void end_slab(int bands, BeamWorkshop& workshop);
  void plan_merging(BeamWorkshop& workshop, Agenda& agenda);
  Pyramid merge(std::span<const Pyramid> members, int map, BeamWorkshop& workshop) const;
  void favour_clear_cells(const Pyramid& merged, BeamWorkshop& workshop) const;

  CubeFace face_{};
  std::vector<Pyramid> pyramids_;  // by depth, while they cross slabs
  BeamMaps maps_;
};

/// Sorts by a key below `keys`, keeping the order of equals. Returns where each key starts, and the end.
template <class Item, class Key>
std::vector<int> sort_by_counting(std::vector<Item>& items, int keys, const Key& key_of) {
  std::vector<int> starts(keys + 2);
  for (const Item& item : items) ++starts[key_of(item) + 2];
  for (int key = 2; key < keys + 2; ++key) starts[key] += starts[key - 1];
  std::vector<Item> sorted(items.size());
  for (const Item& item : items) sorted[starts[key_of(item) + 1]++] = item;
  items.swap(sorted);
  starts.pop_back();
  return starts;
}

}  // namespace ionfront
