// What the user is told through the controls, and on opening a file or a link.
#include "app/controls/controls.hpp"
#include "app/controls/gas_editing.hpp"
#include "scenario/scenario_json.hpp"
#include "support/experiments.hpp"
#include "support/languages.hpp"
#include "support/refusals.hpp"

namespace ionfront::testing {
namespace {

std::string notice_on_typing(Controller& controller, std::string_view key, std::string_view typed) {
  controller.attempt([&] { controller.warn(type_into_control(controller.experiment, key, typed)); });
  return controller.notice();
}

TEST_CASE("A control's message names it by its label") {
  Controller controller(paused_at("cloud-shadow", 0));
  const auto told = [&](const char* key, const char* typed, const char* words) {
    CHECK_THAT(notice_on_typing(controller, key, typed), Catch::StartsWith(words));
  };
  told("medium.redshift", "grid.radius", R"("Redshift": "grid.radius" is not allowed)");
  told("medium.features.0.size", "-1", R"("Radius": "-1 pc" is out of range)");
  told("grid.polar", "4000", R"("Grid resolution": )");
  told("time.step", "1 s", R"("Time step": )");
  told(
      "time.end", "1 s",
      R"("Length of the run": 1 s is out of range for hydrogen. Give at least 1 yr, or set "Medium" to "Another".)");
  told("source.spectrum.type", "table", R"("Spectrum": that needs a table)");
  told("medium.temperature", "10k", R"("Temperature": "10k" is read as 10 K)");
  CHECK(controller.notice_is_warning());
  CHECK(notice_on_typing(controller, "physics.gas_motion", "true").empty());
  told("physics.scheme", "paper", R"("Scheme" set to "As in the paper" cannot be used with "The gas moves".)");
  add_feature(controller.experiment, "sector");
  told("medium.features.1.outer", "1 pc", R"("Shapes in the gas": the outer radius)");
  check_refusal([&] { controller.experiment.set("medium.redshift", "-1"); }, {"medium.redshift"});
}

TEST_CASE("No message from any control holds a key, in any language") {
  int messages = 0;
  for (const char* language : {"en", "es"}) {
    const InLanguage in_language(language);
    for (const char* name : {"ants", "starbench"}) {
      Controller controller(paused_at(name, 0));
      for (const Parameter& row : scenario_table()) {
        if (row.reads_file) continue;
        std::vector<std::string> values = row.word_list();
        values.insert(values.end(),
                      {"?", "B0V", plain(row.range.min, row.dimension), plain(row.range.max, row.dimension)});
        for (const std::string& value : values) {
          const std::uint64_t revision = controller.experiment.revision();
          const std::string notice = notice_on_typing(controller, row.key, value);
          if (controller.experiment.revision() != revision) controller.experiment.undo();
          if (notice.empty()) continue;
          ++messages;
          CAPTURE(notice);
          const auto names_key = [&](const Parameter& any) {
            return notice.find(any.key) != std::string::npos;
          };
          CHECK(std::none_of(scenario_table().begin(), scenario_table().end(), names_key));
          CHECK_FALSE(notice.starts_with("grid"));
        }
      }
    }
  }
  CHECK(messages > 500);
}

TEST_CASE("A bare number takes the unit on show, however it is written") {
  Controller controller(paused_at("lexington-hii40", 0));
  const auto typed = [&](const char* key, const char* number) {
    CHECK(notice_on_typing(controller, key, number).empty());
    return controller.experiment.scenario().values[key].text;
  };
  CHECK(typed("source.spectrum.temperature", "25,000") == "25000 K");
  CHECK(typed("source.spectrum.temperature", "35k") == "35000 K");
  CHECK(typed("medium.temperature", "9 thousand") == "9000 K");
  CHECK(typed("source.photon_rate", "10^48.5") == "3.16228e48 /s");
  CHECK(typed("medium.density", "1k") == "1000 cm^-3");
  // What a control shows can be typed back.
  for (const auto& [star, key] : {std::pair("O6V", "source.o_type"), std::pair("40 Msun", "source.mass")}) {
    controller.experiment.set("source.star", star);
    const Control control = describe_control(controller.experiment, key);
    CHECK(typed(key, control.shown.c_str()) == control.value);
  }
}

TEST_CASE("A file's or a link's warnings become the notice, and name its keys") {
  Controller controller(paused_at("paper-z5", 0));
  controller.open_scenario(read_scenario(R"({"source": {"mass": 50}})", "file"));
  controller.advance(0.01, slow_frame());
  CHECK(controller.notice() == "source.mass has no effect unless source.star is population_iii.");
  CHECK(controller.experiment.set("medium.redshift", "9").empty());
  CHECK(controller.notice().empty());
  controller.open_link("?preset=quasar&medium.temperature=10k&view.meridian=9deg");
  CHECK_THAT(controller.notice(),
             Catch::StartsWith("medium.temperature: ") && Catch::Contains("\nview.meridian has no effect"));
  controller.open_link("?preset=paper-z5&source.spectrum.temperature=25,000K&source.spectrum.type=blackbody");
  CHECK(controller.notice().empty());
}

}  // namespace
}  // namespace ionfront::testing
