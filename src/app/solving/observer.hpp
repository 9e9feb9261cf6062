// Gives pictures their Nebula and their Glow. What it has read of a solution it keeps, in each palette.
#pragma once

#include "app/picture/picture.hpp"
#include "budget.hpp"

namespace ionfront {

inline bool needs_observer(const PictureGoal& goal) { return goal.palette || goal.settings->abundances.any(); }

class Observer {
 public:
  Observer() = default;
  Observer(const Observer&) = delete;
  Observer& operator=(const Observer&) = delete;
  virtual ~Observer() = default;

  /// Reads another piece of the solution, and returns whether it has all that the goal needs.
  virtual bool read(const Solution& solution, const PictureGoal& goal) = 0;

  virtual bool has_read(const Solution& solution) const = 0;

  /// Call before a solution that is partly read changes.
  virtual void interrupt() = 0;

  /// Of the reading in hand, from 0 to 1.
  virtual double progress() const = 0;

  /// Adds to a picture of the solution that was last read, which may be a preview of `wanted`.
  virtual void finish(const Settings& wanted, Picture& picture) = 0;

  /// Works on the finer dust that an exact picture awaits, and gives it that when it is done.
  virtual void refine_dust(Picture& picture, const Budget& budget) = 0;
};

std::unique_ptr<Observer> make_observer();

/// The same gas and physics on a grid in three dimensions that takes a few seconds, and the words that say so.
Settings in_depth(const Settings& settings);
std::string depth_warning(const Settings& deep);

}  // namespace ionfront
