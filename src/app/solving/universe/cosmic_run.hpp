// One universe, solved a step at a time. It keeps a compact copy of its steps, so that any time can be shown at
// once.
#pragma once

#include <cstdint>
#include <vector>

#include "app/solving/budget.hpp"
#include "engine/universe.hpp"

namespace ionfront {

class CosmicRun {
 public:
  static constexpr double to_the_end = std::numeric_limits<double>::infinity();

  /// The most that its copies of steps take, unless two are more than that.
  static constexpr std::size_t kept_memory = std::size_t{80} << 20;  // bytes

  enum class Detail { full, preview };
  CosmicRun(std::shared_ptr<const Settings> wanted, Detail detail, std::size_t memory = kept_memory);

  const std::shared_ptr<const Settings>& made_for() const { return made_for_; }

  /// A preview of a small enough grid is the full run.
  bool is_rough() const { return is_rough_; }

  /// Differs between runs, and changes with each step that is kept and once the run is complete.
  std::uint64_t edition() const { return edition_; }

  /// Takes steps until it covers `time`; or with `to_the_end`, until it is complete.
  void walk(double time, const Budget& budget);
  bool covers(double time) const { return !kept_.empty() && kept_.back().time >= time; }
  bool is_complete() const { return kept_.size() == stops_.size() && simulation_.thomson_depth(); }

  /// Towards the exact solution at `time`, from 0 to 1.
  double progress(double time) const;

  /// Null if the budget runs out first. The run must cover `time`.
  std::shared_ptr<const SquareSolution> solve(double time, const Budget& budget);

  // These three are blends of the kept steps on either side of `time`, which the run must cover.

  /// It has no ledger.
  SquareSolution blend(double time) const;
  MeanIonised blended_mean(double time) const;

  /// Only the given cells, in their order.
  SquareSolution blend(double time, std::span<const std::size_t> cells) const;

  const SquareGrid& grid() const { return simulation_.solution().grid; }
  std::span<const CosmicMoment> history() const { return simulation_.history(); }
  std::optional<double> thomson_depth() const { return simulation_.thomson_depth(); }

  /// The brightest first. Empty until it covers the start.
  std::span<const Galaxy> galaxies() const { return galaxies_; }

  std::size_t kept_bytes() const { return kept_.size() * grid().cells() * sizeof(std::uint16_t); }

 private:
  struct KeptStep {
    double time = 0;
    MeanIonised mean;
    std::vector<std::uint16_t> fractions;  // the upper half of each packed float
  };
  struct Between {
    const KeptStep& earlier;
    const KeptStep& later;
    float share;  // of the way to the later

    float fractions(std::size_t cell) const;
  };

  bool reach(double time, const Budget& budget);
  void keep_step();
  Between steps_around(double time) const;
  SquareSolution without_cells(double time) const;

  std::shared_ptr<const Settings> made_for_;
  UniverseSimulation simulation_;
  bool is_rough_;
  std::vector<double> stops_;  // the times of the steps to keep
  std::vector<KeptStep> kept_;
  std::vector<Galaxy> galaxies_;
  std::uint64_t edition_;
};

}  // namespace ionfront
