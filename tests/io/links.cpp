#include "io/link.hpp"
#include "io/packing.hpp"
#include "scenario/presets.hpp"
#include "support/dice.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"

namespace ionfront::testing {
namespace {

TEST_CASE("A link can be written by hand") {
  const Link link = read_link(
      "https://example.org/a/"
      "?preset=paper-z15&medium.redshift=10&source.luminosity=1e+52+eV%2Fs&time=1Myr&view.theme=projector&utm_"
      "source=mail");
  const Record& values = link.state.document.scenario.values;
  CHECK(link.state.document.preset == "paper-z15");
  CHECK(values.number("medium.redshift") == 10);
  CHECK(values.number("source.luminosity") == within(1e-12, 1e52 * electron_volt));
  CHECK(link.state.time == within(1e-12, megayear));
  CHECK_FALSE(link.state.playing);
  CHECK(link.state.view.is("view.theme", "projector"));
  CHECK(read_link("").state == preset_state("first-star"));
  check_refusal([] { read_link("?presett=quasar"); }, {"Did you mean preset"});
  check_refusal([] { read_link("?time=1Myr&time=2Myr"); }, {"twice"});
}

TEST_CASE("A preset's link is short") {
  for (const std::string& name : preset_names()) {
    CAPTURE(name);
    // A link names each setting of its view, and the telescope has more of them.
    const SavedState state = preset_state(name);
    CHECK(link_fragment(state).size() < (state.view.is("view.slice", "telescope") ? 300 : 200));
  }
}

TEST_CASE("A damaged link is refused, and never opens as something else") {
  SavedState state = preset_state("cloud-shadow");
  state.document.scenario.values.set("medium.redshift", "7.25");
  const std::string whole = link_fragment(state);
  for (std::size_t at = 4; at + 1 < whole.size(); ++at) {
    CAPTURE(at);
    check_refusal([&] { read_link(whole.substr(0, at)); }, {"damaged"});
    std::string changed = whole;
    changed[at] = changed[at] == 'A' ? 'B' : 'A';
    try {
      const bool only_padding_changed = read_link(changed).state == state;
      CHECK(only_padding_changed);
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), Catch::Contains("damaged"));
    }
  }
  check_refusal([&] { read_link("#s=2" + whole.substr(4)); }, {"version 2"});
}

TEST_CASE("Links have limits") {
  check_refusal([] { read_link("?" + std::string(9000, 'a')); }, {"characters in a link", "8000"});
  check_refusal([] { read_link("#s=1" + pack(std::string(600000, ' '))); }, {"limit"});
  SavedState state = preset_state("quasar");
  Dice dice(1);
  Rows noise{100, std::vector<double>(10000)};
  for (double& value : noise.numbers) value = dice.whole(1, 999);
  state.document.scenario.features.emplace_back("map").set_rows(noise, "map");
  check_refusal([&] { link_fragment(state); }, {"too big for a link", "file"});
}

}  // namespace
}  // namespace ionfront::testing
