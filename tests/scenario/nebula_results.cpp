// A nebula's light in results, CSV and images, and the warnings that go with it.
#include <nlohmann/json.hpp>
#include <numeric>

#include "io/nebula/nebula_csv.hpp"
#include "scenario/nebula/line_power.hpp"
#include "scenario/presets.hpp"
#include "scenario/result.hpp"
#include "scenario/warnings.hpp"
#include "support/scenarios.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {
namespace {

Settings small_nebula(const std::string& changes = "medium.dust=0") {
  return resolve(
      after_setting("medium.metals=0.7;physics.temperature=evolving;grid.radial=32;time.step=20 kyr;" + changes,
                    preset("lexington-hii40")));
}

double ratio_in(const Json& nebula, const char* ion, double wavelength) {
  for (const Json& line : nebula.at("lines")) {
    if (line.at("ion") == ion && std::abs(line.at("wavelength_angstrom").get<double>() - wavelength) < 1)
      return line.at("ratio");
  }
  return NAN;
}

SkyImage image_of(const Solution& solution, const char* name, double azimuth = 0) {
  SkyImage image;
  for_each_line_power(solution, parse_lines(name, ""), [&](const NamedLine& line, const LinePower& power) {
    image = sky_image(solution, line, power, azimuth);
  });
  return image;
}

double summed(const SkyImage& image) { return std::accumulate(image.power.begin(), image.power.end(), 0.0); }

TEST_CASE("A snapshot has the gas's light only with metals") {
  CHECK_FALSE(snapshot_json(solve(small_nebula("medium.metals=0;medium.dust=1")), 0).contains("nebula"));
  const Json snapshot = snapshot_json(solve(small_nebula()), 0);
  const Json& nebula = snapshot.at("nebula");
  CHECK(snapshot.at("warnings").empty());
  CHECK(nebula.at("h_beta_erg_s").get<double>() == within(0.05, 2.05e37));  // HII40's median
  CHECK(ratio_in(nebula, "H I", 4861) == 1);
  CHECK(ratio_in(nebula, "O III", 5007) / ratio_in(nebula, "O III", 4959) == within(0.01, 2.98));
  CHECK(nebula.at("chromaticity").size() == 2);
}

TEST_CASE("A nebula that is not yet lit has zeros for its light") {
  const Json nebula = snapshot_json(Simulation(small_nebula()).run_to(0), 0).at("nebula");
  CHECK(nebula.at("h_beta_erg_s") == 0);
  CHECK(ratio_in(nebula, "O III", 5007) == 0);
  CHECK_THAT(nebula.dump(), !Catch::Contains("null"));
}

TEST_CASE("The ledger in a result closes with dust's entry") {
  const Json ledger = snapshot_json(solve(small_nebula("medium.metals=0;medium.dust=1")), 0).at("ledger");
  const auto sum = [&](std::initializer_list<const char*> keys) {
    return std::accumulate(keys.begin(), keys.end(), 0.0, [&](double so_far, const char* key) {
      return so_far + ledger.at(key).get<double>();
    });
  };
  CHECK(sum({"dust"}) > 0.3 * sum({"emitted"}));
  CHECK(sum({"ionised", "recombined", "escaped", "dust"}) ==
        within(1e-4, sum({"emitted", "collisional", "recycled"})));
}

TEST_CASE("Each reason to doubt a nebula's lines is given, and only then") {
  const auto [changes, words] = GENERATE(table<const char*, const char*>(
      {{"medium.metals=5", "5 times the Sun's"},
       {"medium.helium=0", "medium.helium"},
       {"source.spectrum.type=line;source.spectrum.energy=20 eV", "cannot make O III"},
       {"physics.temperature=fixed", "physics.temperature=evolving"},
       {"physics.temperature=fixed;medium.temperature=1e5 K;grid.radius=20 pc", "too hot"},
       {"physics.temperature=fixed;medium.temperature=50 K", "too cold"},
       {"source.spectrum.temperature=3e5 K", "lost both electrons"},
       {"source.lifetime=19 kyr", "after the star dies"},
       {"physics.diffuse=true", "Set time.step to auto"},
       {"grid.radius=3 pc", "has left the grid"}}));
  const Solution solution = solve(small_nebula(changes));
  CHECK_THAT(join(nebula_warnings(nebula_of(solution), solution), " "), Catch::Contains(words));
}

TEST_CASE("Diffuse light on automatic steps is no reason for doubt") {
  const Solution solution = solve(small_nebula("physics.diffuse=true;time.step=auto"));
  CHECK(nebula_warnings(nebula_of(solution), solution).empty());
}

TEST_CASE("Light that leaves through gas that thins is no reason for doubt") {
  const Solution solution = solve(small_nebula(R"(medium.features=[{"type": "power_law", "core": "2 pc"}])"));
  REQUIRE(solution.state.ledger.escaped > 0.5 * solution.state.ledger.emitted);
  CHECK(nebula_warnings(nebula_of(solution), solution).empty());
}

TEST_CASE("A ray in CSV keeps its columns, and adds ions that sum to 1 and lines that sum to the whole") {
  const Solution solution = solve(small_nebula("medium.metals=0;medium.abundances.oxygen=3e-4"));
  const std::vector<NamedLine> lines = parse_lines("O II 3726+3729", "");
  const std::vector<std::string> header = nebula_profile_header(*solution.settings, lines);
  const std::size_t added = profile_header(*solution.settings).size();
  CHECK(join({header.begin() + static_cast<std::ptrdiff_t>(added), header.end()}, " ") ==
        "o_i_fraction o_ii_fraction o_iii_fraction o_iv_fraction o_v_fraction o_vi_fraction "
        "o_ii_3726_3729_erg_cm3_s");
  const std::vector<std::string> rows = split(nebula_profile_rows(solution, 0, lines), '\n');
  double power = 0;
  for (int shell = 0; shell < 32; ++shell) {
    std::vector<double> cells;
    for (const std::string& cell : split(rows[static_cast<std::size_t>(shell)], ','))
      cells.push_back(std::strtod(cell.c_str(), nullptr));
    REQUIRE(cells.size() == header.size());
    CHECK(std::accumulate(cells.end() - 7, cells.end() - 1, 0.0) == Approx(1).margin(1e-4));
    power += cells.back() * solution.grid().cell_volume(shell);
  }
  CHECK(power == within(1e-3, lines[0].power_in(nebula_of(solution).light)));
}

TEST_CASE("Without dust a line's image sums to its luminosity", "[slow]") {
  const Solution solution = solve(
      small_nebula(GENERATE("medium.cavity=2 pc", "grid.radius=100 pc;grid.radial=256",
                            R"(grid.polar=6;medium.features=[{"type": "turbulence", "scale": "5 pc"}])")));
  for (const char* name : {"Halpha", "O I 6300"})
    CHECK(summed(image_of(solution, name, 1)) ==
          within(2e-3, parse_lines(name, "")[0].power_in(nebula_of(solution).light)));
}

TEST_CASE("An evenly glowing, dusty ball lets out the share of its light that theory gives") {
  const Solution solution = solve(small_nebula(
      "medium.metals=0;physics.temperature=fixed;medium.dust=5;grid.radius=1 pc;source.photon_rate=1e53 /s"));
  // Osterbrock's escape probability, for a depth t along the radius.
  const double t = 5 * dust_extinction(4861.3) * 100 * parsec;
  const double escaping = 3 / (4 * t) * (1 - 1 / (2 * t * t) + (1 / t + 1 / (2 * t * t)) * std::exp(-2 * t));
  CHECK(summed(image_of(solution, "Hbeta")) / nebula_of(solution).light.h_beta() == within(2e-3, escaping));
}

TEST_CASE("An image has north up, and is seen from the azimuth that is asked for", "[slow]") {
  const Solution solution =
      solve(small_nebula(R"(grid.radial=8;grid.polar=4;grid.radius=2 pc;medium.features=[{"type": "cloud",
      "distance": "1.2 pc", "azimuth": "90 deg", "latitude": "45 deg", "size": "0.6 pc", "contrast": 5}])"));
  for (const double azimuth : {0.0, pi}) {
    const SkyImage image = image_of(solution, "Halpha", azimuth);
    const auto brightest = std::max_element(image.power.begin(), image.power.end()) - image.power.begin();
    CHECK(brightest / image.side > 3 * image.side / 5);
    CHECK((brightest % image.side > image.side / 2) == (azimuth == 0));
  }
}

}  // namespace
}  // namespace ionfront::testing
