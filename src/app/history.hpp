// A whole run at once, for the plots against time. It is solved in spare time: as a preview, and then in full.
#pragma once

#include <memory>

#include "bubble.hpp"
#include "budget.hpp"
#include "engine/simulation.hpp"
#include "sheet.hpp"

namespace ionfront {

struct Moment {
  double time = 0;
  std::optional<Bubble> front;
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
  /// During a drag no time goes on the full grid, and the history may trail the goal by a few frames.
  void work(const HistoryGoal& goal, bool dragging, const Budget& budget);

  /// Drops whatever is not of these settings.
  void keep_only(const std::shared_ptr<const Settings>& settings);

  /// The last that was finished, or else as much as there is of the first. It may be null.
  const History* history() const { return finished_ ? &*finished_ : job_ ? &job_->history : nullptr; }
  bool has_finished() const { return finished_.has_value(); }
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
  int frames_behind_ = 0;
};

}  // namespace ionfront
