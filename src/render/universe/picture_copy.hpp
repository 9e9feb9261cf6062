// What the universe's pictures share: each is made once in a texture, and copied to every frame.
#pragma once

#include "render/renderer.hpp"

namespace ionfront {

class PictureCopy {
 public:
  /// Binds the texture, and gives it this size. `pixels` are RGBA, row by row from the bottom; they may be
  /// null.
  void fill(int width, int height, const void* pixels);
  GLuint texture() const { return texture_; }

  /// Stretches it between two corners, in pixels.
  void draw(const Placement& placement, Point top_left, Point bottom_right);

  /// For any shader of the family "universe_quad", which must be in use.
  void draw_quad(Program& program, Point top_left, Point bottom_right) const;

 private:
  Program program_{"universe_copy", "universe_quad"};
  GlVertexArray no_vertices_;
  GlTexture texture_;
};

/// Each is made when it is first needed.
struct UniverseDrawing {
  std::shared_ptr<class CubeVolume> volume;
  std::shared_ptr<class ConeStrip> cone;
};

UniverseDrawing& universe_drawing(Renderer& renderer);

}  // namespace ionfront
