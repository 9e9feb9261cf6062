// Gas and diffuse light move on the base grid. A Host is the base cell that a ray's walk is crossing, and
// shares it out among the ray's own cells. docs/model.md gives the reasons.
#pragma once

#include "../../model/settings.hpp"
#include "../state/state.hpp"

namespace ionfront {

/// Photons are for each nucleus that the base cell would have at a contrast of 1, as in DiffuseLight.
class Host {
 public:
  /// Moves to the base cell that holds `cell`, which is no wider than it.
  void turn_to(const Settings& settings, const RayCell& cell, int ray, const State& state);

  /// The contrast at which the cell's ions recombine and cool, in moving gas.
  float ion_contrast(const RayCell& cell) const;

  /// The optical depth at which the cell takes its due of the diffuse photons that reach it.
  float capture_depth(const RayCell& cell) const;

  /// The diffuse photons that reach the cell, if the step may use `portion` of the base cell's.
  float offered(float portion) const { return static_cast<float>(std::max(held_ * portion - used_, 0.0)); }

  /// Moves past a cell whose trial was kept.
  void pass(const RayCell& before, const RayCell& after);

  /// Notes the diffuse photons that such a cell took and gave off.
  void exchange(float used, float given, int ray, State& state);

  int shell() const { return shell_; }

 private:
  int shell_ = -1;
  double volume_share_ = 1;    // of the cell at hand
  double neutral_ = 0;         // the base cell's fraction before the step
  double neutral_passed_ = 0;  // these two are parts of the base cell's fractions, before the step and after it
  double ionised_passed_ = 0;
  double last_ion_contrast_ = 1e30;
  double contrast_behind_ = 1e30;  // the base cell's density, were its ions as dense as the last one's
  double held_ = 0;
  double used_ = 0;
  double given_ = 0;
  double dust_ = 0;  // the neutral fraction that would absorb as much diffuse light; neutral_passed_ counts it
};

}  // namespace ionfront
