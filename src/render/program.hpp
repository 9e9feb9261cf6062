// A pair of shaders from shaders/, and where in the frame they draw.
#pragma once

#include <map>
#include <string>

#include "app/picture/image/point.hpp"
#include "app/picture/polar/surface.hpp"
#include "colour_maps.hpp"
#include "gl.hpp"

namespace ionfront {

/// In pixels from the frame's top left. shaders/common.glsl explains the fields.
struct Placement {
  Point frame;
  Point top_left;  // nothing is drawn outside these two corners
  Point bottom_right;
  Point origin;
  Point scale;
  double point = 1;
};

class Program {
 public:
  /// Builds <name>.vert.glsl and <name>.frag.glsl. One of a `family` takes the family's vertex shader, and puts
  /// its fragment shader before its own. Throws std::runtime_error with the driver's log.
  explicit Program(const std::string& name, const std::string& family = "");
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() { glDeleteProgram(program_); }

  /// Also sets up clipping, and blending for premultiplied colours.
  void use(const Placement& placement);

  GLint operator[](const char* uniform);
  void set(const char* uniform, int value) { glUniform1i((*this)[uniform], value); }
  void set(const char* uniform, double value) { glUniform1f((*this)[uniform], static_cast<float>(value)); }
  void set(const char* uniform, Point value) {
    glUniform2f((*this)[uniform], static_cast<float>(value.x), static_cast<float>(value.y));
  }
  void set(const char* uniform, Rgb value) { glUniform3f((*this)[uniform], value.r, value.g, value.b); }
  void set(const char* uniform, const Orientation& value);  // its columns are right, up and towards

 private:
  GLuint program_;
  std::map<std::string, GLint, std::less<>> locations_;
};

}  // namespace ionfront
