// A simulation of one star or of many, as the pictures and the plots drive it.
#pragma once

#include <memory>

#include "app/picture/picture.hpp"
#include "engine/simulation.hpp"

namespace ionfront {

struct Moment {
  double time = 0;
  std::optional<Bubble> front;
  std::optional<Spread> extent;  // the paper's measure
  Ledger ledger;
  std::optional<FirstCellFronts> first_cell;
  PlaneBubbles bubbles;  // of many stars, which have none of the fronts above
};

/// The members without a comment are Simulation's.
class Solver {
 public:
  Solver() = default;
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  virtual ~Solver() = default;

  virtual const Settings& settings() const = 0;
  virtual void seek(double time) = 0;
  virtual bool work(std::size_t cells) = 0;
  virtual double progress() const = 0;
  virtual double passes_to(double time) const = 0;
  virtual double cost_per_cell() const = 0;
  virtual bool has_solved(double time) const = 0;

  // These need the work to be done.

  /// Takes about `cells` more into the image that the last seek began, and returns whether it has them all.
  virtual bool draw(const ImageRequest& /*request*/, std::size_t /*cells*/) { return true; }

  /// Fills in a picture whose goal is set, with warnings about `wanted`, of which this may be a preview.
  virtual void finish(const Settings& wanted, Picture& picture) = 0;

  virtual Moment moment() const = 0;

  /// Null with square cells.
  virtual const Solution* polar_solution() const { return nullptr; }
};

/// It takes over the gas of `before`, if that is the same. Not for the universe.
std::unique_ptr<Solver> make_solver(Settings settings, Effort effort, const Solver* before = nullptr);

/// As that, for many stars; `same_gas` is null or one of these.
std::unique_ptr<Solver> make_plane_solver(Settings settings, Effort effort, const Solver* same_gas);

}  // namespace ionfront
