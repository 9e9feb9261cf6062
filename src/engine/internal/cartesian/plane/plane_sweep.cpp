#include "plane_sweep.hpp"

#include <algorithm>
#include <utility>

#include "beam_lanes.hpp"

namespace ionfront {
namespace {

constexpr std::size_t beam_cells_in_job = 16384;

class SweepInProgress : public std::enable_shared_from_this<SweepInProgress> {
 public:
  SweepInProgress(Agenda& agenda, const PlaneScene& scene, PlaneSweep sweep)
      : agenda_(agenda), scene_(scene), sweep_(std::move(sweep)) {
    for (const PlaneStar& star : scene.stars) {
      if (star.placed.shines_at(sweep_.time)) stars_.push_back(&star);
    }
    if (sweep_.reversed) std::reverse(stars_.begin(), stars_.end());
    fans_.resize(stars_.size());
  }

  void plan() {
    if (stars_.empty()) return;
    for (std::size_t i = 0; i < stars_.size(); ++i) {
      if (const auto& approach = stars_[i]->approach) plan_fan(i, *approach);
    }
    if (!sweep_.reversed) plan_headings({Heading::up, Heading::down});
    for (TurnedCells* cells : sweep_.read) plan_turn(cells->rows, cells->columns);
    for (TurnedCells* cells : sweep_.changed) plan_turn(cells->rows, cells->columns);
    plan_headings({Heading::right, Heading::left});
    for (TurnedCells* cells : sweep_.changed) plan_turn(cells->columns, cells->rows);
    if (sweep_.reversed) plan_headings({Heading::up, Heading::down});
  }

 private:
  void plan_fan(std::size_t star, const Approach& approach) {
    agenda_.in_turn(Approach::shells, sweep_.cost * Approach::rays,
                    [self = shared_from_this(), this, star, &approach](int shell) {
                      if (shell == 0)
                        fans_[star] =
                            std::make_unique<Fan>(*stars_[star], approach, sweep_.channels.photons.size());
                      Beams* const beams = fans_[star].get();
                      sweep_.visit({std::nullopt, shell, fans_[star]->enter(shell), {&beams, 1}});
                    });
  }

  void plan_turn(const std::vector<float>& from, std::vector<float>& to) {
    constexpr int band = 16;  // rows; as many floats fill a line of the cache
    const int side = scene_.grid.side;
    if (to.empty()) scene_.plan_fill(agenda_, to, 0);
    agenda_.in_turn((side + band - 1) / band, band * side / 8, [&from, &to, side](int index) {
      transpose_rows(from.data(), to.data(), side, index * band, std::min(side - index * band, int{band}));
    });
  }

  void plan_headings(std::array<Heading, 2> headings) {
    if (sweep_.reversed) std::swap(headings[0], headings[1]);
    for (const Heading heading : headings) plan_slabs(heading, 0);
  }

  /// How much gas the light reaches is not known beforehand, so each job plans the next.
  void plan_slabs(Heading heading, int first) {
    agenda_.then(beam_cells_in_job,
                 [self = shared_from_this(), heading, first] { self->cross_slabs(heading, first); });
  }

  void cross_slabs(Heading heading, int first) {
    const int side = scene_.grid.side;
    wedges_.reserve(stars_.size());
    for (std::size_t i = wedges_.size(); i < stars_.size(); ++i)
      wedges_.emplace_back(*stars_[i], fans_[i].get(), heading, side, sweep_.channels);

    std::size_t cost = 0;
    for (int slab = first; slab < side; ++slab) {
      if (cost >= beam_cells_in_job) return plan_slabs(heading, slab);
      entering_.clear();
      for (Wedge& wedge : wedges_) {
        if (!wedge.enter(slab)) continue;
        entering_.push_back(&wedge);
        cost += sweep_.cost * (wedge.lit().size() + spare_lanes);
      }
      const int line = line_of(heading, slab, side);
      if (!entering_.empty()) sweep_.visit({heading, line, scene_.grid.index(0, line), entering_});
    }
    if (sweep_.ledger != nullptr) post(*sweep_.ledger);
    wedges_.clear();
  }

  void post(Ledger& ledger) {
    for (Wedge& wedge : wedges_) {
      const double sent = wedge.star().placed.photon_rate * sweep_.duration;
      const double followed = wedge.star().photon_rate * sweep_.duration;
      ledger.emitted += sent / 4;
      ledger.escaped += followed * wedge.escaped() + (sent - followed) / 4;
      ledger.discarded += followed * wedge.discarded();
    }
  }

  Agenda& agenda_;
  const PlaneScene& scene_;
  PlaneSweep sweep_;
  std::vector<const PlaneStar*> stars_;
  std::vector<std::unique_ptr<Fan>> fans_;  // null for a star on the grid
  std::vector<Wedge> wedges_;
  std::vector<Beams*> entering_;
};

}  // namespace

void plan_sweep(Agenda& agenda, const PlaneScene& scene, PlaneSweep sweep) {
  std::make_shared<SweepInProgress>(agenda, scene, std::move(sweep))->plan();
}

}  // namespace ionfront
