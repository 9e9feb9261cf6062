// The light along lines of sight, and through dust.
#include "support/nebula_light.hpp"

using namespace ionfront;
using namespace ionfront::testing;

TEST_CASE("an even ball is as bright as its chord is long, and is reddened as a mixed slab") {
  Settings settings = glowing_ball(1e4, 500);
  settings.dust = GENERATE(0.0, 0.5, 20.0);
  settings.grid = GENERATE(Grid{parsec, 16}, Grid{parsec, 8, 12, 6});
  const Solution solution = solve(settings);
  const SeenLight light = light_along(solution, {{0.6 * parsec, 3 * parsec, 4 * parsec}, {0, 0.6, 0.8}});
  const double chord = 1.6 * parsec;
  CHECK(light.emitted.h_beta() == within(0.001, 1.235e-25 * 500 * 500 * chord));
  CHECK(light.mean_temperature == within(1e-6, 1e4));
  const double column = settings.dust * 500 * chord;
  CHECK(light.visual_extinction == within(0.01, 5.3e-22 * column));
  for (const auto& [wavelength, extinction] : {std::pair(4861.0, 5.704e-22), {6563, 3.8e-22}}) {
    const double depth = std::max(extinction * column, 1e-12);
    CHECK(light.seen.power_of("H I", wavelength) ==
          within(0.001, light.emitted.power_of("H I", wavelength) * -std::expm1(-depth) / depth));
  }
}

TEST_CASE("a cloud reddens the nebula behind it by the law of Cardelli, Clayton and Mathis") {
  Settings settings = held_at(1e4, hii40_with_metals());
  settings.dust = 1;
  settings.grid = {4e19, 64, 16};
  const Solution clear = solve(settings);
  settings.features.emplace_back(Sector{.inner = 2e19, .width = 1, .contrast = 2});
  const Solution screened = solve(settings);

  const SightLine through_cloud{{0, 0, 0}, {1, 0, 0}};
  const SeenLight before = light_along(clear, through_cloud);
  const SeenLight after = light_along(screened, through_cloud);
  const double visual = after.visual_extinction - before.visual_extinction;
  CHECK(visual == within(0.01, 5.3e-22 * 100 * 2e19));
  const auto magnitudes = [&](std::string_view ion, double wavelength) {
    return 2.5 * std::log10(before.seen.power_of(ion, wavelength) / after.seen.power_of(ion, wavelength));
  };
  CHECK(magnitudes("O II", 3726) == within(0.05, 1.54 * visual));
  CHECK(magnitudes("H I", 4861) == within(0.05, 1.16 * visual));
  CHECK(magnitudes("O III", 5007) == within(0.05, 1.12 * visual));
  CHECK(magnitudes("H I", 6563) == within(0.05, 0.82 * visual));

  const SightLine from_behind{{0, 0, 0}, {-1, 0, 0}};
  CHECK(light_along(screened, from_behind).seen.h_beta() ==
        within(1e-3, light_along(clear, from_behind).seen.h_beta()));
}

TEST_CASE("lines of sight add up to the whole nebula") {
  Settings settings = with(hii40_with_metals(), Turbulence{.strength = 0.5, .scale = 2e19});
  settings.grid = {2e19, 12, 8, 4};
  const Solution solution = solve(settings);
  const Vector3 towards = direction_of(0.4, 0.3);
  const Vector3 right = direction_of(0.4 + pi / 2, 0);
  const Vector3 up = cross(towards, right);

  // Points of a sunflower's spiral stand for equal areas.
  constexpr int points = 600;
  NebulaLight sum{std::vector<double>(spectral_lines().size()), {}};
  for (int point = 0; point < points; ++point) {
    const double radius = settings.grid.radius * std::sqrt((point + 0.5) / points);
    const double angle = 2.399963 * point;
    const SeenLight light =
        light_along(solution, {radius * (std::cos(angle) * right + std::sin(angle) * up), towards});
    for (std::size_t i = 0; i < sum.lines.size(); ++i) sum.lines[i] += light.seen.lines[i] * pi * 4e38 / points;
  }
  const NebulaLight whole = nebula_of(solution).light;
  CHECK(sum.h_beta() == within(0.01, whole.h_beta()));
  CHECK(sum.power_of("O III", 5007) == within(0.01, whole.power_of("O III", 5007)));
  CHECK(sum.power_of("S II", 6716) == within(0.02, whole.power_of("S II", 6716)));
}

TEST_CASE("a line of sight that misses is dark, and one with no direction is refused") {
  const Solution solution = solve(glowing_ball(1e4, 100));
  const SeenLight light = light_along(solution, {{0, 2 * parsec, 0}, {1, 0, 0}});
  CHECK(light.seen.h_beta() == 0);
  CHECK(light.seen.chromaticity() == std::array{0.0, 0.0});
  CHECK_THROWS_WITH(light_along(solution, {}), Catch::Contains("unit vector"));
}
