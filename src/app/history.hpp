// A whole run at once, for the plots against time. It is solved in spare time: as a preview, and then in full.
#pragma once

#include <memory>

#include "budget.hpp"
#include "engine/simulation.hpp"
#include "sheet.hpp"

namespace ionfront {

struct Moment {
  double time = 0;
  std::optional<Spread> front;
  std::optional<Spread> extent;  // the paper's measure
  Ledger ledger;
};

/// The radius–time map of the ray at `angle` in `cut`.
struct MapRequest {
  Cut cut;
  double angle = 0;
  SheetRequest sheet;

  bool operator==(const MapRequest&) const = default;
};

struct HistoryGoal {
  std::shared_ptr<const Settings> settings;
  std::optional<MapRequest> map;

  bool operator==(const HistoryGoal&) const = default;
};

struct History {
  HistoryGoal goal;
  bool is_preview = false;
  std::vector<Moment> moments;
  std::optional<Sheet> map;
  std::vector<Point> sharp_front;  // time and radius, in even gas
};

class Historian {
 public:
  /// With `preview_only`, as during a drag, no time goes on the full grid.
  void work(const HistoryGoal& goal, bool preview_only, const Budget& budget);

  /// The last that was finished, which may be for an earlier goal. Null until there is one.
  const History* history() const { return finished_ ? &*finished_ : nullptr; }
  std::uint64_t finished_count() const { return finished_count_; }
  bool covers(const HistoryGoal& goal) const;
  bool is_exact(const HistoryGoal& goal) const { return covers(goal) && !finished_->is_preview; }

 private:
  struct Job {
    Job(const HistoryGoal& goal, Settings settings, bool is_preview);
    bool advance(const Budget& budget);

    History history;
    Simulation simulation;
    int samples;
    std::optional<SheetBuilder> map;
  };

  std::optional<Job> job_;
  std::optional<History> finished_;
  std::uint64_t finished_count_ = 0;
};

}  // namespace ionfront
