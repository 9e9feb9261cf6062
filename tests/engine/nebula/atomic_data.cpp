// The atomic data, against values worked out from the same tables by another program, and against theory.
#include "engine/internal/physics/nebula/atomic_table.hpp"
#include "engine/internal/physics/nebula/metal_rates.hpp"
#include "support/nebula_light.hpp"

using namespace ionfront;
using namespace ionfront::testing;

namespace {

std::size_t ion_called(std::string_view name) {
  return static_cast<std::size_t>(std::find(metal_ions.begin(), metal_ions.end(), name) - metal_ions.begin());
}

}  // namespace

TEST_CASE("metals recombine and absorb at the tabulated rates") {
  CHECK(metal_step_rates(ion_called("O II"), 1e4).recombination == within(0.002, 3.07e-12));
  CHECK(metal_step_rates(ion_called("N II"), 1e4).recombination == within(0.002, 3.05e-12));
  CHECK(metal_step_rates(ion_called("S II"), 1e4).recombination == within(0.002, 5.23e-12));
  for (const auto& [name, expected] : {std::pair("O II", 8.56e-18), {"N II", 7.87e-18}, {"S II", 8.05e-18}}) {
    const std::size_t ion = ion_called(name);
    CHECK(metal_cross_section(ion, metal_threshold(ion)) == within(0.002, expected));
    CHECK(metal_cross_section(ion, 0.999 * metal_threshold(ion)) == 0);
  }
  for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
    INFO(metal_ions[ion]);
    CHECK((metal_step_rates(ion, 1e4).recombination > 0) == !is_top_stage(ion));
    CHECK((metal_cross_section(ion, 200 * electron_volt) > 0) == !is_top_stage(ion));
  }
}

TEST_CASE("charge exchange ties oxygen to hydrogen by their statistical weights") {
  const MetalStepRates rates = metal_step_rates(ion_called("O I"), 1e4);
  CHECK(rates.ionising_by_h_ii / rates.capture_from_h_i == within(0.03, 8.0 / 9));
}

TEST_CASE("the strong forbidden lines have their tabulated powers") {
  const auto [ion, wavelength, thin, dense] =
      GENERATE(table<std::string, double, double, double>({{"O III", 5006.8, 3.495e-21, 3.548e-21},
                                                           {"O II", 3728.8, 1.959e-21, 4.242e-22},
                                                           {"N II", 6583, 5.949e-21, 5.469e-21},
                                                           {"S II", 6716.4, 2.837e-20, 6.818e-21}}));
  CHECK(coefficient_of(ion, wavelength, 1e4, 100) == within(0.001, thin));
  CHECK(coefficient_of(ion, wavelength, 1e4, 1e4) == within(0.001, dense));
}

TEST_CASE("ratios of lines tell the temperature and the density") {
  CHECK(line_over_line("O III", 5007, 4959, 1e4, 100) == within(0.002, 2.98));
  CHECK(line_over_line("O III", 5007, 4363, 1e4, 100) == within(0.004, 153));
  for (const auto& [electrons, sulphur, oxygen] :
       {std::array{1.0, 1.454, 1.499}, {1e3, 0.914, 0.846}, {1e6, 0.443, 0.378}}) {
    CHECK(line_over_line("S II", 6716, 6731, 1e4, electrons) == within(0.002, sulphur));
    CHECK(line_over_line("O II", 3729, 3726, 1e4, electrons) == within(0.002, oxygen));
  }
}

TEST_CASE("Orion's observed lines give its temperature and density") {
  CHECK(line_over_line("O III", 5007, 4363, 8260, 8900) == within(0.005, 383.8 / 1.30));
  CHECK(line_over_line("S II", 6716, 6731, 1e4, 7000) == within(0.003, 1.94 / 3.52));
  CHECK(line_over_line("O II", 3729, 3726, 1e4, 6900) == within(0.003, 26.9 / 55.8));
}

TEST_CASE("in very dense gas an ion's levels follow Boltzmann's law") {
  const ExcitedIon::Populations shares = ExcitedIon(ion_called("O III"), 1e4).populations(1e16);
  CHECK(shares[3] / shares[0] == within(1e-4, 5 * std::exp(-1.438777 * 20273.27 / 1e4)));
  CHECK(shares[4] / shares[0] == within(1e-4, std::exp(-1.438777 * 43185.74 / 1e4)));
}

