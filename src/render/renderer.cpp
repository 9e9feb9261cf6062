#include "renderer.hpp"

#include <cstring>
#include <stdexcept>
#include <utility>

namespace ionfront {
namespace {

constexpr GLsizei row_length = 2048;  // as in shaders/common.glsl
static_assert(row_length <= assured_gpu_side);

template <typename Item>
void fill(GLenum target, GLuint buffer, const std::vector<Item>& items) {
  glBindBuffer(target, buffer);
  glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STREAM_DRAW);
}

void set_colouring(Program& program, const Image& image, const ColourScale& colours) {
  const Quantity& quantity = *image.request.quantity;
  const Point range{colours.range.min / image.value_unit, colours.range.max / image.value_unit};
  const bool gas = &quantity == &lit_gas();
  program.set("colouring", gas ? 0 : quantity.logarithmic ? 2 : 1);
  program.set("range", quantity.logarithmic ? Point{std::log2(range.x), std::log2(range.y)} : range);
  program.set("part_of_map", Point{colours.part_of_map().min, colours.part_of_map().max});
}

/// Only `kept` evenly spaced cells from each column of `radial`.
std::vector<float> thinned(const std::vector<float>& cells, std::size_t radial, std::size_t kept) {
  std::vector<float> few(cells.size() / radial * kept);
  const double step = static_cast<double>(radial) / static_cast<double>(kept);
  for (std::size_t i = 0; i < few.size(); ++i)
    few[i] = cells[static_cast<std::size_t>((static_cast<double>(i) + 0.5) * step)];
  return few;
}

/// What the shader reads of an image, with `radial` cells to a column.
PolarImage thinned(const PolarImage& image, int radial) {
  PolarImage thin;
  thin.request = image.request;
  for (const auto list : {&PolarImage::fronts, &PolarImage::sharp_fronts, &PolarImage::unsolved})
    thin.*list = image.*list;
  for (const auto list : {&PolarImage::ionised, &PolarImage::values, &PolarImage::cell_numbers})
    thin.*list = thinned(image.*list, static_cast<std::size_t>(image.radial), static_cast<std::size_t>(radial));
  for (float& front : thin.sharp_fronts) front *= static_cast<float>(radial) / static_cast<float>(image.radial);
  return thin;
}

/// In the order of `cell_lists`. The short list of fronts stands in for any that is not read.
std::array<const std::vector<float>*, 5> lists_of(const PolarImage& image) {
  return {image.request.quantity == &lit_gas() ? &image.ionised : &image.fronts, &image.values,
          &image.sharp_fronts, image.request.plane ? &image.unsolved : &image.fronts,
          image.cell_numbers.empty() ? &image.fronts : &image.cell_numbers};
}

constexpr std::array cell_lists{"ionised_cells", "value_cells", "fronts", "unsolved", "cell_numbers"};

}  // namespace

Renderer::Renderer() {
  if (largest_side_ < assured_gpu_side)
    throw std::runtime_error("the GPU draws at most " + std::to_string(largest_side_) + " pixels a side");
}

std::size_t Renderer::most_floats() const { return static_cast<std::size_t>(largest_side_) * row_length; }

void Renderer::Cells::upload(const std::vector<float>& values) {
  const auto whole_rows = static_cast<GLsizei>(values.size() / row_length);
  const auto rest = static_cast<GLsizei>(values.size() % row_length);
  const GLsizei needed = whole_rows + (rest > 0 ? 1 : 0);
  if (needed > rows || rows > 4 * needed + 512) {
    rows = needed;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_R32F, row_length, rows, 0, GL_RED, GL_FLOAT, nullptr);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  }
  if (whole_rows > 0)
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, row_length, whole_rows, GL_RED, GL_FLOAT, values.data());
  if (rest > 0)
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, whole_rows, rest, 1, GL_RED, GL_FLOAT, &*(values.end() - rest));
}

void Renderer::use_colour_map(Program& program, std::string_view name, bool as_second) {
  const int unit = as_second ? 7 : 6;  // after those of the cells and the surroundings
  glActiveTexture(GL_TEXTURE0 + unit);
  const auto [entry, is_new] = colour_maps_.try_emplace(name);
  glBindTexture(GL_TEXTURE_2D, entry->second);
  if (is_new) {
    std::vector<long> levels;
    for (const auto& [r, g, b] : colour_map(name))
      levels.insert(levels.end(), {std::lround(255 * r), std::lround(255 * g), std::lround(255 * b), 255});
    const std::vector<GLubyte> pixels(levels.begin(), levels.end());
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, colour_stops, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  }
  glActiveTexture(GL_TEXTURE0);
  program.set(as_second ? "neutral_stops" : "stops", unit);
}

void Renderer::use_surroundings(Program& program, const Image& image, const Overlay& overlay) {
  static const Surroundings::Samples even;
  const Surroundings::Samples& samples = overlay.surroundings != nullptr ? *overlay.surroundings : even;
  const int unit = 5;
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, surroundings_.texture);
  // An image against time reads none of them, so whatever is there can stay.
  if ((&samples != &even || surroundings_.rows == 0) &&
      std::exchange(surroundings_serial_, samples.serial) != samples.serial)
    surroundings_.upload(samples.contrast);
  program.set("surroundings", unit);
  glUniform2i(program["surroundings_size"], samples.radial, samples.rays);
  program.set("surroundings_radius", samples.rays > 1 ? samples.radius / image.radius : 1);
  program.set("undisturbed", Point{overlay.undisturbed.x / image.value_unit, overlay.undisturbed.y});
  program.set("undisturbed_ionised", overlay.undisturbed_ionised);
}

