// The pictures of one star or of many.
//
// When the full grid would be too slow it first shows a preview on fewer cells. A job judged quick is never
// interrupted, so a drag that changes something on every frame still gets pictures. A large nebula always goes
// by stages: a quick preview, a closer one, the full grid, and then its finer dust.
#pragma once

#include <array>
#include <memory>

#include "observer.hpp"
#include "picture_source.hpp"
#include "solver.hpp"

namespace ionfront {

class PictureSolver final : public PictureSource {
 public:
  /// With `deepens`, it solves in_depth() of each goal's settings in their place.
  explicit PictureSolver(bool deepens = false) : deepens_(deepens) {}

  void work(const PictureGoal& goal, Mode mode, const Budget& budget) override;
  void finish(const PictureGoal& goal) override;
  void keep_only(const std::shared_ptr<const Settings>& settings) override;
  const Picture* picture() const override { return picture_ ? &*picture_ : nullptr; }
  double progress() const override;

 private:
  struct Track {
    std::shared_ptr<const Settings> made_for;
    std::unique_ptr<Solver> solver;

    void reset(const std::shared_ptr<const Settings>& goal, Settings settings, Effort effort = Effort::full) {
      solver = make_solver(std::move(settings), effort, solver.get());
      made_for = goal;
    }
  };
  struct Job {
    PictureGoal goal;
    Track* track = nullptr;
    bool is_quick = false;
    bool from_start = false;
    double size = 0;   // cells times passes
    double spent = 0;  // ms
    bool is_staged = false;
  };

  const Settings& wanted(const PictureGoal& goal);
  bool goes_by_stages(const PictureGoal& goal);
  bool slice_again(const PictureGoal& goal, const Budget& budget);
  void drop_stale_job(const PictureGoal& goal, Mode mode);
  void start_job(const PictureGoal& goal, Mode mode);
  bool start_stage(const PictureGoal& goal, Mode mode);
  void start_on(Track& track, const PictureGoal& goal, bool is_quick);
  void prepare_full(const PictureGoal& goal);
  void prepare_preview(const PictureGoal& goal);
  void prepare_first_stage(const PictureGoal& goal);
  bool advance_job(const Budget& budget);
  void publish();
  void refine_dust(const Budget& budget);
  double milliseconds_for(const Solver& solver, const PictureGoal& goal) const;

  bool deepens_;
  std::shared_ptr<const Settings> deepened_for_;
  Settings deepened_;

  Track full_;
  Track preview_;
  Track first_stage_;
  Track second_stage_;
  std::optional<Job> job_;
  std::optional<Picture> picture_;
  Track* pictured_ = nullptr;           // that it came from
  std::unique_ptr<Observer> observer_;  // null until a goal needs it

  // Another image of the picture's own solution, as the telescope turns.
  ImageRequest slice_request_;
  std::optional<PictureBuilder> slice_;

  // Learnt from finished jobs: ms for one pass over one cell, going on from the last time or from the start.
  std::array<double, 2> pass_cost_{1e-5, 1e-5};
  // The same for a large nebula's first stage, whose code is slow when it first runs.
  double stage_cost_ = 6e-5;
  double first_stage_cells_ = 0;
};

}  // namespace ionfront
