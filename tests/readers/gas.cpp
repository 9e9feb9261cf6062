#include "engine/profile.hpp"
#include "engine/simulation.hpp"
#include "readers/gas/resampling.hpp"
#include "scenario/warnings.hpp"
#include "support/files.hpp"
#include "support/pictures.hpp"

namespace ionfront::testing {
namespace {

const Rows clean_map{3, {1, 2.5, 3, 0.25, 10, 1e-3, 0.5, 4, 2}};

TEST_CASE("A table means the same however it was saved") {
  for (const char* bytes : {
           "1,2.5,3\n0.25,10,1e-3\n0.5,4,2",
           "\uFEFF1,2.5,3\r\n0.25,10,0.001\r\n.5,4.,+2\r\n",
           "1;2,5;3\r0,25;10;0,001\r0,5;4;2\r",
           "1\t2.5\t3\n0.25\t10\t1E-03\n0.5\t\t4\t2\n",
           "  1  2.5  3\n0.25  10  1e−3\n5.0D-01 4 0.2+001",
           "\"1\",\"2,5\",\"3\"\n\"0,25\",10,1e-3\n\"0,5\",4,2",
           "Densit\xE9\n\nx,y,z\n1,2.5,3,\n\n# a\n0.25,10,1e-3, # b\n0.5,4,2,\"two\nlines\"\n\nEnd of run 2\n",
           "# contrast, relative to 100 cm^-3\n1 2.5 3\n0.25 10 1e-3\n0.5 4 2\n3 rows\n",
           ",0,1,2\n0,1,2.5,3\n1,0.25,10,1e-3\n2,0.5,4,2\n",
           "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,2.5,3\n\"2\",0.25,10,1e-3\n\"3\",0.5,4,2\n",
           "x,y,value\n0,0,0.5\n1,0,4\n2,0,2\n0,1,0.25\n1,1,10\n2,1,1e-3\n0,2,1\n1,2,2.5\n2,2,3\n",
           "#y x contrast\n1 -1 1\n0 -1 .25\n-1 -1 .5\n\n1 0 2.5\n0 0 10\n-1 0 4\n\n1 1 3\n0 1 1e-3\n-1 1 2",
           "row,col,value\n0,0,1\n0,1,2.5\n0,2,3\n1,0,0.25\n1,1,10\n1,2,1e-3\n2,0,0.5\n2,1,4\n2,2,2\n",
       }) {
    CAPTURE(bytes);
    const Opened opened = open_gas(bytes);
    CHECK(opened.rows() == clean_map);
    CHECK(opened.notes.empty());
  }
  CHECK(open_gas("1,000\t2.5\n3\t0.4").rows() == Rows{2, {1000, 2.5, 3, 0.4}});
  CHECK_THAT(open_gas("1,000\t2.5\n3\t0.4").notes, Catch::Contains("1,000 is read as a thousand"));
  CHECK(open_gas("1.000;2,5\n1.234,5;0,4").rows() == Rows{2, {1000, 2.5, 1234.5, 0.4}});
  CHECK(open_gas("0,1,2\n1,2,3\n2,3,4").rows().numbers.size() == 9);  // a gradient, and no labels
}

TEST_CASE("A table that is read by a guess says so") {
  for (const auto& [bytes, note] : std::initializer_list<std::pair<const char*, const char*>>{
           {"0,1,2\n1,2.5,3\n0.25,10,1e-3\n0.5,4,2", "header"},
           {"0,1,2.5,3\n1,0.25,10,1e-3\n2,0.5,4,2", "index"},
           {"y,-1,0,1\n-1,0.5,4,2\n0,0.25,10,1e-3\n1,1,2.5,3", "y upwards"},
           {"0 0 0.5\n0 1 0.25\n0 2 1\n1 0 4\n1 1 10\n1 2 2.5\n2 0 2\n2 1 1e-3\n2 2 3", "list of points"},
           {"1,2.5,3\n,,\n0.25,10,1e-3\n0.5,4,2", "line 2"},
           {"1,2.5,3,\n0.25,10,1e-3,\n0.5,4,2,", "empty cell"},
           {"Density map\n1,2.5,3\n0.25,10,1e-3\n0.5,4,2", "medium.features.0.quantity"},
       }) {
    CAPTURE(bytes);
    const Opened opened = open_gas(bytes);
    CHECK(opened.rows() == clean_map);
    CHECK_THAT(opened.notes, Catch::Contains(note));
  }
  for (const char* bytes : {"100,120\n90,300", "2,2.1\n1.9,2.5", "1e-3,2e-3\n1e-3,1e-3"})
    CHECK_THAT(open_gas(bytes).notes, Catch::Contains("medium.features.0.quantity"));
}

TEST_CASE("A bad table is refused by its line") {
  const auto refused = [](const std::string& bytes, std::initializer_list<const char*> words) {
    CAPTURE(bytes);
    check_refusal([&] { open_gas(bytes); }, words);
  };
  refused("1,2\n3\n4,5", {"\"gas\", line 2", "1 cells"});
  refused("1,2\n3,4,5\n6,7,8", {"line 1", "2 cells"});
  refused("1,x,3\n4,5,6", {"line 1, column 2", "\"x\""});
  refused("1,2,3\nx,5,6", {"line 2, column 1", "\"x\""});
  refused("1,000\t2\n3\t4", {"line 1, column 1", "thousands or decimals"});
  refused("#DIV/0!,2\n3,4", {"line 1, column 1", "nan"});
  refused("1 2\n3 4\nNaN NaN", {"line 3", "nan", "missing"});
  refused("1,2,3\n4,5,\n7,8,9", {"line 2, column 3"});
  refused("0,1,2\n5,1,3\n,,\n7,8,9", {"line 3", "nan"});
  refused("1,2\nsecond half\n3,4", {"line 2", "second half"});
  refused("1,-2\n3,4", {"line 1, column 2", "quantity"});
  refused("1,2e5\n3,4", {"line 1, column 2", "quantity"});
  refused("# column density [cm^-2]\n1 2\n3 4", {"cm^-2", "quantity"});
  refused("x,y,n\n0,0,1\n1,0,1\n0,1,1", {"x = 1, y = 1", "missing"});
  refused("x,y,n\n0,0,1\n1,0,1\n5,1,1", {"even grid"});
  refused("0 9\n1 8\n2 5\n3 1", {"profile"});
  refused("r,n,T\n0,9,1\n1,8,1", {"profile"});
  refused("only words", {"no table"});
  refused("\x89PNG and no more", {"damaged"});
  refused("PK\3\4", {".npz"});
  CHECK(open_gas("nan,2\n3,", R"("missing": "medium",)").rows() == Rows{2, {1, 2, 3, 1}});
}

TEST_CASE("Densities are taken in the file's own unit, and its own width") {
  const auto contrasts = [](const Opened& opened) {
    return std::get<Map>(resolve(opened.scenario).features[0]).values;
  };
  const std::vector<float> expected{1, 10, 0.1F, 100};
  for (const char* bytes :
       {"# n_H (cm⁻³)\n10 100\n1 1000", "# density in m^-3\n1e7 1e8\n1e6 1e9", "# log10(n / cm-3)\n1 2\n0 3",
        "# rho [g/cm3]\n1.6735e-23 1.6735e-22\n1.6735e-24 1.6735e-21",
        "x,y,n [1e3 /cc]\n0,1,0.01\n1,1,0.1\n0,0,0.001\n1,0,1"}) {
    CAPTURE(bytes);
    CHECK_THAT(contrasts(open_gas(bytes)), Catch::Approx(expected).epsilon(1e-5));
  }
  CHECK(contrasts(open_gas("1 2\n0 3", R"("quantity": "log_density",)")) == expected);

  const auto width = [](const Opened& opened) {
    return opened.scenario.features[0].values.number("extent") / parsec;
  };
  const char* list = "x [kpc],y [kpc],contrast\n0,0,1\n2,0,1\n0,2,1\n2,2,1";
  CHECK(width(open_gas(list, "")) == Approx(4000));
  CHECK_THAT(open_gas(list).notes, Catch::Contains("extent=4 pc") && Catch::Contains("4 kpc"));
  CHECK(width(open_gas("# pixel size: 0.5 pc\n1 2\n3 1", "")) == Approx(1));
  CHECK(open_gas("x,y,contrast\n0,0,1\n1,0,2\n0,2,3\n1,2,4").rows() == Rows{2, {3, 4, 3, 4, 1, 2, 1, 2}});
}

TEST_CASE("A map that does not suit its scene is never used in silence") {
  CHECK_THAT(open_gas("1,2\n3,1", "").notes, Catch::Contains("10 kpc") && Catch::Contains("extent"));
  const auto warned = [](const char* json) {
    return join(gas_warnings(resolve(read_scenario(json, "file"))), " ");
  };
  CHECK_THAT(
      warned(R"({"grid": {"radius": "3 pc"}, "medium": {"features": [{"type": "map", "values": [[1, 2]]}]}})"),
      Catch::Contains("medium.features.0.extent"));
  CHECK_THAT(
      warned(R"({"medium": {"features": [{"type": "map", "quantity": "density", "values": [[1, 1e-12]]}]}})"),
      Catch::Contains("millionth"));
  check_refusal([] { resolve(open_gas("1e6 1\n1 1", R"("quantity": "density",)").scenario); },
                {"medium.density", "110 cm^-3"});
  const Opened adopted =
      open_with(R"({"medium": {"features": [{"type": "map", "file": "a"}]}})", "# cm^-3\n90 100\n100 400");
  CHECK(resolve(adopted.scenario).density == 100);
  CHECK_THAT(adopted.notes, Catch::Contains("medium.density"));
}

TEST_CASE("A picture runs from a tenth to ten times as dense, the right way up") {
  CHECK(open_gas(grey_picture(2, {0, 255, 255, 0})).rows() == Rows{2, {0.1, 10, 10, 0.1}});
  // The picture 1 2 3 over 4 5 6, as each of Exif's eight orientations stores it.
  const std::vector<std::vector<unsigned char>> stored{
      {1, 2, 3, 4, 5, 6}, {3, 2, 1, 6, 5, 4}, {6, 5, 4, 3, 2, 1}, {4, 5, 6, 1, 2, 3},
      {1, 4, 2, 5, 3, 6}, {3, 6, 2, 5, 1, 4}, {6, 3, 5, 2, 4, 1}, {4, 1, 5, 2, 6, 3}};
  for (char orientation = 1; orientation <= 8; ++orientation) {
    const std::string tiff{'I', 'I', 42, 0, 8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0};
    const std::string png = with_exif(grey_picture(orientation < 5 ? 3 : 2, stored[orientation - 1]), tiff);
    CHECK(open_gas(png, R"("quantity": "density",)").rows() == Rows{3, {1, 2, 3, 4, 5, 6}});
  }
}

TEST_CASE("Fewer pixels hold the same gas in the same place") {
  Raster ramp{.size = {7, 5, 3}};
  ramp.at = [](std::size_t x, std::size_t y, std::size_t z) {
    return static_cast<double>(x + 10 * y + 100 * z);
  };
  CHECK(resampled(ramp, {1, 1, 1}).numbers[0] == Approx(3 + 20 + 100));
  const Rows halves = resampled(ramp, {2, 1, 1});
  CHECK(halves.numbers[0] == Approx((0 + 1 + 2 + 1.5) / 3.5 + 120));
  CHECK(halves.numbers[1] == Approx((1.5 + 4 + 5 + 6) / 3.5 + 120));
  CHECK(square_grid({.size = {256, 256, 256}}, 1 << 21) == GridSize{128, 128, 128});
}

TEST_CASE("A cube has depth, and comes back from its scenario's file") {
  const char* json =
      R"({"grid": {"radius": "1.5 pc", "radial": 3, "polar": 2, "azimuthal": 1}, "medium": {"density": "1 cm^-3",
      "features": [{"type": "map", "extent": "4 pc", "values": [[[2, 2], [2, 2]], [[6, 6], [6, 6]]]}]}})";
  const Scenario scenario = read_scenario(json, "file");
  CHECK(read_scenario(write_scenario(scenario), "file") == scenario);
  Simulation simulation(resolve(scenario));
  for (int ray = 0; ray < 2; ++ray) {
    const Profile profile = ray_profile(simulation.run_to(0), ray);
    const double height = profile.radius[2] / parsec * std::sin(simulation.solution().grid().latitude(ray));
    CHECK(profile.density[2] == Approx(4 + 2 * height));
  }
}

