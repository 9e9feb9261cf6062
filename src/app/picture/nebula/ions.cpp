// Each ion of the metals as a quantity to show.
#include "app/picture/image/quantities.hpp"
#include "engine/nebula.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

std::size_t metal_number(std::size_t ion) {
  return static_cast<std::size_t>(std::upper_bound(first_ion.begin(), first_ion.end(), ion) -
                                  first_ion.begin()) -
         1;
}

double all_of_metal(const Solution& /*solution*/, double /*contrast*/) { return 1; }

std::span<const Quantity> ion_quantities() {
  static const std::vector<Quantity> ions = [] {
    std::vector<Quantity> each(metal_ions.size(), quantity("ion"));
    for (std::size_t ion = 0; ion < each.size(); ++ion) each[ion].ion = ion;
    for (std::size_t metal = 0; metal < metal_count; ++metal) each[first_ion[metal]].undisturbed = all_of_metal;
    return each;
  }();
  return ions;
}

}  // namespace

const Quantity& ion_quantity(std::size_t ion) { return ion_quantities()[ion]; }

std::span<const Quantity> stages_of_metal(std::size_t ion) {
  const std::size_t metal = metal_number(ion);
  return ion_quantities().subspan(first_ion[metal], first_ion[metal + 1] - first_ion[metal]);
}

bool has_ion(const Settings& settings, std::size_t ion) {
  return settings.abundances.of(static_cast<Metal>(metal_number(ion))) > 0;
}

std::size_t shown_ion(const Settings& settings, const Record& view) {
  const auto chosen = view.choice<std::size_t>("view.ion");
  if (has_ion(settings, chosen)) return chosen;
  const auto first = std::find_if(first_ion.begin(), first_ion.end() - 1,
                                  [&](std::size_t ion) { return has_ion(settings, ion); });
  return first != first_ion.end() - 1 ? *first + 1 : chosen;
}

std::string ion_in_words(std::size_t ion) {
  constexpr std::array<std::string_view, 6> numerals{"I", "II", "III", "IV", "V", "VI"};
  const std::string_view name = metal_ions[ion];
  const std::size_t space = name.find(' ');
  const std::string lost =
      std::to_string(std::find(numerals.begin(), numerals.end(), name.substr(space + 1)) - numerals.begin());
  const bool is_top = stages_of_metal(ion).back().ion == ion;
  return text(is_top ? "ion.lost_at_least" : "ion.lost." + lost,
              {{"element", text("element." + std::string(name.substr(0, space)))}, {"count", lost}});
}

std::vector<Point> ion_along(const Solution& solution, int ray, std::size_t ion) {
  std::vector<double> fractions;
  ray_ion_fractions(solution, ray, ion, fractions);
  std::vector<Point> points;
  for (const double fraction : fractions) {
    // The solver keeps a trace of gas in an empty cavity, whose high stages would mislead.
    const auto shell = static_cast<int>(points.size());
    const bool is_empty = solution.contrast->at(shell, ray) < 1.01 * least_contrast;
    points.push_back({solution.grid().centre(shell), is_empty ? 0 : fraction});
  }
  return points;
}

void fill_with_ion(const Solution& solution, int ray, std::size_t ion, std::span<float> samples) {
  const std::vector<Point> cells = ion_along(solution, ray, ion);
  for (std::size_t i = 0; i < samples.size(); ++i)
    samples[i] = static_cast<float>(cells[i / (samples.size() / cells.size())].y);
}

}  // namespace ionfront
