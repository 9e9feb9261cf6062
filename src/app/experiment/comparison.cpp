#include "comparison.hpp"

namespace ionfront {
namespace {

// In seconds.
constexpr double ghost_stays = 6;
constexpr double ghost_fades = 3;
constexpr double same_change = 1;  // as when an arrow key is held down

}  // namespace

double Ghost::opacity() const { return std::clamp(1 - (age - ghost_stays) / ghost_fades, 0.0, 1.0); }

void Comparison::note(const Run& run, double time, bool continues) {
  if (continues) return;
  plot_radius_ = plot_radius(run);
  const Picture* picture = run.picture();
  if (picture != nullptr) colours_ = colours(picture->image());
  if (ghost_ && ghost_->age < same_change && ghost_->time == time) {
    ghost_->age = 0;
  } else if (picture != nullptr && picture->extent > 0 && picture->goal.settings == run.setup.settings) {
    ghost_ = {run.setup, front_outline(*picture, "ghost"), time};
  } else {
    ghost_.reset();
  }
}

void Comparison::age(double seconds, double time) {
  if (!ghost_) return;
  ghost_->age = std::max(ghost_->age + seconds, time == ghost_->time ? 0 : ghost_stays);
  if (ghost_->opacity() == 0) ghost_.reset();
}

ColourScale Comparison::colours(const Image& image) const {
  const Quantity* quantity = image.request.quantity;
  // The colours of the 21-cm signal are tied to its zero, and so cannot be stretched.
  if (quantity != colours_.quantity || quantity->name == "21cm") return {quantity, image.range};
  return {quantity,
          {std::min(colours_.range.min, image.range.min), std::max(colours_.range.max, image.range.max)}};
}

void Comparison::release_scales() {
  plot_radius_ = 0;
  colours_ = {};
}

}  // namespace ionfront
