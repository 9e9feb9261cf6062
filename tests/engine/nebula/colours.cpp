// A nebula's true colour.
#include "support/nebula_light.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

/// sRGB bytes, with the brightest at 255.
void check_screen_colour(const NebulaLight& light, bool has_continuum, std::array<int, 3> expected,
                         double margin) {
  Bands bands = cie_bands();
  bands.has_continuum = has_continuum;
  const std::array<double, 3> linear = linear_srgb(light.in(bands));
  for (std::size_t i = 0; i < linear.size(); ++i) {
    const double share = linear[i] / std::max({linear[0], linear[1], linear[2]});
    const double encoded = share < 0.0031308 ? 12.92 * share : 1.055 * std::pow(share, 1 / 2.4) - 0.055;
    CHECK(255 * encoded == Approx(expected[i]).margin(margin));
  }
}

double continuum_luminance(const NebulaLight& light) {
  return NebulaLight{{}, light.continuum}.in(cie_bands())[1] / light.in(cie_bands())[1];
}

}  // namespace

TEST_CASE("the eye's functions follow the fit of Wyman, Sloan and Shirley 2013") {
  const Bands eye = cie_bands();
  for (int nm = 360; nm <= 800; ++nm) {
    const auto lobe = [&](double height, double middle, double below, double above) {
      return height * std::exp(-0.5 * std::pow((nm - middle) * (nm < middle ? below : above), 2));
    };
    const std::array fit{lobe(1.056, 599.8, 0.0264, 0.0323) + lobe(0.362, 442.0, 0.0624, 0.0374) +
                             lobe(-0.065, 501.1, 0.0490, 0.0382),
                         lobe(0.821, 568.8, 0.0213, 0.0247) + lobe(0.286, 530.9, 0.0613, 0.0322),
                         lobe(1.217, 437.0, 0.0845, 0.0278) + lobe(0.681, 459.0, 0.0385, 0.0725)};
    // The bound is the fit's at the table's rows.
    for (std::size_t i = 0; nm % 5 == 0 && i < fit.size(); ++i)
      REQUIRE(eye.responses[i](10.0 * nm) == Approx(fit[i]).margin(0.0235));
  }
  CHECK(eye.responses[1](5006.8) == Approx(0.33).margin(0.005));
  CHECK(eye.responses[1](6562.8) == Approx(0.076).margin(0.001));
}

TEST_CASE("an even spectrum is the CIE's white, and darkness has no colour") {
  NebulaLight light{std::vector<double>(spectral_lines().size()),
                    std::vector<double>(continuum_wavelengths().size())};
  CHECK(light.chromaticity() == std::array{0.0, 0.0});
  std::fill(light.continuum.begin(), light.continuum.end(), 1);
  CHECK(light.chromaticity()[0] == Approx(1.0 / 3).margin(3e-4));
  CHECK(light.chromaticity()[1] == Approx(1.0 / 3).margin(3e-4));
}

TEST_CASE("pure hydrogen is lilac") {
  const NebulaLight light = nebula_of(solve(glowing_ball(1e4, 100))).light;
  CHECK(light.chromaticity()[0] == Approx(0.309).margin(0.001));
  CHECK(light.chromaticity()[1] == Approx(0.225).margin(0.001));
  check_screen_colour(light, true, {0xf5, 0x97, 0xff}, 1.5);
  check_screen_colour(light, false, {0xf4, 0x2e, 0xff}, 1.5);
  CHECK(continuum_luminance(light) == Approx(0.62).margin(0.01));
}

TEST_CASE("the whole of HII40 is pale blue-green") {
  const NebulaLight light = nebula_of(solve(hii40_with_metals())).light;
  CHECK(light.chromaticity()[0] == Approx(0.259).margin(0.003));
  CHECK(light.chromaticity()[1] == Approx(0.300).margin(0.003));
  check_screen_colour(light, true, {0xa5, 0xe5, 0xff}, 3);
  check_screen_colour(light, false, {0x76, 0xe4, 0xff}, 3);
  CHECK(continuum_luminance(light) == Approx(0.29).margin(0.01));
}
