#include "host.hpp"

#include <algorithm>
#include <cmath>

#include "../../model/diffuse_light.hpp"
#include "blend.hpp"

namespace ionfront {

void Host::turn_to(const Settings& settings, const RayCell& cell, int ray, const State& state) {
  const auto shell = static_cast<int>(cell.inner);
  volume_share_ = cell.width() < 1 ? volume_of(settings.grid, cell) / settings.grid.shell_area(shell) : 1;
  if (shell == shell_) return;
  if (shell_ < 0 && settings.diffuse) dust_ = diffuse_dust_cross_section(settings) / settings.cross_section;
  shell_ = shell;
  contrast_behind_ = last_ion_contrast_ / std::max(ionised_passed_, 1e-6);
  neutral_ = state.neutral_fraction(shell, ray);
  held_ = settings.diffuse ? state.diffuse.photons.at(shell, ray) : 0;
  neutral_passed_ = ionised_passed_ = used_ = given_ = 0;
}

// Gas expands as a D-type front ionises it, long before the next step of the flow. It thins to the density
// behind the front, or until the base cell's ions fill that cell; the 2 makes their sum that of the cell taken
// whole.
float Host::ion_contrast(const RayCell& cell) const {
  const double filling = cell.contrast * (2 * ionised_passed_ + volume_share_);
  return static_cast<float>(std::min(double{cell.contrast}, std::max(contrast_behind_, filling)));
}

// Each part's due goes as its atoms and dust, and together they take what the base cell would.
float Host::capture_depth(const RayCell& cell) const {
  const double whole = capture_depth_when_ionised + capture_depth_per_neutral * neutral_;
  if (cell.width() == 1) return static_cast<float>(whole);
  const double captured = -std::expm1(-whole);
  const double atoms = volume_share_ * (unpack_neutral(cell.fractions) + dust_);
  const double atoms_left = std::max(neutral_ + dust_ - captured * neutral_passed_, std::max(atoms, 1e-300));
  return static_cast<float>(-std::log1p(-captured * atoms / atoms_left));
}

void Host::pass(const RayCell& before, const RayCell& after) {
  last_ion_contrast_ = ion_contrast(before);
  neutral_passed_ += volume_share_ * (unpack_neutral(before.fractions) + dust_);
  ionised_passed_ += volume_share_ * unpack_ionised(after.fractions);
}

void Host::exchange(float used, float given, int ray, State& state) {
  used_ += used;
  given_ += given;
  state.diffuse.photons.at(shell_, ray) = static_cast<float>(std::max(held_ - used_, 0.0) + given_);
}

}  // namespace ionfront
