// The universe's cube as glowing gas, and its light cone.
#pragma once

#include "app/solving/universe/cosmic_run.hpp"
#include "render/renderer.hpp"

namespace ionfront {

/// From the cube's centre to the eye, in half-widths of the cube.
inline constexpr double cube_eye_distance = 6;

struct CubeView {
  Orientation orientation;
  double mean_ionised = 0;
  bool is_moving = false;  // it is then drawn with no more pixels than can keep up
};

/// The placement's unit is the cube's half-width, at its centre.
void draw_volume(Renderer& renderer, const std::shared_ptr<const SquareSolution>& solution,
                 const Placement& placement, const CubeView& view);

/// It runs from the placement's origin for `scale` pixels to the right and upwards, as far as the run has got.
void draw_light_cone(Renderer& renderer, const CosmicRun& run, const ColourScale& colours, Range times,
                     const Placement& placement);

}  // namespace ionfront
