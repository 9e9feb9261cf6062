// What keeps a picture up with the settings and time that are wanted, a frame's budget at a time.
#pragma once

#include <memory>

#include "app/picture/picture.hpp"
#include "budget.hpp"

namespace ionfront {

class PictureSource {
 public:
  enum class Mode {
    still,     // refine until the picture is exact
    dragging,  // as that, but the goal may change again on the next frame
    playing,   // time creeps forward; stay with previews if the full grid cannot keep up
  };

  PictureSource() = default;
  PictureSource(const PictureSource&) = delete;
  PictureSource& operator=(const PictureSource&) = delete;
  virtual ~PictureSource() = default;

  virtual void work(const PictureGoal& goal, Mode mode, const Budget& budget) = 0;

  /// Blocks until the picture is exact.
  virtual void finish(const PictureGoal& goal) = 0;

  /// Drops a picture, and any work, that is not of these settings.
  virtual void keep_only(const std::shared_ptr<const Settings>& settings) = 0;

  /// Null until the first is ready.
  virtual const Picture* picture() const = 0;

  /// Of the full-resolution job in hand, from 0 to 1.
  virtual double progress() const = 0;

  /// For one that also makes the plots against time: whether they are complete, and a count of their changes.
  virtual bool has_plots_for(const std::shared_ptr<const Settings>& /*settings*/) const { return false; }
  virtual std::uint64_t plots_edition() const { return 0; }

  virtual bool is_exact(const PictureGoal& goal) const {
    const Picture* shown = picture();
    return shown != nullptr && !shown->is_preview && shown->goal == goal;
  }
};

/// The universe is too dear to solve again for each time, so one run gives its pictures and its plots.
std::unique_ptr<PictureSource> make_universe_solver();

}  // namespace ionfront
