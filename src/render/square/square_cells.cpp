// The part of Renderer that draws square cells.
#include <utility>

#include "render/renderer.hpp"

namespace ionfront {

void Renderer::draw_image(const SquareImage& image, const ColourScale& colours, const Placement& placement,
                          const Overlay& overlay) {
  if (!square_program_) square_program_.emplace("square_image", "slice");
  Program& program = *square_program_;
  program.use(placement);
  Upload& upload = uploads_[0];
  const bool is_new = std::exchange(upload.serial, image.serial) != image.serial;
  for (const std::size_t unit : {1U, 0U}) {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(GL_TEXTURE_2D, upload.cells[unit].texture);
    if (is_new) upload.cells[unit].upload(unit == 0 ? image.ionised : image.values);
    program.set(unit == 0 ? "ionised_cells" : "value_cells", static_cast<int>(unit));
  }
  program.set("side", image.side);
  program.set("periodic", static_cast<int>(image.is_periodic));
  program.set("outline_cells", static_cast<int>(overlay.outline_cells));
  const auto flag = [&](std::size_t edge) { return image.unsolved[edge] ? 1.0F : 0.0F; };
  glUniform4f(program["unsolved"], flag(0), flag(1), flag(2), flag(3));
  draw_slice(program, image, colours, placement, overlay);
}

}  // namespace ionfront
