// The pictures of one star or of many.
//
// When the full grid would be too slow it first shows a preview on fewer cells. A job judged quick is never
// interrupted, so a drag that changes something on every frame still gets pictures.
#pragma once

#include <array>
#include <memory>

#include "picture_source.hpp"
#include "solver.hpp"

namespace ionfront {

class PictureSolver final : public PictureSource {
 public:
  void work(const PictureGoal& goal, Mode mode, const Budget& budget) override;
  void finish(const PictureGoal& goal) override;
  void keep_only(const std::shared_ptr<const Settings>& settings) override;
  const Picture* picture() const override { return picture_ ? &*picture_ : nullptr; }
  double progress() const override { return job_ && !job_->is_preview ? full_.solver->progress() : 0; }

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
    bool is_preview = false;
    bool is_quick = false;
    bool from_start = false;
    double size = 0;   // cells times passes
    double spent = 0;  // ms
  };

  bool start_job(const PictureGoal& goal, Mode mode);
  void start_on(Track& track, const PictureGoal& goal, bool is_quick);
  void prepare_preview(const PictureGoal& goal);
  bool advance_job(const Budget& budget);
  void publish();
  double milliseconds_for(const Solver& solver, double time) const;

  Track full_;
  Track preview_;
  std::optional<Job> job_;
  std::optional<Picture> picture_;

  // Learnt from finished jobs: ms for one pass over one cell, going on from the last time or from the start.
  std::array<double, 2> pass_cost_{1e-5, 1e-5};
};

}  // namespace ionfront
