#include "picture_copy.hpp"

namespace ionfront {

UniverseDrawing& universe_drawing(Renderer& renderer) {
  if (!renderer.cube_drawing) renderer.cube_drawing = std::make_shared<UniverseDrawing>();
  return *static_cast<UniverseDrawing*>(renderer.cube_drawing.get());
}

void PictureCopy::fill(int width, int height, const void* pixels) {
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, width, height, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void PictureCopy::draw(const Placement& placement, Point top_left, Point bottom_right) {
  program_.use(placement);
  glBindTexture(GL_TEXTURE_2D, texture_);
  draw_quad(program_, top_left, bottom_right);
}

void PictureCopy::draw_quad(Program& program, Point top_left, Point bottom_right) const {
  glUniform4f(program["area"], static_cast<float>(top_left.x), static_cast<float>(top_left.y),
              static_cast<float>(bottom_right.x), static_cast<float>(bottom_right.y));
  glBindVertexArray(no_vertices_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

}  // namespace ionfront
