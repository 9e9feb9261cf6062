#include "photograph.hpp"

#include <utility>

namespace ionfront {
namespace {

Rgb as_rgb(const Channels& channels, double factor = 1) {
  return {static_cast<float>(factor * channels[0]), static_cast<float>(factor * channels[1]),
          static_cast<float>(factor * channels[2])};
}

/// Draws the rows from `first` up to `end` of a texture that shows `box`.
void draw_strip(const Darkroom& darkroom, Program& program, const PictureTexture& target, const SkyBox& box,
                double first, double end, const std::function<void()>& set_up) {
  const Point size = target.size();
  const Point scale{size.x / box.size().x, size.y / box.size().y};
  const Placement strip{size, {0, first}, {size.x, end}, {-box.min.x * scale.x, box.max.y * scale.y}, scale};
  target.as_target([&] {
    program.use(strip);
    set_up();
    glDisable(GL_BLEND);
    glEnable(GL_SCISSOR_TEST);
    glClear(GL_COLOR_BUFFER_BIT);
    darkroom.copy.draw_quad(program, {}, size);
    glDisable(GL_SCISSOR_TEST);
  });
}

}  // namespace

Photograph::Photograph(const GasTextures& gas, TelescopeSubject subject, const Outlook& outlook,
                       double fineness)
    : subject_(std::move(subject)),
      outlook_(outlook),
      plan_(gas, outlook, fineness),
      cut_depth_((1 - outlook.cut) * (gas.glow().dust ? 1 : gas.reach())) {
  const Exposure& exposure = gas.exposure();
  for (std::size_t c = 0; c < 3 && exposure.white > 0; ++c)
    gain_[c] =
        exposure.balance[c] / exposure.white * std::pow(exposure.white / exposure.cut_white, outlook.cut);
  plate_.fill(static_cast<int>(plan_.plate_pixels.x), static_cast<int>(plan_.plate_pixels.y), nullptr,
              GL_RGBA16F);
  print_.fill(static_cast<int>(plan_.print_pixels.x), static_cast<int>(plan_.print_pixels.y), nullptr);
}

double Photograph::develop(Darkroom& darkroom, const GasTextures& gas, double allowance) {
  double spent = 0;
  const auto take_rows = [&](double& done, double rows, double row_cost) {
    // A GPU draws rows in pairs.
    const double more = std::min(2 * std::ceil((allowance - spent) / row_cost / 2), rows - done);
    spent += more * row_cost;
    return std::exchange(done, done + more);
  };
  if (plate_rows_ < plan_.plate_pixels.y) {
    const double first = take_rows(plate_rows_, plan_.plate_pixels.y, plan_.plate_row_cost);
    draw_strip(darkroom, darkroom.summing, plate_, plan_.plate, first, plate_rows_,
               [&] { set_up_summing(darkroom.summing, gas); });
  }
  if (plate_rows_ == plan_.plate_pixels.y && spent < allowance) {
    const double first = take_rows(print_rows_, plan_.print_pixels.y, plan_.print_row_cost);
    draw_strip(darkroom, darkroom.toning, print_, plan_.view, first, print_rows_,
               [&] { set_up_toning(darkroom.toning, gas); });
  }
  return spent;
}

double Photograph::progress() const {
  return (plate_rows_ * plan_.plate_row_cost + print_rows_ * plan_.print_row_cost) / plan_.cost();
}

bool Photograph::has_room() const { return plate_.can_be_target() && print_.can_be_target(); }

void Photograph::set_up_summing(Program& program, const GasTextures& gas) const {
  const Glow& glow = gas.glow();
  const Grid& grid = glow.light.grid;
  Channels gain = gas.shells().interpolation_correction();
  for (std::size_t c = 0; c < 3; ++c) gain[c] *= gain_[c];
  gas.bind();
  program.set("dust_cells", 1);
  program.set("light_rays", Point{static_cast<double>(grid.azimuthal), static_cast<double>(grid.polar)});
  program.set("dust_turn", glow.dust ? 0.5 / glow.dust->grid.azimuthal : 0);
  program.set("is_round", static_cast<int>(gas.is_round()));
  program.set("lit_radii", Point{gas.shells().hollow(), gas.reach()});
  program.set("has_dust", static_cast<int>(glow.dust != nullptr));
  program.set("sees_behind", static_cast<int>(outlook_.background_stars));
  program.set("gain", as_rgb(gain));
  program.set("opacity", as_rgb(glow.opacity, grid.radius));
  program.set("orientation", outlook_.orientation);
  program.set("cut_depth", cut_depth_);
  program.set("strides", plan_.strides);
  program.set("growths", plan_.growths);
}

void Photograph::set_up_toning(Program& program, const GasTextures& gas) const {
  const Channels starlight = starlight_towards(gas.glow(), outlook_.orientation.towards, cut_depth_);
  const SkyBox& view = plan_.view;
  glBindTexture(GL_TEXTURE_2D, plate_);
  program.set("plate_corner", plan_.plate.min);
  program.set("plate_span", plan_.plate.size());
  program.set("is_round", static_cast<int>(gas.is_round()));
  program.set("sharpening", plan_.sharpening);
  program.set("brightness", subject_.brightness);
  program.set("true_colour", static_cast<int>(gas.glow().palette == Palette::eye));
  program.set("starlight", as_rgb(starlight, subject_.star_shines ? 1 : 0));
  program.set("background_stars", static_cast<int>(outlook_.background_stars));
  program.set("view_middle", Point{(view.min.x + view.max.x) / 2, (view.min.y + view.max.y) / 2});
  program.set("view_side", std::min(view.size().x, view.size().y));
}

Channels Photograph::summed_light() const {
  const auto width = static_cast<std::size_t>(plan_.plate_pixels.x);
  const auto height = static_cast<std::size_t>(plan_.plate_pixels.y);
  std::vector<float> pixels(4 * width * height);
  plate_.as_target([&] {
    glReadPixels(0, 0, static_cast<GLsizei>(width), static_cast<GLsizei>(height), GL_RGBA, GL_FLOAT,
                 pixels.data());
  });
  const Glow& glow = *subject_.glow;
  const Point step{plan_.plate.size().x / plan_.plate_pixels.x, plan_.plate.size().y / plan_.plate_pixels.y};
  Channels sum{};
  for (std::size_t pixel = 0; pixel < width * height; ++pixel) {
    const double distance = plan_.plate.min.y + (static_cast<double>(pixel) + 0.5) * step.y;
    const double area = step.y * (glow.light.grid.rays() == 1 ? 2 * pi * distance : step.x);
    for (std::size_t c = 0; c < 3; ++c) sum[c] += area * pixels[4 * pixel + c];
  }
  for (std::size_t c = 0; c < 3; ++c)
    sum[c] *= gain_[c] > 0 ? glow.unit[c] * std::pow(glow.light.grid.radius, 3) / gain_[c] : 0;
  return sum;
}

}  // namespace ionfront
