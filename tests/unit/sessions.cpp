#include "app/gas_editing.hpp"
#include "app/readouts.hpp"
#include "app/ticks.hpp"
#include "support/benches.hpp"
#include "support/refusals.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("A change re-solves at the same time, and undo goes back") {
  Session session(paused_at("paper-z5", 2.7));
  session.set("medium.redshift", "15");
  CHECK(session.time() == 2.7 * megayear);
  CHECK(front_pc(session.exact_picture().solution) == within(0.003, 1687.8));
  session.undo();
  CHECK(front_pc(session.exact_picture().solution) == within(0.003, 4816.5));
  session.redo();
  CHECK(session.scenario().values.number("medium.redshift") == 15);
}

TEST_CASE("Bad input leaves the run as it was") {
  Workbench bench(paused_at("cloud-shadow", 1));
  const SavedState before = bench.session.save();
  check_refusal([&] { bench.session.set("grid.polar", "4000"); }, {"limit"});
  check_refusal([&] { bench.session.set("medium.features.3.size", "1 pc"); }, {"1 features"});
  check_refusal([&] { bench.session.seek(9 * megayear); }, {"outside the run"});
  check_refusal([&] { bench.open_link("?preset=quasar&lesson=none"); }, {"no lesson"});
  check_refusal([&] { bench.open_link("?preset=quasar&time=1Gyr"); }, {"outside the run"});
  check_refusal([&] { bench.open_file("a.csv", "1,-2"); }, {"a.csv"});
  CHECK_FALSE(bench.attempt([&] { type_into_control(bench.session, "medium.redshift", "soon"); }));
  CHECK_THAT(bench.notice(), Catch::Contains("soon"));
  CHECK(bench.session.save() == before);
  CHECK_FALSE(bench.session.can_undo());
}