void Renderer::draw_image(const PolarImage& image, const ColourScale& colours, const Placement& placement,
                          const Overlay& overlay) {
  Program& program = polar_program_;
  program.use(placement);
  const auto& plane = image.request.plane;
  Upload& upload = uploads_[plane ? 0 : 1];
  const int radial =
      std::min(image.radial, static_cast<int>(most_floats() / static_cast<std::size_t>(image.columns)));
  const bool is_new = upload.serial != image.serial;
  const bool is_thinned = radial < image.radial;
  const PolarImage thin = is_new && is_thinned ? thinned(image, radial) : PolarImage{};
  const auto lists = lists_of(is_thinned ? thin : image);
  for (std::size_t unit = lists.size(); unit-- > 0;) {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(GL_TEXTURE_2D, upload.cells[unit].texture);
    if (is_new) upload.cells[unit].upload(*lists[unit]);
    program.set(cell_lists[unit], static_cast<int>(unit));
  }
  upload.serial = image.serial;

  const Quantity* quantity = image.request.quantity;
  program.set("value_follows_front", static_cast<int>(quantity != &lit_gas() && quantity->name != "density"));
  glUniform2i(program["size"], radial, image.columns);
  program.set("projection", !plane ? 2 : static_cast<int>(plane->meridional));
  program.set("outline_cells", static_cast<int>(overlay.outline_cells && !is_thinned));
  program.set("own_cells", static_cast<int>(!image.cell_numbers.empty()));
  program.set("circles", Point{overlay.stromgren_radius / image.radius, overlay.light_radius / image.radius});
  program.set("accent", overlay.accent);
  const double shorter = std::min(placement.bottom_right.x - placement.top_left.x,
                                  placement.bottom_right.y - placement.top_left.y);
  program.set("star_shrink", std::clamp(660 * placement.point / shorter, 1.0, 2.0));
  program.set("starlight", overlay.star_shines ? 1.0 : 0.0);
  draw_slice(program, image, colours, placement, overlay);
}

/// Sets what shaders/slice.frag.glsl reads, but for the cells, and draws.
void Renderer::draw_slice(Program& program, const Image& image, const ColourScale& colours,
                          const Placement& placement, const Overlay& overlay) {
  set_colouring(program, image, colours);
  use_surroundings(program, image, overlay);
  use_colour_map(program, neutral_colour_map, true);
  use_colour_map(program, image.request.quantity->colour_map);
  glUniform4f(program["area"], static_cast<float>(placement.top_left.x),
              static_cast<float>(placement.top_left.y), static_cast<float>(placement.bottom_right.x),
              static_cast<float>(placement.bottom_right.y));
  program.set("ring_step", overlay.ring_step / image.radius);
  glBindVertexArray(no_vertices_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

void Renderer::draw_contours(const Image& image, const Placement& placement, double opacity) {
  line_program_.use(placement);
  line_program_.set("opacity", opacity);
  glBindVertexArray(no_vertices_);
  std::vector<float> ends;
  for (const Contour& contour : image.contours) {
    if (contour.segments.empty()) continue;
    const std::size_t filled = ends.size();
    ends.resize(filled + 4 * contour.segments.size());
    static_assert(sizeof(Segment) == 4 * sizeof(float));
    std::memcpy(&ends[filled], contour.segments.data(), contour.segments.size() * sizeof(Segment));
  }
  if (ends.empty()) return;
  glBindTexture(GL_TEXTURE_2D, segments_.texture);
  segments_.upload(ends);
  GLint first = 0;
  for (const Contour& contour : image.contours) {
    const LineStyle style = contour_style(contour.level.name);
    line_program_.set("width", style.width * placement.point * (image.request.plane ? 1 : 0.75));
    line_program_.set("ink", style.ink);
    line_program_.set("dashed", static_cast<int>(style.dashed && image.request.plane));
    const auto corners = static_cast<GLsizei>(6 * contour.segments.size());
    glDrawArrays(GL_TRIANGLES, std::exchange(first, first + corners), corners);
  }
}

void Renderer::draw_surface(const Picture& picture, const Placement& placement,
                            const Orientation& orientation) {
  if (picture.square) return;
  surface_program_.use(placement);
  glBindVertexArray(surface_vertices_);
  if (surface_serial_ != picture.image().serial) {
    const Surface surface = front_surface(picture.solution);
    fill(GL_ARRAY_BUFFER, surface_points_, surface.vertices);
    fill(GL_ELEMENT_ARRAY_BUFFER, surface_triangles_, surface.triangles);
    for (const GLuint attribute : {0U, 1U}) {
      glEnableVertexAttribArray(attribute);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer
      const auto* offset = reinterpret_cast<const void*>(attribute * offsetof(Surface::Vertex, normal));
      glVertexAttribPointer(attribute, 3, GL_FLOAT, GL_FALSE, sizeof(Surface::Vertex), offset);
    }
    surface_serial_ = picture.image().serial;
    surface_corners_ = static_cast<GLsizei>(surface.triangles.size());
  }
  surface_program_.set("orientation", orientation);
  use_colour_map(surface_program_, surface_colour_map);
  glClear(GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glDrawElements(GL_TRIANGLES, surface_corners_, GL_UNSIGNED_INT, nullptr);
  glDisable(GL_DEPTH_TEST);
}

}  // namespace ionfront
