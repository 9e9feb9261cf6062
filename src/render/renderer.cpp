#include "renderer.hpp"

#include <cstring>
#include <utility>

namespace ionfront {
namespace {

constexpr GLsizei row_length = 2048;  // as in shaders/common.glsl

template <typename Item>
void fill(GLenum target, GLuint buffer, const std::vector<Item>& items) {
  glBindBuffer(target, buffer);
  glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STREAM_DRAW);
}

void set_colouring(Program& program, const Sheet& sheet) {
  const Quantity& quantity = *sheet.request.quantity;
  const Point range{sheet.range.min / sheet.value_unit, sheet.range.max / sheet.value_unit};
  const bool gas = quantity.name == "ionised";
  program.set("colouring", gas ? 0 : quantity.logarithmic ? 2 : 1);
  program.set("range", gas                    ? Point{-30, 30}
                       : quantity.logarithmic ? Point{std::log2(range.x), std::log2(range.y)}
                                              : range);
  program.set("value_follows_front", static_cast<int>(!gas && quantity.name != "density"));

  program.set("glow_gain", sheet.glow_gain);
  program.set("neutral_stops", neutral_gas);
}

}  // namespace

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

void Renderer::use_colour_map(Program& program, std::string_view name) {
  const int unit = 4;  // after those of the cells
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
  program.set("stops", unit);
}

void Renderer::draw_sheet(const Sheet& sheet, const Placement& placement, const Overlay& overlay) {
  Program& program = sheet_program_;
  program.use(placement);
  const auto& cut = sheet.request.cut;
  Upload& upload = uploads_[cut ? 0 : 1];
  const std::array lists{
      std::pair("ionised_cells", &sheet.ionised), std::pair("value_cells", &sheet.values),
      std::pair("fronts", &sheet.fronts),
      std::pair("cell_numbers", sheet.cell_numbers.empty() ? &sheet.fronts : &sheet.cell_numbers)};
  for (std::size_t unit = lists.size(); unit-- > 0;) {
    glActiveTexture(GL_TEXTURE0 + static_cast<GLenum>(unit));
    glBindTexture(GL_TEXTURE_2D, upload.cells[unit].texture);
    if (upload.serial != sheet.serial) upload.cells[unit].upload(*lists[unit].second);
    program.set(lists[unit].first, static_cast<int>(unit));
  }
  upload.serial = sheet.serial;

  set_colouring(program, sheet);
  use_colour_map(program, sheet.request.quantity->colour_map);
  glUniform2i(program["size"], sheet.radial, sheet.columns);
  const double reach =
      std::max(1.0, overlay.stromgren_radius / sheet.radius) * placement.scale.x + 4 * placement.point;
  const auto within = [&](double edge, double centre) {
    return static_cast<float>(cut ? std::clamp(edge, centre - reach, centre + reach) : edge);
  };
  glUniform4f(program["area"], within(placement.top_left.x, placement.origin.x),
              within(placement.top_left.y, placement.origin.y),
              within(placement.bottom_right.x, placement.origin.x),
              within(placement.bottom_right.y, placement.origin.y));
  program.set("projection", !cut ? 2 : static_cast<int>(cut->meridional));
  program.set("outline_cells", static_cast<int>(overlay.outline_cells));
  program.set("own_cells", static_cast<int>(!sheet.cell_numbers.empty()));
  program.set("ring_step", overlay.ring_step / sheet.radius);
  program.set("circles", Point{overlay.stromgren_radius / sheet.radius, overlay.light_radius / sheet.radius});
  program.set("accent", overlay.accent);
  program.set("starlight", overlay.star_shines ? 1.0 : 0.0);
  glBindVertexArray(no_vertices_);
  glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
}

void Renderer::draw_contours(const Sheet& sheet, const Placement& placement) {
  line_program_.use(placement);
  glBindVertexArray(no_vertices_);
  std::vector<float> ends;
  for (const Contour& contour : sheet.contours) {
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
  for (const Contour& contour : sheet.contours) {
    const LineStyle style = contour_style(contour.level.name);
    line_program_.set("width", style.width * placement.point * (sheet.request.cut ? 1 : 0.75));
    line_program_.set("ink", style.ink);
    line_program_.set("dashed", static_cast<int>(style.dashed));
    const auto corners = static_cast<GLsizei>(6 * contour.segments.size());
    glDrawArrays(GL_TRIANGLES, std::exchange(first, first + corners), corners);
  }
}

void Renderer::draw_surface(const Picture& picture, const Placement& placement, const Orientation& orientation,
                            Range radii) {
  surface_program_.use(placement);
  glBindVertexArray(surface_vertices_);
  if (surface_serial_ != picture.sheet.serial) {
    const Surface surface = front_surface(picture.solution);
    fill(GL_ARRAY_BUFFER, surface_points_, surface.vertices);
    fill(GL_ELEMENT_ARRAY_BUFFER, surface_triangles_, surface.triangles);
    for (const GLuint attribute : {0U, 1U}) {
      glEnableVertexAttribArray(attribute);
      // NOLINTNEXTLINE(performance-no-int-to-ptr): GL takes an offset as a pointer
      const auto* offset = reinterpret_cast<const void*>(attribute * offsetof(Surface::Vertex, normal));
      glVertexAttribPointer(attribute, 3, GL_FLOAT, GL_FALSE, sizeof(Surface::Vertex), offset);
    }
    surface_serial_ = picture.sheet.serial;
    surface_corners_ = static_cast<GLsizei>(surface.triangles.size());
  }
  std::vector<float> axes;
  for (const Vector3& axis : {orientation.right, orientation.up, orientation.towards}) {
    axes.insert(axes.end(),
                {static_cast<float>(axis.x), static_cast<float>(axis.y), static_cast<float>(axis.z)});
  }
  glUniformMatrix3fv(surface_program_["orientation"], 1, GL_FALSE, axes.data());
  surface_program_.set("range", Point{radii.min / picture.sheet.radius, radii.max / picture.sheet.radius});
  use_colour_map(surface_program_, surface_colour_map);
  glClear(GL_DEPTH_BUFFER_BIT);
  glEnable(GL_DEPTH_TEST);
  glDrawElements(GL_TRIANGLES, surface_corners_, GL_UNSIGNED_INT, nullptr);
  glDisable(GL_DEPTH_TEST);
}

}  // namespace ionfront
