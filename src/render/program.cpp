#include "program.hpp"

#include <stdexcept>

#include "engine/embedded.hpp"

namespace ionfront {

EmbeddedFiles shader_files();

Program::Program(const std::string& name, const std::string& family) : program_(glCreateProgram()) {
  if (fetch_missing_files != nullptr && find_file(shader_files(), name + ".frag").empty())
    fetch_missing_files(name);
  std::array<char, 2000> log{};
  std::string logs;
  for (const auto& [stage, suffix] :
       {std::pair(GL_VERTEX_SHADER, ".vert"), std::pair(GL_FRAGMENT_SHADER, ".frag")}) {
    std::string source = IONFRONT_GLSL_VERSION "\nprecision highp float;\nprecision highp int;\n";
    for (const std::string& part : {std::string("common"), family + suffix, name + suffix})
      source += find_file(shader_files(), part);
    // WebGL takes only ASCII, even in comments.
    std::erase_if(source, [](char byte) { return (byte & 0x80) != 0; });
    const char* characters = source.c_str();
    const GLuint shader = glCreateShader(static_cast<GLenum>(stage));
    glShaderSource(shader, 1, &characters, nullptr);
    glCompileShader(shader);
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    logs += log.data();
    glAttachShader(program_, shader);
    glDeleteShader(shader);
  }
  glLinkProgram(program_);
  GLint linked = GL_FALSE;
  glGetProgramiv(program_, GL_LINK_STATUS, &linked);
  if (linked != GL_FALSE) return;
  glGetProgramInfoLog(program_, log.size(), nullptr, log.data());
  glDeleteProgram(program_);
  throw std::runtime_error("the " + name + " shader did not build: " + logs + log.data());
}

void Program::use(const Placement& placement) {
  glUseProgram(program_);
  set("frame", placement.frame);
  set("origin", placement.origin);
  set("scale", placement.scale);
  set("point", placement.point);
  const auto [left, top] = placement.top_left;
  const auto [right, bottom] = placement.bottom_right;
  glScissor(static_cast<GLint>(left), static_cast<GLint>(placement.frame.y - bottom),
            static_cast<GLsizei>(std::max(right - left, 0.0)),
            static_cast<GLsizei>(std::max(bottom - top, 0.0)));
  glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

void Program::set(const char* uniform, const Orientation& value) {
  std::vector<float> axes;
  for (const Vector3& axis : {value.right, value.up, value.towards}) {
    for (const double part : {axis.x, axis.y, axis.z}) axes.push_back(static_cast<float>(part));
  }
  glUniformMatrix3fv((*this)[uniform], 1, GL_FALSE, axes.data());
}

GLint Program::operator[](const char* uniform) {
  auto found = locations_.find(uniform);
  if (found == locations_.end())
    found = locations_.emplace(uniform, glGetUniformLocation(program_, uniform)).first;
  return found->second;
}

}  // namespace ionfront
