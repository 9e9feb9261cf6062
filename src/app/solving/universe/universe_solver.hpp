// The pictures and the history of the universe's cube.
//
// After a change it solves a preview, and then the full grid. A preview is never interrupted, so a drag that
// changes something on every frame still gets pictures. A picture is a blend of two steps until time holds
// still.
#pragma once

#include "app/solving/run.hpp"
#include "cosmic_run.hpp"

namespace ionfront {

class UniverseSolver final : public PictureSource {
 public:
  void work(const PictureGoal& goal, Mode mode, const Budget& budget) override;
  void finish(const PictureGoal& goal) override;
  void keep_only(const std::shared_ptr<const Settings>& settings) override;
  const Picture* picture() const override { return picture_ ? &*picture_ : nullptr; }
  double progress() const override { return full_ ? full_->progress(wanted_time_) : 0; }
  bool has_plots_for(const std::shared_ptr<const Settings>& settings) const override;
  std::uint64_t plots_edition() const override { return charted() ? charted()->edition() : 0; }
  bool is_exact(const PictureGoal& goal) const override {
    return PictureSource::is_exact(goal) && picture_->square == exact_;
  }

  // These two need a picture.
  const MeanIonised& mean_ionised() const { return mean_; }
  std::span<const Galaxy> galaxies() const { return pictured_->galaxies(); }

  /// The best run to plot of the picture's universe. It may be rough or unfinished, or null at first.
  std::shared_ptr<const CosmicRun> charted() const;

  /// The history from before the last change. It may be empty.
  std::span<const CosmicMoment> history_before() const { return before_; }

  /// Blocks until the full run is complete. The picture must be exact.
  const CosmicRun& finish_history();

 private:
  using RunPointer = std::shared_ptr<CosmicRun>;

  bool needs_preview(const PictureGoal& goal) const;
  void drop_other_full(const std::shared_ptr<const Settings>& settings);
  void begin_full(const std::shared_ptr<const Settings>& settings);
  void work_in_full(const PictureGoal& goal, bool wants_exact, const Budget& budget);
  RunPointer best_run(const PictureGoal& goal, Mode mode, double now) const;
  void show(const RunPointer& run, const PictureGoal& goal);
  void remember_history(const PictureGoal& goal, Mode mode);

  RunPointer draft_;    // the preview under way
  RunPointer preview_;  // the last to be finished
  RunPointer full_;
  RunPointer pictured_;
  std::shared_ptr<const SquareSolution> exact_;  // the full run's, at one time

  std::optional<Picture> picture_;
  MeanIonised mean_;
  double wanted_time_ = 0;
  double on_time_at_ = 0;  // ms on the budget's clock, when the picture last had the time that was wanted

  std::shared_ptr<const Settings> steady_settings_;  // of the last history to be seen outside a drag
  std::uint64_t steady_edition_ = 0;
  std::vector<CosmicMoment> steady_;
  std::vector<CosmicMoment> before_;
};

/// `run` must be of a universe.
inline UniverseSolver& universe_of(const Run& run) { return static_cast<UniverseSolver&>(*run.picture_solver); }

}  // namespace ionfront
