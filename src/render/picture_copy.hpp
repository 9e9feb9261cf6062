// For a picture that is slow to make: it is made once in a texture, and copied to every frame.
#pragma once

#include <functional>

#include "program.hpp"

namespace ionfront {

class PictureTexture {
 public:
  /// Binds it, and gives it this size. `pixels` are RGBA, row by row from the bottom; they may be null.
  void fill(int width, int height, const void* pixels, GLint format = GL_RGBA8);
  operator GLuint() const { return texture_; }
  Point size() const { return size_; }

  /// Calls `use` with this as the framebuffer, and then puts back the one before, but not its viewport.
  void as_target(const std::function<void()>& use) const;
  bool can_be_target() const;  // asking is slow

 private:
  GlTexture texture_;
  GlFramebuffer framebuffer_;
  Point size_;
};

class PictureCopy {
 public:
  /// Stretches it between two corners, in pixels.
  void draw(const PictureTexture& picture, const Placement& placement, Point top_left, Point bottom_right,
            double opacity = 1);

  /// For any shader of the family "quad", which must be in use.
  void draw_quad(Program& program, Point top_left, Point bottom_right) const;

 private:
  Program program_{"quad_copy", "quad"};
  GlVertexArray no_vertices_;
};

}  // namespace ionfront
