// The light and the dust that the telescope is given, against the solution that they come from.
#include "app/picture/nebula/dust.hpp"
#include "app/picture/nebula/half_float.hpp"
#include "app/picture/nebula/light_builder.hpp"
#include "support/experiments.hpp"

namespace ionfront::testing {
namespace {

Settings showpiece_on(int radial, int azimuthal, int polar) {
  Settings settings = resolve(preset("rosette-like"));
  settings.grid = {settings.grid.radius, radial, azimuthal, polar};
  return settings;
}

Glow glow_of(const Solution& solution, Palette palette) {
  LightBuilder builder(solution, palette, least_volume_side);
  while (!builder.work(500)) {
  }
  return builder.take_glow();
}

/// Of value times volume, from one shell outwards.
double volume_sum(const Volume& volume, std::size_t channel, int first_shell = 0) {
  const std::size_t cells = volume.grid.cells();
  const std::size_t channels = volume.values.size() / cells;
  double sum = 0;
  for (std::size_t cell = 0; cell < cells; ++cell) {
    const int shell = static_cast<int>(cell) % volume.grid.radial;
    if (shell >= first_shell)
      sum += from_half(volume.values[cell * channels + channel]) * volume.grid.cell_volume(shell);
  }
  return sum;
}

TEST_CASE("Half floats are IEEE's, and always finite") {
  CHECK(to_half(1) == 0x3C00);
  CHECK(to_half(-2) == 0xC000);
  CHECK(to_half(1.0F / 3) == 0x3555);
  CHECK(to_half(0x1.8p-25F) == 1);
  CHECK(to_half(1e9F) == 0x7BFF);
  CHECK(to_half(std::nanf("")) == 0x7BFF);
  int changed = 0;
  for (std::uint16_t half = 0; half <= 0x7BFF; ++half) changed += to_half(from_half(half)) == half ? 0 : 1;
  CHECK(changed == 0);
}

TEST_CASE("The glow holds all of the nebula's light, in each palette and on any grid", "[slow]") {
  // In 3D, flat, on one ray, and with more cells than a texture has room for, each way.
  const auto [radial, azimuthal, polar] = GENERATE(
      table<int, int, int>({{20, 22, 9}, {24, 20, 1}, {64, 1, 1}, {700, 1, 1}, {8, 300, 3}, {8, 4, 270}}));
  CAPTURE(radial, azimuthal, polar);
  Simulation simulation(showpiece_on(radial, azimuthal, polar));
  const Solution& solution = simulation.run_to(simulation.settings().end_time);
  const NebulaLight light = nebula_of(solution).light;
  for (const Palette palette : {Palette::eye, Palette::camera, Palette::hubble}) {
    const Glow glow = glow_of(solution, palette);
    const Grid& grid = glow.light.grid;
    CHECK(std::max({grid.radial, grid.azimuthal, grid.polar}) <= least_volume_side);
    const std::array<double, 3> expected = light.in(bands_of(palette));
    for (std::size_t band = 0; band < 3; ++band) {
      REQUIRE(expected[band] > 0);
      CHECK(glow.unit[band] * volume_sum(glow.light, band) == within(1e-3, expected[band]));
      CHECK(glow.total[band] == within(1e-5, expected[band]));
    }
  }
  const auto [red, green, blue] = light.in(bands_of(Palette::hubble));
  CHECK(red == within(1e-9, light.power_of("S II", 6716) + light.power_of("S II", 6731)));
  CHECK(green == within(1e-9, light.power_of("H I", 6563)));
  CHECK(blue == within(1e-9, light.power_of("O III", 5007)));
}

TEST_CASE("A bright core does not hide a faint halo") {
  // Ionised gas whose density falls as r^−1.5 gives the same light in each doubling of the radius.
  Settings settings;
  settings.initial_ionised_fraction = 1;
  settings.features = {PowerLaw{settings.grid.radius / 512, -1.5}};
  const Glow glow = glow_of(Simulation(settings).run_to(0), Palette::hubble);
  const double outermost = volume_sum(glow.light, 1, 128);
  CHECK(outermost == within(5e-3, volume_sum(glow.light, 1, 16) - volume_sum(glow.light, 1, 32)));
}

TEST_CASE("Dust dims as the gas's column says, and is the same dust when it is finer") {
  Settings settings = showpiece_on(24, 32, 15);
  settings.features = {Cloud{{4 * parsec, 0, 0}, 4 * parsec, 30, Edge::smooth}};
  settings.dust = 0.5;
  Simulation simulation(settings);
  const Solution& solution = simulation.run_to(0);
  Dust dust;
  while (!dust.take(solution, least_volume_side, 500)) {
  }
  const std::shared_ptr<const Volume> coarse_dust = dust.volume();
  CHECK(coarse_dust->grid == settings.grid);
  // The Milky Way's dust has 3.8e-22 cm² for each nucleus at Hα.
  const double opacity = dust.opacity(solution, Palette::hubble)[1];
  CHECK(opacity * volume_sum(*coarse_dust, 0) == within(0.02, 0.5 * 3.8e-22 * nuclei_on_grid(solution)));

  while (!dust.refine(solution.settings, 48, 500)) {
  }
  CHECK(dust.volume()->grid == Grid{settings.grid.radius, 48, 48, 30});
  CHECK(volume_sum(*dust.volume(), 0) == within(0.02, volume_sum(*coarse_dust, 0)));
}

}  // namespace
}  // namespace ionfront::testing
