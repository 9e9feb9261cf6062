// Snapshots, slices and warnings, through the path that the command line and the npm package share.
#include <nlohmann/json.hpp>

#include "engine/theory.hpp"
#include "io/square/square_csv.hpp"
#include "scenario/moments.hpp"
#include "scenario/scenario_json.hpp"
#include "scenario/square/any_run.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

using Changes = std::initializer_list<std::pair<const char*, const char*>>;

/// Iliev's first test, on few cells.
Scenario small_test_one(Changes changes) {
  Scenario scenario =
      read_scenario(R"({"source": {"photon_rate": "5e48 /s"}, "medium": {"density": "1e-3 cm^-3"},
      "grid": {"radius": "6.6 kpc", "radial": 32}, "time": {"end": "100 Myr"}, "physics": {"light_speed": "infinite"}})",
                    "file");
  for (const auto& [key, value] : changes) set_value(scenario, key, value);
  return scenario;
}

Json whole_result(const Scenario& scenario, const char* at = nullptr, double azimuth = 0) {
  const Settings settings = resolve(scenario);
  Notes notes;
  const Report report =
      checked_report(settings, at != nullptr ? parse_moments(settings, at, "at") : std::vector<Value>{},
                     azimuth, true, "", notes);
  Json result = result_json(scenario, settings, notes);
  const auto take = [&](std::size_t place, AnySolution solution) {
    add_snapshot(result, place, solution, report);
  };
  if (const auto history = run_through(settings, report.times, take)) add_history(result, *history);
  return result;
}

Json last_snapshot(Changes changes, double azimuth = 0) {
  return whole_result(small_test_one(changes), nullptr, azimuth)["snapshots"][0];
}

TEST_CASE("One star at the origin reads as it does in the polar solver") {
  const Json polar = last_snapshot({});
  const Json plane = last_snapshot({{"stars", "[{}]"}});
  const double front = polar["front_cm"]["mean"];
  for (const char* path : {"/front_cm/mean", "/ray/front_cm", "/stars/0/front_cm/mean"})
    CHECK(plane[Json::json_pointer(path)].get<double>() == within(0.015, front));
  CHECK(plane["ionised_area_cm2"].get<double>() == within(0.03, pi * front * front));
  CHECK(plane["bubbles"] == 1);
  CHECK(plane["warnings"].empty());
  for (const auto& [key, value] : polar["ray"].items()) CHECK(plane["ray"].contains(key));

  CHECK(plane["slice"]["x_cm"] == polar["slice"]["x_cm"]);
  CHECK(polar["slice"]["ionised_fraction"][0][0].is_null());
  const auto cell = [](const Json& snapshot) {
    return snapshot["slice"]["ionised_fraction"][40][22].get<double>();
  };
  CHECK(1 - cell(plane) == within(0.05, 1 - cell(polar)));
}

TEST_CASE("A slice has a row for each y, rising, whichever solver made it") {
  const auto at = [](const Json& snapshot, double x, double y) -> double {
    const SquareGrid grid{6.6, 64};
    return snapshot["slice"]["ionised_fraction"][static_cast<std::size_t>(grid.cell_at(y))]
                   [static_cast<std::size_t>(grid.cell_at(x))];
  };
  const Json stars =
      last_snapshot({{"stars", R"([{"y": "4 kpc"}, {"y": "-4 kpc", "birth": "99 Myr", "lifetime": "1 yr"}])"},
                     {"source.photon_rate", "5e47 /s"}},
                    -1.5 * pi);
  CHECK(at(stars, 0, 4.5) > 0.9);
  CHECK(at(stars, 0, -4.5) + at(stars, 4.5, 0) < 0.1);
  CHECK(stars["ray"]["azimuth_deg"].get<double>() == Approx(90));
  CHECK(stars["ray"]["front_cm"].get<double>() > 5 * kiloparsec);
  CHECK(stars["stars"][1]["shining"] == false);
  CHECK(stars["stars"][1]["front_cm"]["mean"].is_null());

  const Json shadow =
      last_snapshot({{"medium.features",
                      R"([{"type": "cloud", "distance": "2 kpc", "azimuth": "90 deg", "contrast": 100}])"}});
  CHECK(at(shadow, 0, 3) < 0.1);
  CHECK(std::min(at(shadow, 0, -3), at(shadow, 3, 0)) > 0.9);
}

