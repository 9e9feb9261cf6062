#include "cube_sweep.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ionfront {

int first_merging_distance(int side, int sources) {
  return std::clamp(static_cast<int>(std::lround(0.8 * side / std::cbrt(sources))), 1, side);
}

CubeSweep::CubeSweep(int side, int merging_distance, const std::vector<float>& contrast)
    : side_(side), merging_distance_(merging_distance), contrast_(contrast), workshop_(side), tallies_(side) {}

void CubeSweep::plan(CubeStep step, const CubeState& start, CubeState& end, std::span<float> shown,
                     Agenda& agenda) {
  step_ = std::move(step);
  // Too high a guess leaves gas neutral, so it follows light that fades, and not light that grows.
  const double fading = start.last_light > 0 ? step_.light() / start.last_light : 0;
  workshop_.gas = {contrast_.data(), &start, &step_, std::min(step_.duration / start.last_duration, fading)};
  workshop_.discarded = 0;
  reversed_ = start.steps % 2 == 1;
  transposed_ = false;
  emitted_ = step_.even_photons;
  escaped_ = 0;
  end.fractions = raw_floats(shown.size());
  end.exposure = raw_floats(shown.size());

  agenda.share(side_, cells_in_plane(), [this](int z) { open_plane(workshop_.gas, z, workshop_.cells); });
  if (step_.even_photons > 0) plan_even_light(agenda);
  if (!step_.sources.empty()) plan_sources(agenda);
  agenda.share(side_, 2 * cells_in_plane(), [this, &end, shown](int z) {
    tallies_[z] = settle_plane(workshop_.gas, z, workshop_.cells, end, shown.data());
  });
  agenda.then(0, [this, &end] { close_accounts(end); });
}

/// Half the light goes up the cube and half down, spread evenly again after each plane.
void CubeSweep::plan_even_light(Agenda& agenda) {
  agenda.in_turn(2 * side_, cells_in_plane(), [this](int turn) {
    if (turn % side_ == 0) even_left_ = step_.even_photons * workshop_.gas.beam_units_per_photon() / 2;
    even_left_ = cross_plane_evenly(turn < side_ ? turn : 2 * side_ - 1 - turn, even_left_, workshop_.cells);
    if ((turn + 1) % side_ == 0) escaped_ += even_left_;
  });
}

void CubeSweep::plan_sources(Agenda& agenda) {
  const std::size_t count = step_.sources.size();
  agenda.in_turn(3, count, [this](int axis) {
    sort_by_counting(step_.sources, side_, [axis](const CubeSource& source) { return source.cell[axis]; });
  });
  agenda.then(10 * count, [this] { gather_sources(); });
  if (merging_distance_ <= 2) agenda.then(2 * count, [this] { join_neighbours(); });
  if (reversed_) agenda.then(0, [this] { std::reverse(apexes_.begin(), apexes_.end()); });
  agenda.in_turn(6, count, [this](int face) {
    faces_[face].start({face / 2, face % 2 == 0 ? 1 : -1}, apexes_);
  });

  // Beams end after one length of the cube. The last merging must leave them far enough to be worth it.
  int round = 0;
  for (int distance = merging_distance_; 4 * distance <= 3 * side_; distance *= 2)
    plan_faces(distance, round++, agenda);
  plan_faces(side_, round, agenda);
  agenda.then(0, [this, &agenda] {
    for (const Pyramids& face : faces_) escaped_ += face.photons_left();
    plan_layout(false, agenda);
  });
}

/// Joins the sources that share a cell, and takes their light out of it.
void CubeSweep::gather_sources() {
  const double units = workshop_.gas.beam_units_per_photon();
  apexes_.clear();
  for (auto source = step_.sources.begin(); source != step_.sources.end();) {
    const std::array<int, 3> cell = source->cell;
    double photons = 0;
    for (; source != step_.sources.end() && source->cell == cell; ++source) photons += source->photons;
    emitted_ += photons;
    const auto left = static_cast<float>(leave_own_cell(cell, photons * units, workshop_.cells));
    if (left > 1e-6 * photons * units) {
      apexes_.push_back({cell, static_cast<float>(photons * units), left});
    } else {
      workshop_.discarded += left;
    }
  }
}

/// Crowded sources cost the most in their first slabs. So those in a block of 2³ cells shine from the
/// brightest.
void CubeSweep::join_neighbours() {
  const int blocks = (side_ + 1) / 2;
  const std::vector<int> starts = sort_by_counting(apexes_, blocks * blocks * blocks, [&](const Apex& apex) {
    return (apex.cell[2] / 2 * blocks + apex.cell[1] / 2) * blocks + apex.cell[0] / 2;
  });
  std::size_t count = 0;
  for (std::size_t block = 0; block + 1 < starts.size(); ++block) {
    if (starts[block] == starts[block + 1]) continue;
    Apex joined{};
    float brightest = 0;
    for (int index = starts[block]; index < starts[block + 1]; ++index) {
      const Apex& apex = apexes_[index];
      if (apex.left > brightest) joined.cell = apex.cell;
      brightest = std::max(brightest, apex.left);
      joined.emitted += apex.emitted;
      joined.left += apex.left;
    }
    apexes_[count++] = joined;
  }
  apexes_.resize(count);
}

/// Each round starts on the axis where the last one ended, which saves transposing.
void CubeSweep::plan_faces(int distance, int round, Agenda& agenda) {
  const bool backwards = reversed_ == (round % 2 == 1);
  for (int turn = 0; turn < 6; ++turn) {
    const int face = backwards ? 5 - turn : turn;
    agenda.then(0, [this, face, distance, &agenda] {
      if (faces_[face].empty()) return;
      plan_layout(CubeFace{face / 2, 1}.needs_transposing(), agenda);
      faces_[face].plan_advance(distance, workshop_, agenda);
    });
  }
}

void CubeSweep::plan_layout(bool transposed, Agenda& agenda) {
  if (std::exchange(transposed_, transposed) == transposed) return;
  agenda.share(side_, cells_in_plane(), [this](int z) { transpose_plane(z, workshop_.cells); });
}

void CubeSweep::close_accounts(CubeState& end) const {
  const CubeState& start = *workshop_.gas.state;
  const double units = workshop_.gas.beam_units_per_photon();
  const auto cells = static_cast<double>(contrast_.size());
  end.last_duration = step_.duration;
  end.last_light = step_.light();
  end.steps = start.steps + 1;
  end.ledger = start.ledger;
  end.ledger.emitted += emitted_;
  end.ledger.escaped += escaped_ / units;
  end.ledger.discarded += workshop_.discarded / units;

  CellTally sum;
  for (const CellTally& plane : tallies_) {
    sum.ionised += plane.ionised;
    sum.recombined += plane.recombined;
    sum.smoothed += plane.smoothed;
    sum.shown_volume += plane.shown_volume;
    sum.shown_mass += plane.shown_mass;
  }
  end.ledger.ionised += sum.ionised * step_.atoms;
  end.ledger.recombined += sum.recombined * step_.atoms;
  end.shown_mean = {std::min(sum.shown_volume / cells, 1.0), std::min(sum.shown_mass / cells, 1.0)};
  end.shown_ledger = end.ledger;
  end.shown_ledger.ionised += sum.smoothed * step_.atoms;
  end.shown_ledger.recombined -= sum.smoothed * step_.atoms;
}

}  // namespace ionfront
