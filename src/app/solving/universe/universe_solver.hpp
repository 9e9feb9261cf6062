// The pictures and the history of the universe's cube.
#pragma once

#include "app/solving/run.hpp"
#include "engine/universe.hpp"

namespace ionfront {

class UniverseSolver final : public PictureSource {
 public:
  void work(const PictureGoal& goal, Mode mode, const Budget& budget) override;
  void finish(const PictureGoal& goal) override { work(goal, Mode::still, Budget::unlimited()); }
  void keep_only(const std::shared_ptr<const Settings>& settings) override;
  const Picture* picture() const override { return picture_ ? &*picture_ : nullptr; }
  double progress() const override { return simulation_ ? simulation_->progress() : 0; }
  bool has_plots_for(const std::shared_ptr<const Settings>& settings) const override {
    return made_for_ == settings && simulation_->thomson_depth();
  }

  /// Null until there has been work to do.
  const UniverseSimulation* simulation() const { return simulation_ ? &*simulation_ : nullptr; }

 private:
  bool reach(double time, const Budget& budget);

  std::shared_ptr<const Settings> made_for_;
  std::optional<UniverseSimulation> simulation_;
  std::optional<Picture> picture_;
};

/// `run` must be of a universe.
inline const UniverseSolver& universe_of(const Run& run) {
  return static_cast<const UniverseSolver&>(*run.picture_solver);
}

}  // namespace ionfront