TEST_CASE("A small link cannot ask for endless work in one frame, or for endless memory") {
  Workbench bench(paused_at("paper-z5", 1));
  const std::string blackbody = "&source.spectrum.type=blackbody&physics.frequency_bins=1024";
  check_refusal([&] { bench.open_link("?preset=paper-z5&grid.radial=200000" + blackbody); },
                {"on one ray", "limit"});
  check_refusal([&] { bench.open_link("?grid.radial=1024&physics.diffuse=true"); },
                {"cells on screen", "limit"});
  check_refusal([&] { bench.open_link("?preset=starbench&time.end=20Gyr"); }, {"time steps", "limit"});

  bench.open_link(
      "?preset=fading-bubble&medium.features.0.scale=0.01pc&grid.radial=20000&grid.azimuthal=1&time=8Myr");
  CHECK(bench.session.exact_picture().sheet.contours.back().segments.size() < 110'000);
}

TEST_CASE("Another medium has its own words and units, which stay text") {
  Session session(paused_at("ants", 1e-10));
  session.exact_picture();
  CHECK_THAT(describe_run(session), Catch::Matches(".*of 12.0 h.*sending out ants.*Final radius: 5.26 m.*"));
  CHECK(quantity_in(session.settings(), "density").title_with_unit() == "Density of crumbs (cm⁻²)");
  session.set("other.labels.length", "cm");
  session.set("other.labels.quanta", "<b>%s%n</b>");
  CHECK_THAT(describe_run(session), Catch::Contains("sending out <b>%s%n</b>.") && Catch::Contains("526 cm"));
  check_refusal([&] { session.set("other.labels.quanta", "{now}"); },
                {"other.labels.quanta", "without braces"});
  check_refusal([&] { session.set("medium.helium", "0.1"); },
                {"medium.type=other", "medium.helium=0.1", "no physical meaning"});
  check_refusal([&] { session.set("grid.polar", "3"); }, {"other.dimensions=2", "grid.polar=3"});
  check_refusal([&] { session.set("medium.type", "hydrogen"); }, {"time.end", "for hydrogen"});
  session.open_preset("paper-z5");
  CHECK(quantity("ionised").title() == "Ionised fraction");
}

TEST_CASE("Adaptive cells are drawn from the ray's own cells") {
  Session session(paused_at("thin-front", 0));
  session.set("time.end", "50 kyr");  // in equilibrium
  session.seek(0.05 * megayear);
  const Sheet& sheet = session.exact_picture().sheet;
  const auto radius_pc = [&](std::size_t contour) {
    const Segment& piece = sheet.contours.at(contour).segments.at(0);
    return std::hypot(piece.x0, piece.y0) * sheet.radius / parsec;
  };
  CHECK(radius_pc(0) - radius_pc(1) == within(0.1, 0.0091));  // r10 − r90 on 100,000 even cells
  CHECK(sheet.cell_numbers.back() < 400);
}

TEST_CASE("A slow machine gets a coarse picture at once, and the exact one later") {
  Session session(paused_at("cloud-shadow", 2));
  int frames = 0;
  for (; session.run().picture() == nullptr; ++frames) session.advance(0.016, slow_frame());
  CHECK(frames < 60);
  CHECK(session.run().picture()->is_preview);
  while (!session.picture_is_exact()) session.advance(0.016, slow_frame());
  CHECK(front_pc(session.run().picture()->solution) ==
        front_pc(Simulation(session.settings()).run_to(2 * megayear)));
}

TEST_CASE("While a slow machine plays, the clock waits for each picture and then makes up the time") {
  Session session(paused_at("paper-z15", 1));
  session.set("grid.azimuthal", "64");
  session.exact_picture();
  session.play();
  int waits = 0;
  const int frames = 120;
  for (int frame = 0; frame < frames; ++frame) {
    const double before = session.time();
    const bool behind = session.run().picture()->goal.time < before;
    session.advance(1.0 / 60, slow_frame());
    if (behind) REQUIRE(session.time() == before);
    waits += behind ? 1 : 0;
  }
  CHECK(waits > frames / 3);
  // Two seconds are a sixth of a run, less the wait that is still owed.
  CHECK(session.time() - megayear == within(0.125, session.settings().end_time / 6));
}

TEST_CASE("Moving gas plays in short strides, however slow the machine") {
  Session session(paused_at("pillar", 0));
  session.set("grid.radial", "32");
  session.set("grid.azimuthal", "32");
  session.exact_picture();
  session.play();
  const double end = session.settings().end_time;
  const auto shown = [&] { return session.run().picture()->goal.time; };
  while (shown() < end / 20) {
    const double before = shown();
    session.advance(1.0 / 60, slow_frame());
    REQUIRE(shown() - before < end / 200);
  }
}

TEST_CASE("A run plays to its end and then has nothing more to do") {
  Workbench bench(preset_state("paper-z15"));
  int frames = 0;
  while (bench.advance(0.1, Budget::unlimited())) REQUIRE(++frames < 200);
  CHECK(frames >= 120);
  CHECK(bench.session.time() == bench.session.settings().end_time);
  CHECK_THAT(describe_run(bench.session), Catch::Contains("round, with a radius of 1.69 kpc"));
}

TEST_CASE("A stroke is a shape, so its shadow outlives a change of resolution") {
  Session session(paused_at("paper-z5", 2.7));
  session.set("view.tool", "cloud");
  session.begin_gesture();
  Brush brush(session, 6 * kiloparsec);
  for (const double x : {-0.4, 0.0, 0.4}) brush.move_to(session, {x * kiloparsec, 2 * kiloparsec});
  session.end_gesture();
  CHECK(session.scenario().features.size() == 1);
  for (const char* cells : {"64", "200"}) {
    session.set("grid.radial", cells);
    const Solution& solution = session.exact_picture().solution;
    CHECK(front_pc(solution, solution.grid().nearest_ray(90 * degree)) == within(0.2, 1900));
    CHECK(front_pc(solution, solution.grid().nearest_ray(270 * degree)) == within(0.01, 4816.5));
  }
}

TEST_CASE("A feature that comes or moves during a drag has its controls") {
  Session session(paused_at("cloud-shadow", 1));
  session.begin_gesture();
  Brush(session, 6 * kiloparsec).move_to(session, {kiloparsec, 0});
  CHECK(describe_control(session, "medium.features.1.contrast").value == "100");
  remove_feature(session, 1);
  add_feature(session, "turbulence");
  remove_feature(session, 0);
  slide_control(session, "medium.features.0.strength", 0.5);
  CHECK(describe_control(session, "medium.features.0.strength").value == "1");
}

TEST_CASE("The drawn contour lies on the engine's front") {
  Session session(paused_at("paper-z10", 2.7));
  const Picture& picture = session.exact_picture();
  const Contour& middle = picture.sheet.contours.back();
  REQUIRE(middle.segments.size() > 100);
  CHECK(std::all_of(middle.segments.begin(), middle.segments.end(), [&](const Segment& piece) {
    return std::hypot(piece.x0, piece.y0) * picture.sheet.radius == within(1e-5, picture.front->mean);
  }));
}

TEST_CASE("Every control has its words in every language, and every slider can go to both ends") {
  for (const std::string& name : languages()) {
    set_language(name);
    for (const Table table : {scenario_table(), view_table()}) {
      for (const Parameter& row : table) {
        CAPTURE(row.key);
        Session session(preset_state("cloud-shadow"));
        session.set("grid.radial", "32");
        session.set("grid.azimuthal", "32");
        CHECK_FALSE(describe_control(session, row.key).caption.empty());
        if (row.group.empty() || !row.is_numeric()) continue;
        session.begin_gesture();
        for (const double end : {0.0, 1.0}) {
          slide_control(session, row.key, end);
          CHECK(describe_control(session, row.key).position == Approx(end).margin(1e-6));
        }
      }
    }
  }
  set_language("en");
}

TEST_CASE("A typed number takes the unit on show") {
  Session session(preset_state("paper-z5"));
  type_into_control(session, "time.end", "2");
  CHECK(session.settings().end_time == within(1e-12, 2 * megayear));
  session.open_preset("quasar-21cm");
  type_into_control(session, "source.spectrum.cutoff", "40");
  CHECK(describe_control(session, "source.spectrum.cutoff").value == "40 eV");
}

TEST_CASE("Ticks are round") {
  CHECK(ticks({0, 2.7}, false, 7) == std::vector<double>{0, 0.5, 1, 1.5, 2, 2.5});
  CHECK(ticks({1, 1e6}, true, 4) == std::vector<double>{1, 1e2, 1e4, 1e6});
}

}  // namespace
}  // namespace ionfront::testing
