#include "picture_copy.hpp"

namespace ionfront {

void PictureTexture::fill(int width, int height, const void* pixels, GLint format) {
  size_ = {static_cast<double>(width), static_cast<double>(height)};
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0, GL_RGBA,
               format == GL_RGBA8 ? GL_UNSIGNED_BYTE : GL_HALF_FLOAT, pixels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void PictureTexture::as_target(const std::function<void()>& use) const {
  GLint before = 0;
  glGetIntegerv(GL_FRAMEBUFFER_BINDING, &before);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
  glViewport(0, 0, static_cast<GLsizei>(size_.x), static_cast<GLsizei>(size_.y));
  use();
  glBindFramebuffer(GL_FRAMEBUFFER, static_cast<GLuint>(before));
}

bool PictureTexture::can_be_target() const {
  GLenum status = 0;
  as_target([&] { status = glCheckFramebufferStatus(GL_FRAMEBUFFER); });
  return status == GL_FRAMEBUFFER_COMPLETE;
}

void PictureCopy::draw(const PictureTexture& picture, const Placement& placement, Point top_left,
                       Point bottom_right, double opacity) {
  program_.use(placement);
  program_.set("opacity", opacity);
  glBindTexture(GL_TEXTURE_2D, picture);
  draw_quad(program_, top_left, bottom_right);
}

void PictureCopy::draw_quad(Program& program, Point top_left, Point bottom_right) const {
  glUniform4f(program["area"], static_cast<float>(top_left.x), static_cast<float>(top_left.y),
              static_cast<float>(bottom_right.x), static_cast<float>(bottom_right.y));
  glBindVertexArray(no_vertices_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

}  // namespace ionfront
