#include "app/controls/imports.hpp"

#include <catch2/catch.hpp>

#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "support/refusals.hpp"

namespace ionfront::testing {

TEST_CASE("A scenario file is known by its name or its first brace") {
  CHECK(is_scenario_file("RUN.JSON", "// mine"));
  CHECK(is_scenario_file("run", "\xEF\xBB\xBF\n {"));
  CHECK_FALSE(is_scenario_file("star.ecsv", "# %ECSV 1.0\n# - {name: flux}"));
}

TEST_CASE("An import is one edit of the preset, and is brought into view") {
  SavedState state = preset_state("cloud-shadow");
  set_value(state.document.scenario, "grid.radius", "4 kpc");  // an automatic one follows the spectrum
  Experiment experiment(state);
  const Document before = experiment.document();
  Scenario imported = before.scenario;

  SECTION("A spectrum is plotted") {
    set_value(imported, "source.spectrum.table", "[[14, 1], [60, 0.1]]");
    experiment.set("view.radius", "1 kpc");
    apply_import(experiment, imported, FileKind::spectrum);
    CHECK(experiment.view().is("view.profile_plot", "spectrum"));
    CHECK_FALSE(experiment.is_fitted());
  }
  SECTION("Another grid is fitted") {
    set_value(imported, "grid.radius", "500 pc");
    apply_import(experiment, imported, FileKind::map);
    CHECK(experiment.is_fitted());
  }
  SECTION("Undoing a far smaller scene brings back the view and the time") {
    set_value(imported, "grid.radius", "5 pc");
    set_value(imported, "time.end", "1 kyr");
    experiment.seek(experiment.settings().end_time);
    apply_import(experiment, imported, FileKind::map);
    experiment.undo();
    CHECK(experiment.is_fitted());
    CHECK(experiment.time() == experiment.settings().end_time);
    experiment.redo();
  }
  CHECK(experiment.document() == Document{"cloud-shadow", imported});
  experiment.undo();
  CHECK(experiment.document() == before);

  set_value(imported, "grid.radial", "20000");
  set_value(imported, "grid.azimuthal", "1000");
  check_refusal([&] { apply_import(experiment, imported, FileKind::map); }, {"on screen"});
  CHECK_FALSE(experiment.can_undo());
}

}  // namespace ionfront::testing
