#include "ticks.hpp"

#include <algorithm>

namespace ionfront {

double round_step(double least) {
  const double decade = std::pow(10.0, std::floor(std::log10(least)));
  for (const double factor : {1, 2, 5}) {
    if (factor * decade >= least * (1 - 1e-9)) return factor * decade;
  }
  return 10 * decade;
}

std::vector<double> ticks(Range range, bool logarithmic, int most) {
  if (logarithmic) range = {std::log10(range.min), std::log10(range.max)};
  const double span = range.max - range.min;
  if (!std::isfinite(span) || span <= 0) return {};
  const double least = span / std::max(most - 1, 1);
  const double step = logarithmic ? std::ceil(least - 1e-9) : round_step(least);
  const double first = std::ceil(range.min / step - 1e-6);
  std::vector<double> values;
  for (int i = 0; i <= most && (first + i) * step <= range.max + 1e-6 * step; ++i) {
    values.push_back(logarithmic ? std::pow(10.0, (first + i) * step) : (first + i) * step + 0.0);
  }
  // One tick alone gives no scale.
  return values.size() < 2 && !logarithmic && most < 6 ? ticks(range, false, most + 1) : values;
}

std::vector<double> bar_ticks(Range range, bool logarithmic, int most) {
  std::vector<double> values{range.min, range.max};
  if (range.min < 0) values.push_back(0);
  const bool has_decades = logarithmic && range.max > 20 * range.min;
  for (const double tick : ticks(range, has_decades, most)) values.push_back(tick);
  return values;
}

double share_of(Range range, bool logarithmic, double value) {
  if (!logarithmic) return (value - range.min) / (range.max - range.min);
  return std::log(std::max(value, 1e-300) / range.min) / std::log(range.max / range.min);
}

}  // namespace ionfront
