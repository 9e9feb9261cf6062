// One scenario on screen: the solver that keeps its picture up to date, and the one for its plots against time.
#pragma once

#include <utility>

#include "app/document/setup.hpp"
#include "picture_solver.hpp"
#include "series_solver.hpp"

namespace ionfront {

struct Run {
  explicit Run(Setup given) : setup(std::move(given)) { suit_solvers(); }

  Setup setup;
  std::unique_ptr<PictureSource> picture_solver;
  SeriesSolver series_solver;  // idle for the universe

  /// While the telescope looks at a grid that lacks_depth(), it solves the same gas in three dimensions.
  std::unique_ptr<PictureSolver> deep_solver;

  /// Call when the setup has changed.
  void suit_solvers() {
    const bool was_universe = std::exchange(is_universe_, settings().universe.enabled);
    if (picture_solver && was_universe == is_universe_) return;
    picture_solver = is_universe_ ? make_universe_solver() : std::make_unique<PictureSolver>();
    series_solver.keep_only(setup.settings);
  }

  const Settings& settings() const { return *setup.settings; }
  const Picture* picture() const { return picture_solver->picture(); }
  const Picture* deep_picture() const { return deep_solver ? deep_solver->picture() : nullptr; }
  const TimeSeries* series() const { return series_solver.series(); }

 private:
  bool is_universe_ = false;
};

}  // namespace ionfront
