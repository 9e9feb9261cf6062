// Keeps the caption and the close-up in step with the picture, but no faster than they can be read.
#pragma once

#include "caption.hpp"
#include "magnifier.hpp"

namespace ionfront {

class Narrator {
 public:
  /// Returns whether it has more to show.
  bool follow(const Experiment& experiment, double seconds);

  const Caption& caption() const { return caption_; }
  const std::optional<Trends>& trends() const { return trends_; }
  const Magnifier& magnifier() const { return magnifier_; }

  /// Whether the telescope has turned just now.
  bool is_turning() const;

  /// The magnifier's clock runs with the run's, and for a while after this.
  void run_magnifier() { magnifier_time_left_ = 12; }
  bool magnifier_runs() const { return magnifier_runs_; }

  /// The interface sets this on each frame that it draws.
  bool magnifier_in_view = false;

  /// Goes up whenever the words may have changed.
  std::uint64_t edition() const { return edition_; }

 private:
  using Source = std::tuple<std::uint64_t, std::uint64_t, std::size_t, std::uint64_t, bool, std::string>;

  Source source_;
  std::uint64_t scene_ = 0;
  std::uint64_t edition_ = 0;
  double since_edition_ = 0;  // s
  std::pair<double, double> turn_;
  double since_turn_ = 1;  // s
  Caption caption_;
  std::optional<Trends> trends_;
  Magnifier magnifier_;
  double magnifier_time_left_ = 0;  // s
  bool magnifier_runs_ = false;
};

/// All that the stage shows and says, for someone who cannot see it.
std::string describe_stage(const Experiment& experiment);

}  // namespace ionfront
