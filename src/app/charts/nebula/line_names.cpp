#include "line_names.hpp"

#include "app/picture/image/quantities.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

constexpr double violet_end = 3800;  // Å

/// Hydrogen's lines have names of their own.
std::string own_name_key(const SpectralLine& line) {
  const std::string key = "line.name." + whole_wavelength(line);
  return line.ion == "H I" && has_text(key) ? key : "";
}

}  // namespace

std::string line_name(const SpectralLine& line) {
  if (const std::string key = own_name_key(line); !key.empty()) return text(key);
  return line.forbidden ? "[" + std::string(line.ion) + "]" : std::string(line.ion);
}

std::string line_title(const SpectralLine& line) {
  return line_name(line) + (own_name_key(line).empty() ? " " + whole_wavelength(line) : "");
}

std::string line_origin(const SpectralLine& line) {
  const auto metal = std::find(metal_ions.begin(), metal_ions.end(), line.ion);
  std::string words = metal != metal_ions.end()
                          ? text("line.from_metal",
                                 {{"ion", ion_in_words(static_cast<std::size_t>(metal - metal_ions.begin()))}})
                          : text(line.ion == "H I"    ? "line.from_h_i"
                                 : line.ion == "He I" ? "line.from_he_i"
                                                      : "line.from_he_ii");
  if (is_thermometer_line(line)) words += " " + text("line.thermometer");
  if (line.wavelength < violet_end) words += " " + text("line.ultraviolet");
  return words;
}

bool is_thermometer_line(const SpectralLine& line) {
  return line.ion == "O III" && std::lround(line.wavelength) == 4363;
}

std::array<float, 3> wavelength_colour(double wavelength) {
  static const Bands eye = cie_bands();
  const std::array<double, 3> linear =
      linear_srgb({eye.responses[0](wavelength), eye.responses[1](wavelength), eye.responses[2](wavelength)});
  const double brightest = *std::max_element(linear.begin(), linear.end());
  if (wavelength < violet_end || brightest <= 0) return {0.7F, 0.7F, 0.7F};
  // No screen can show a pure colour. Dropping its negative part keeps it as vivid as can be.
  const auto encoded = [&](double part) {
    return static_cast<float>(
        std::max(1.055 * std::pow(std::max(part / brightest, 0.0), 1 / 2.4) - 0.055, 0.0));
  };
  return {encoded(linear[0]), encoded(linear[1]), encoded(linear[2])};
}

}  // namespace ionfront
