// One picture of a nebula, made in strips: its light is summed on a plate of floats, which is then toned as a
// print.
#pragma once

#include "gas_textures.hpp"
#include "render/picture_copy.hpp"

namespace ionfront {

/// In the plane of the sky.
struct SkyBox {
  Point min;
  Point max;

  bool operator==(const SkyBox&) const = default;
  Point size() const { return {max.x - min.x, max.y - min.y}; }
};

/// What is looked at.
struct TelescopeSubject {
  std::shared_ptr<const Glow> glow;
  double brightness = 1;  // as lit_share() gives it
  bool star_shines = true;
  bool is_rough = false;  // a better one is being solved
  std::uint64_t scene = 0;

  bool operator==(const TelescopeSubject&) const = default;
};

/// How it is looked at.
struct Outlook {
  Orientation orientation{0, 0};
  SkyBox box;  // cm
  Point pixels;
  double point = 1;  // pixels in one
  double cut = 0;    // how much of the gas in front of the star is left out
  bool background_stars = false;

  bool operator==(const Outlook&) const = default;
};

/// How finely a photograph is made. Lengths are in the grid's radius.
struct PhotographPlan {
  /// `fineness` is 1 for the finished picture. Less than that, it is the plate's most pixels for each of the
  /// view's.
  PhotographPlan(const GasTextures& gas, const Outlook& outlook, double fineness);

  /// In fetches from textures.
  double cost() const { return plate_row_cost * plate_pixels.y + print_row_cost * print_pixels.y; }

  double fineness;
  double finished_density = 1;  // the finished plate's pixels for each of the view's
  SkyBox view;
  SkyBox plate;  // of a round nebula, only its y counts, and is the distance from the star
  Point plate_pixels;
  Point print_pixels;
  Point strides;  // as shaders/telescope_sum.frag.glsl has these two
  Point growths;
  double sharpening = 0;
  double plate_row_cost = 0;
  double print_row_cost = 0;
};

struct Darkroom {
  Program summing{"telescope_sum", "quad"};
  Program toning{"telescope_tone", "quad"};
  PictureCopy copy;
};

class Photograph {
 public:
  /// `gas` must hold the subject's glow until this is finished.
  Photograph(const GasTextures& gas, TelescopeSubject subject, const Outlook& outlook, double fineness);

  /// Does about `allowance` more of its cost, and returns how much.
  double develop(Darkroom& darkroom, const GasTextures& gas, double allowance);
  bool is_finished() const { return print_rows_ == plan_.print_pixels.y; }
  double progress() const;

  /// Whether the GPU could make its textures. Asking is slow.
  bool has_room() const;

  const TelescopeSubject& subject() const { return subject_; }
  const Outlook& outlook() const { return outlook_; }
  const PhotographPlan& plan() const { return plan_; }
  const PictureTexture& print() const { return print_; }

  /// The erg/s in each channel of the plate, as if the nebula sent the same in every direction.
  Channels summed_light() const;

 private:
  void set_up_summing(Program& program, const GasTextures& gas) const;
  void set_up_toning(Program& program, const GasTextures& gas) const;

  TelescopeSubject subject_;
  Outlook outlook_;
  PhotographPlan plan_;
  Channels gain_{};       // the plate's value for a value of 1 along the grid's radius
  double cut_depth_ = 1;  // towards the viewer
  PictureTexture plate_;
  PictureTexture print_;
  double plate_rows_ = 0;  // that are done
  double print_rows_ = 0;
};

}  // namespace ionfront
