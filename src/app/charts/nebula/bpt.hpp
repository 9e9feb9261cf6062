// The diagram of Baldwin, Phillips and Terlevich: [N II] 6583 over Hα across, and [O III] 5007 over Hβ upwards.
#pragma once

#include <deque>

#include "app/experiment/experiment.hpp"
#include "engine/nebula.hpp"

namespace ionfront {

/// The ratios themselves, not their logarithms. Empty if the light lacks one of the four lines.
std::optional<Point> bpt_point(const NebulaLight& light);

/// Of the whole of a run's nebula, before dust. `run` may be null.
std::optional<Point> bpt_point(const Run* run);

/// Gas that young stars light lies below it and to its left.
struct BptCurve {
  double asymptote;  // the logarithm of the ratio across, at which it plunges
  double ceiling;    // that of the ratio upwards, far to the left

  /// 0 from the asymptote on.
  double height_at(double across) const;
};

inline constexpr BptCurve kauffmann_curve{0.05, 1.30};  // Kauffmann et al. 2003, from observed galaxies
inline constexpr BptCurve kewley_curve{0.47, 1.19};     // Kewley et al. 2001, the limit of their models

/// Where the nebula stood before each of the last changes to its scenario.
class BptTrail {
 public:
  void follow(const Experiment& experiment);

  /// The oldest first, ending with where it was last seen.
  const std::deque<Point>& points() const { return points_; }

 private:
  std::deque<Point> points_;
  std::uint64_t scene_ = 0;
  std::shared_ptr<const Settings> settings_;  // of the last point
};

}  // namespace ionfront
