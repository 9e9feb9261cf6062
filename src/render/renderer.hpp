// Draws images, contours and the front's surface. It holds only copies, so it can be rebuilt at any time.
#pragma once

#include "app/picture/picture.hpp"
#include "app/picture/polar/surface.hpp"
#include "app/solving/surroundings.hpp"
#include "gpu_limits.hpp"
#include "program.hpp"

namespace ionfront {

/// What is drawn over and around a plane. Lengths are in cm, and 0 leaves a thing out.
struct Overlay {
  bool outline_cells = false;
  double ring_step = 0;
  double stromgren_radius = 0;
  double light_radius = 0;
  bool star_shines = false;
  Rgb accent{};
  const Surroundings::Samples* surroundings = nullptr;
  Point undisturbed{1, 0};  // there, the quantity is x times the density contrast to the power y
  double undisturbed_ionised = 0;
};

class Renderer {
 public:
  /// Throws std::runtime_error if the GPU will not do.
  Renderer();

  /// As largest_gpu_side() gave it.
  int largest_side() const { return largest_side_; }

  void draw_picture(const Picture& picture, const ColourScale& colours, const Placement& placement,
                    const Overlay& overlay) {
    std::visit([&](const auto& image) { draw_image(image, colours, placement, overlay); }, picture.shaped);
  }
  void draw_image(const PolarImage& image, const ColourScale& colours, const Placement& placement,
                  const Overlay& overlay);
  void draw_image(const SquareImage& image, const ColourScale& colours, const Placement& placement,
                  const Overlay& overlay);
  void draw_contours(const Image& image, const Placement& placement, double opacity = 1);
  void draw_surface(const Picture& picture, const Placement& placement, const Orientation& orientation);

  /// Whatever draws the universe's cube keeps its programs and textures here, so that they go with the context.
  std::shared_ptr<void> cube_drawing;

  /// The same for the telescope, while it is in use.
  std::shared_ptr<class Telescope> telescope;

  /// Binds it as `stops`, or as `neutral_stops`.
  void use_colour_map(Program& program, std::string_view name, bool as_second = false);

 private:
  /// A list of floats in the rows of a texture.
  struct Cells {
    GlTexture texture;
    GLsizei rows = 0;

    void upload(const std::vector<float>& values);
  };
  struct Upload {
    std::uint64_t serial = 0;
    std::array<Cells, 5> cells;
  };

  std::size_t most_floats() const;  // in one Cells
  void draw_slice(Program& program, const Image& image, const ColourScale& colours, const Placement& placement,
                  const Overlay& overlay);
  void use_surroundings(Program& program, const Image& image, const Overlay& overlay);

  int largest_side_ = largest_gpu_side();
  std::map<std::string_view, GlTexture> colour_maps_;
  Program polar_program_{"polar_image", "slice"};
  std::optional<Program> square_program_;  // built when it is first needed
  Program line_program_{"line"};
  Program surface_program_{"surface"};

  GlVertexArray no_vertices_;
  std::array<Upload, 2> uploads_;  // of the plane, and of the image against time

  Cells surroundings_;
  std::uint64_t surroundings_serial_ = ~std::uint64_t{0};

  Cells segments_;

  GlVertexArray surface_vertices_;
  GlBuffer surface_points_;
  GlBuffer surface_triangles_;
  std::uint64_t surface_serial_ = 0;
  GLsizei surface_corners_ = 0;
};

}  // namespace ionfront
