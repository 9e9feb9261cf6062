// A Glow on the GPU. It gets there a few rings of rays at a time, and is metered on the way.
#pragma once

#include "light_meter.hpp"
#include "render/gl.hpp"

namespace ionfront {

class GasTextures {
 public:
  void start(std::shared_ptr<const Glow> glow);

  /// Does one frame's part. Throws std::runtime_error if the GPU has no room.
  void load();
  bool is_loaded() const { return exposure_.has_value(); }

  // The rest need it to be loaded.

  /// The light as texture 0, and any dust as 1.
  void bind() const;

  const Glow& glow() const { return *glow_; }
  const ShellSums& shells() const { return *shells_; }
  const Exposure& exposure() const { return *exposure_; }
  bool is_round() const { return glow_->light.grid.rays() == 1; }

  /// No light that could be seen lies beyond this share of the grid's radius.
  double reach() const { return reach_; }

 private:
  struct Cells {
    GlTexture texture;
    std::uint64_t serial = 0;
    std::array<int, 3> size{};
    int rings_done = 0;

    /// Sends the next ring, and returns its bytes; 0 once all have gone.
    std::size_t send(const Volume& volume, int channels);
  };

  std::shared_ptr<const Glow> glow_;
  Cells light_;
  Cells dust_;
  std::optional<ShellSums> shells_;
  int rings_summed_ = 0;
  std::optional<Exposure> exposure_;
  double reach_ = 0;
};

}  // namespace ionfront
