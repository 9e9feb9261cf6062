// A whole run at once, for the plots against time. It is solved in spare time: as a preview, and then in full.
#pragma once

#include <memory>

#include "budget.hpp"
#include "solver.hpp"

namespace ionfront {

/// The radius–time map of the ray at `angle` in `plane`.
struct MapRequest {
  SlicePlane plane;
  double angle = 0;
  ImageRequest image;

  bool operator==(const MapRequest&) const = default;
};

struct SeriesGoal {
  std::shared_ptr<const Settings> settings;
  std::optional<MapRequest> map;

  bool operator==(const SeriesGoal&) const = default;
};

struct TimeSeries {
  SeriesGoal goal;
  bool is_preview = false;
  std::vector<Moment> moments;
  std::optional<PolarImage> map;
  std::vector<Point> sharp_front;  // time and radius, in even gas
};

class SeriesSolver {
 public:
  /// During a drag no time goes on the full grid, and the series may trail the goal by a few frames.
  void work(const SeriesGoal& goal, bool dragging, const Budget& budget);

  /// Drops whatever is not of these settings.
  void keep_only(const std::shared_ptr<const Settings>& settings);

  /// The last that was finished, or else as much as there is of the first. It may be null.
  const TimeSeries* series() const { return finished_ ? &*finished_ : job_ ? &job_->series : nullptr; }
  bool has_finished() const { return finished_.has_value(); }
  std::uint64_t finished_count() const { return finished_count_; }
  bool covers(const SeriesGoal& goal) const;

  /// Whether it is as good as it will get. A deep nebula's stays a preview: in full it could take minutes.
  bool is_exact(const SeriesGoal& goal) const;

 private:
  struct Job {
    Job(const SeriesGoal& goal, Settings settings, bool is_preview);
    bool advance(const Budget& budget);

    TimeSeries series;
    std::unique_ptr<Solver> solver;
    int samples;
    std::optional<PolarImageBuilder> map;
  };

  std::optional<Job> job_;
  std::optional<TimeSeries> finished_;
  std::uint64_t finished_count_ = 0;
  int frames_behind_ = 0;
};

}  // namespace ionfront
