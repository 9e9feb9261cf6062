#include "image.hpp"

#include "ticks.hpp"

namespace ionfront {

std::uint64_t next_image_serial() {
  static std::uint64_t images_made = 0;
  return ++images_made;
}

bool looks_disturbed(const Image& image, const Solution& solution, double ionised, double contrast,
                     float value) {
  constexpr double visible = 0.08;  // of a colour bar
  if (std::abs(ionised - solution.settings->initial_ionised_fraction) > visible) return true;
  const Quantity& quantity = *image.request.quantity;
  if (&quantity == &lit_gas() || quantity.name == "density") return false;

  const double untouched = quantity.undisturbed(solution, contrast);
  const Range range =
      quantity.range(*solution.settings, {std::min(image.found.min, untouched), image.found.max});
  const auto share = [&](double each) {
    return std::clamp(share_of(range, quantity.logarithmic, each), 0.0, 1.0);
  };
  return std::abs(share(value * image.value_unit) - share(untouched)) > visible;
}

}  // namespace ionfront