TEST_CASE("the listed lines carry an ion's cooling") {
  for (const double temperature : {300.0, 8000.0, 30000.0}) {
    const std::vector<double> coefficients = GlowingGas(temperature).coefficients(1e3);
    std::array<double, emitter_count> sums{};
    for (std::size_t i = 0; i < coefficients.size(); ++i) sums[light_terms()[i].emitter] += coefficients[i];
    for (std::size_t ion = 0; ion < metal_ions.size(); ++ion) {
      INFO(metal_ions[ion] << " at " << temperature);
      CHECK(sums[first_metal + ion] == within(0.002, ExcitedIon(ion, temperature).cooling(1e3)));
    }
  }
}

TEST_CASE("hydrogen's lines are those of case B") {
  // Osterbrock and Ferland 2006, table 4.2 and 4.4.
  CHECK(coefficient_of("H I", 4861, 1e4, 100) == within(0.01, 1.24e-25));
  CHECK(line_over_line("H I", 6563, 4861, 5e3, 100) == within(0.01, 3.04));
  CHECK(line_over_line("H I", 6563, 4861, 1e4, 100) == within(0.01, 2.86));
  CHECK(line_over_line("H I", 6563, 4861, 2e4, 100) == within(0.01, 2.75));
  CHECK(lyman_alpha_coefficient(1e4) / 1.634e-11 / case_b_recombination(1e4) == within(0.01, 0.68));
}

TEST_CASE("dust has the Milky Way's extinction") {
  const double visual = dust_extinction(visual_wavelength);
  CHECK(1.0857 * visual == within(0.01, 5.3e-22));
  for (const auto& [wavelength, expected] :
       {std::array{3727.0, 1.58}, {4861, 1.17}, {5007, 1.13}, {6563, 0.78}})
    CHECK(dust_extinction(wavelength) / visual == Approx(expected).margin(0.005));
  CHECK(dust_absorption(13.6 * electron_volt) == within(0.005, 1.75e-21));
  CHECK(dust_absorption(17 * electron_volt) == within(0.015, 2.9e-21));
  CHECK(dust_absorption(54.4 * electron_volt) == within(0.01, 6.4e-22));
}

TEST_CASE("lines are listed in order, and are found by name") {
  const std::span<const SpectralLine> lines = spectral_lines();
  for (std::size_t i = 0; i < lines.size(); ++i) {
    CHECK(line_index(lines[i].ion, lines[i].wavelength) == i);
    CHECK(lines[i].wavelength >= lines[i > 0 ? i - 1 : 0].wavelength);
  }
  CHECK(lines[line_index("O III", 4363)].forbidden);
  CHECK(lines[line_index("C III", 1906.7)].forbidden);
  CHECK_FALSE(lines[line_index("C III", 1908.7)].forbidden);
  CHECK_FALSE(lines[line_index("He II", 4686)].forbidden);
  CHECK_THROWS_WITH(line_index("O III", 5100), "The model has no line of O III at 5100 Å.");
  CHECK_THROWS_AS(line_index("Fe II", 5007), std::invalid_argument);
}

TEST_CASE("a damaged table of atomic data is refused by file and line") {
  const auto table_of = [](std::string_view text) { return AtomicTable("rates", 2, text); };
  CHECK(table_of("ion,a\r\nO II,-1.5e+03\r\nS II,2e-2").column(1) == std::vector{-1500.0, 0.02});
  CHECK_THROWS_WITH(table_of("ion,a\nO II,1\nO III\n"), "In rates.csv, line 3: there should be 2 columns.");
  CHECK_THROWS_WITH(table_of("ion,a\nO IX,1\n").ion(0, 0),
                    "In rates.csv, line 2: \"O IX\" is not a known ion.");
  CHECK_THROWS_WITH(table_of("a,b\n1,2\n1,3\n").rising_column(0),
                    Catch::Contains("line 3: the rows are out of order"));
  for (const std::string word : {"", "1.2.3", "1e", "e5", "nan", "1e999", "2 "})
    CHECK_THROWS_WITH(table_of("a,b\n1," + word + "\n").number(0, 1), Catch::Contains("is not a number"));
  CHECK_THROWS_WITH(AtomicTable("absent", 2), "The atomic data in absent.csv are missing.");
}