TEST_CASE("A profile is a power law between its rows, and level beyond them") {
  for (const char* bytes :
       {"# radius [pc]  n_H [cm^-3]\n1 100\n4 25\n", "T,density (m^-3),r_kpc\n9,2.5e7,0.004\n9,1e8,0.001\n",
        "# log r [pc]  log n [cm-3]\n0 2\n0.60206 1.39794\n"}) {
    CAPTURE(bytes);
    const Opened opened = open_gas(bytes, "", "profile");
    CHECK(opened.notes.empty());
    const auto law = std::get<PowerLaw>(resolve(opened.scenario).features[0]);
    for (const auto& [radius, contrast] : {std::pair(0.5, 10.0), {2, 5}, {9, 2.5}})
      CHECK(law.contrast_at(radius * parsec) == Approx(contrast));
  }
  check_refusal([] { open_gas("1 100\n4 25", "", "profile"); }, {"medium.features.0.unit"});
  check_refusal([] { open_gas("r_pc,n\n1,100\n2,nan\n4,25", "", "profile"); }, {"line 3", "nan"});
  CHECK_THAT(open_gas("1 100\n4 25", R"("unit": "1 au",)", "profile").notes, Catch::Contains("cm⁻³"));
}

}  // namespace
}  // namespace ionfront::testing
