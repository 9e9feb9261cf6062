// What the universe's pictures keep in the Renderer, so that it goes with the context.
#pragma once

#include "render/renderer.hpp"

namespace ionfront {

/// Each is made when it is first needed.
struct UniverseDrawing {
  std::shared_ptr<class CubeVolume> volume;
  std::shared_ptr<class ConeStrip> cone;
};

inline UniverseDrawing& universe_drawing(Renderer& renderer) {
  if (!renderer.cube_drawing) renderer.cube_drawing = std::make_shared<UniverseDrawing>();
  return *static_cast<UniverseDrawing*>(renderer.cube_drawing.get());
}

}  // namespace ionfront
