// Where a spectrum's lines and names go across a plot that is too narrow to part them all.
#pragma once

#include "seen_spectrum.hpp"

namespace ionfront {

struct Slot {
  double centre = 0;
  double width = 0;
};

/// Slots in rising order, moved as little as will keep them from overlapping and within `room`.
std::vector<Slot> spread_apart(std::vector<Slot> slots, Range room);

/// It stands for the lines of one ion that lie close together.
struct LineLabel {
  std::string name;
  std::vector<std::size_t> lines;  // of the spectrum's, the strongest first
  Slot slot;
  bool of_metal = false;  // those have a row of their own
};

struct NameRoom {
  Range across;
  double farthest = 0;  // that a name may be from its line
  std::function<double(const std::string& name)> width_of;
};

/// As many as there is room for, the usual and the strong ones first. `places` has a slot for each line. With
/// `faint_too`, as on a logarithmic axis, lines under a hundredth of the strongest are named as well.
std::vector<LineLabel> label_lines(const SeenSpectrum& spectrum, const std::vector<Slot>& places,
                                   const NameRoom& room, bool faint_too);

}  // namespace ionfront