TEST_CASE("Each doubt about many stars is told") {
  const auto told = [](Changes changes, const char* words) {
    const Json warnings = last_snapshot(changes)["warnings"];
    CHECK_THAT(warnings.dump(), Catch::Contains(words));
  };
  told({{"stars", R"([{"x": "4 kpc"}])"}}, "reached the grid's edge");
  told({{"stars", R"([{}, {"x": "20 kpc"}, {"y": "-30 kpc"}])"}}, "outside the grid");
  told({{"stars", R"([{"photon_rate": "1e44 /s"}])"}}, "within two cells");
  told({{"stars", R"([{}, {"birth": "200 Myr"}])"}}, "not born");
  told({{"stars", R"([{"lifetime": "90 Myr"}])"}}, "No star is shining");
  told({{"stars", "[{}]"}, {"medium.features", R"([{"type": "cloud", "size": "20 pc"}])"}},
       "finer than the cells");
  told(
      {{"stars", R"([{"photon_rate": "1e53 /s"}])"}, {"time.end", "20 kyr"}, {"physics.light_speed", "finite"}},
      "too far out");
}

TEST_CASE("A universe's snapshots come in the order asked for, and its Thomson depth whatever is asked") {
  Scenario scenario =
      read_scenario(R"({"medium": {"type": "universe"}, "universe": {"cells": 8, "galaxies": 20}})", "file");
  const Json early = whole_result(scenario, "z=14");
  const Json result = whole_result(scenario, "z=7,10,5", 1);
  const Json& snapshots = result["snapshots"];
  CHECK(snapshots[0]["redshift"].get<double>() == Approx(7));
  CHECK(snapshots[1]["age_s"].get<double>() == within(0.01, 0.472e9 * year));  // Planck 2018
  CHECK(snapshots[1] == whole_result(scenario, "z=10")["snapshots"][0]);
  CHECK(snapshots[0]["mean_ionised_fraction"]["volume"] > snapshots[1]["mean_ionised_fraction"]["volume"]);
  CHECK(snapshots[0]["slice"]["brightness_21cm_k"].size() == 8);
  CHECK(snapshots[2]["warnings"].empty());
  CHECK(early["thomson_depth"].is_number());
  CHECK(early["thomson_depth"] == result["thomson_depth"]);
  CHECK(result["stromgren_radius_cm"].is_null());
  CHECK_THAT(result["warnings"].dump(), Catch::Contains("ray has no effect"));

  set_value(scenario, "universe.escape_fraction", "0");
  const Json dark = whole_result(scenario);
  CHECK_THAT(dark["snapshots"][0]["warnings"].dump(), Catch::Contains("not over: 100%"));
  CHECK(dark["thomson_depth"].get<double>() < 1e-3);
}

TEST_CASE("A slice too large to hold is refused before the run") {
  Notes notes;
  check_refusal(
      [&] {
        checked_report(resolve(small_test_one({{"grid.radial", "5000"}})), {}, 0, true, "--", notes);
      },
      {"--slice", "10000", "4096"});
}

TEST_CASE("A slice's CSV has a line for each cell that has a value") {
  const Slice slice{{2, 2}, 5, std::nullopt, {{{}, {0.25, 0.5, std::nan(""), 1}}}};
  CHECK(slice_lines(slice) == "5,-1,-1,0.25\n5,1,-1,0.5\n5,1,1,1\n");
}

}  // namespace
}  // namespace ionfront::testing
