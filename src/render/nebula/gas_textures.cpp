#include "gas_textures.hpp"

#include <stdexcept>
#include <utility>

#include "app/solving/budget.hpp"

namespace ionfront {
namespace {

// In one frame.
constexpr std::size_t most_bytes_sent = 6 << 20;
constexpr double longest_loading = 8;  // ms

constexpr std::size_t cells_worth_checking = 1 << 20;  // asking for errors waits for the GPU
constexpr double light_left_out = 2e-5;

}  // namespace

std::size_t GasTextures::Cells::send(const Volume& volume, int channels) {
  const Grid& grid = volume.grid;
  const std::array wanted{grid.radial, grid.azimuthal, grid.polar};
  const GLenum format = channels == 1 ? GL_RED : GL_RGBA;
  if (std::exchange(serial, volume.serial) != volume.serial) rings_done = 0;
  if (rings_done == grid.polar) return 0;
  glBindTexture(GL_TEXTURE_3D, texture);
  if (std::exchange(size, wanted) != wanted) {
    glTexImage3D(GL_TEXTURE_3D, 0, channels == 1 ? GL_R16F : GL_RGBA16F, size[0], size[1], size[2], 0, format,
                 GL_HALF_FLOAT, nullptr);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_3D, GL_TEXTURE_WRAP_R,
                    GL_MIRRORED_REPEAT);  // so that no light is lost at a pole
    if (grid.cells() > cells_worth_checking && glGetError() == GL_OUT_OF_MEMORY)
      throw std::runtime_error("the GPU has no room for the nebula");
  }
  const std::size_t values = volume.values.size() / static_cast<std::size_t>(grid.polar);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 2);
  glTexSubImage3D(GL_TEXTURE_3D, 0, 0, 0, rings_done, size[0], size[1], 1, format, GL_HALF_FLOAT,
                  &volume.values[values * static_cast<std::size_t>(rings_done)]);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  ++rings_done;
  return values * sizeof(std::uint16_t);
}

void GasTextures::start(std::shared_ptr<const Glow> glow) {
  if (glow == glow_) return;
  glow_ = std::move(glow);
  shells_.emplace(glow_->light.grid);
  rings_summed_ = 0;
  exposure_.reset();
}

void GasTextures::load() {
  const Budget budget(longest_loading);
  const Volume& light = glow_->light;
  for (std::size_t sent = 0; !is_loaded() && sent < most_bytes_sent && !budget.spent();) {
    std::size_t bytes = light_.send(light, 4);
    if (glow_->dust) bytes += dust_.send(*glow_->dust, 1);
    sent += bytes;
    if (rings_summed_ < light.grid.polar) shells_->add_ring(light, rings_summed_++);
    if (bytes > 0 || rings_summed_ < light.grid.polar) continue;
    // Light is read from up to a cell away.
    reach_ = std::min(shells_->radius_holding(1 - light_left_out) + 1.5 / light.grid.radial, 1.0);
    exposure_ = meter_light(*glow_, *shells_);
  }
}

void GasTextures::bind() const {
  glActiveTexture(GL_TEXTURE1);
  glBindTexture(GL_TEXTURE_3D, glow_->dust ? dust_.texture : light_.texture);
  glActiveTexture(GL_TEXTURE0);
  glBindTexture(GL_TEXTURE_3D, light_.texture);
}

}  // namespace ionfront
