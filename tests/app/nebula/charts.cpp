// What is shown beside a nebula: its spectrum, the BPT diagram, its ions, its sliders and its read-outs.
#include "app/charts/nebula/bpt.hpp"
#include "app/charts/nebula/line_names.hpp"
#include "app/charts/nebula/spectrum_layout.hpp"
#include "app/controls/controls.hpp"
#include "app/controls/exports.hpp"
#include "app/picture/image/ticks.hpp"
#include "engine/nebula/diagnostics.hpp"
#include "support/dice.hpp"
#include "support/experiments.hpp"
#include "text/strings.hpp"

namespace ionfront::testing {
namespace {

/// The benchmark's nebula in equilibrium, as a slice.
SavedState settled_hii40() {
  Experiment experiment(preset_state("hii40-metals"));
  experiment.set("grid.radial", "96");
  experiment.set("view.slice", "equatorial");
  experiment.pause();
  experiment.seek(experiment.settings().end_time);
  return experiment.save();
}

SeenSpectrum spectrum_at_share(Experiment& experiment, const char* of_radius) {
  experiment.set("view.probe_radius", of_radius);
  return Spectrograph().at_probe(experiment, experiment.exact_picture());
}

const SeenLine& line_titled(const SeenSpectrum& spectrum, const std::string& title) {
  const auto found = std::find_if(spectrum.lines.begin(), spectrum.lines.end(),
                                  [&](const SeenLine& each) { return line_title(each.line) == title; });
  REQUIRE(found != spectrum.lines.end());
  return *found;
}

bool has_choice(const Experiment& experiment, const char* key, const char* word) {
  const std::vector<Choice> choices = describe_control(experiment, key).choices;
  return std::any_of(choices.begin(), choices.end(), [&](const Choice& choice) { return choice.word == word; });
}

std::string value_labelled(const std::vector<Readout>& rows, const std::string& key) {
  const auto found =
      std::find_if(rows.begin(), rows.end(), [&](const Readout& row) { return row.label == text(key); });
  return found != rows.end() ? found->value : "absent";
}

NebulaLight light_of_lines(std::initializer_list<std::tuple<const char*, double, double>> lines) {
  NebulaLight light{std::vector<double>(spectral_lines().size())};
  for (const auto& [ion, wavelength, power] : lines) light.lines[line_index(ion, wavelength)] = power;
  return light;
}

TEST_CASE("Lines have their usual names, and the colours of the rainbow") {
  const auto title = [](const char* ion, double wavelength) {
    return line_title(spectral_lines()[line_index(ion, wavelength)]);
  };
  CHECK(title("H I", 6563) + title("H I", 4861) + title("H I", 4340) + title("H I", 4102) == "HαHβHγHδ");
  CHECK(title("O III", 5007) == "[O III] 5007");
  CHECK(title("N II", 6583) == "[N II] 6583");
  CHECK(title("He I", 5876) == "He I 5876");
  const auto brightest_part = [](double wavelength) {
    const std::array<float, 3> colour = wavelength_colour(wavelength);
    return std::max_element(colour.begin(), colour.end()) - colour.begin();
  };
  CHECK(brightest_part(6563) == 0);
  CHECK(brightest_part(5007) == 1);
  CHECK(brightest_part(4340) == 2);
  CHECK(wavelength_colour(3727)[0] == wavelength_colour(3727)[2]);
  for (const std::string& name : languages()) {
    set_language(name);
    for (const SpectralLine& line : spectral_lines()) CHECK_THAT(line_origin(line), !Catch::Contains("{"));
    for (std::size_t ion = 0; ion < metal_ions.size(); ++ion)
      CHECK_THAT(ion_in_words(ion), !Catch::Contains("{"));
  }
  set_language("en");
}

TEST_CASE("Slots are parted by as little as will do") {
  const std::vector<Slot> pair = spread_apart({{10, 4}, {11, 4}, {50, 4}}, {0, 100});
  CHECK(pair[0].centre == 8.5);
  CHECK(pair[1].centre == 12.5);
  CHECK(pair[2].centre == 50);
  Dice dice(14);
  for (int round = 0; round < 200; ++round) {
    std::vector<Slot> slots(9);
    for (Slot& slot : slots) slot = {dice.between(-10, 110), dice.between(1, 11)};
    std::sort(slots.begin(), slots.end(), [](const Slot& a, const Slot& b) { return a.centre < b.centre; });
    double edge = 0;
    for (const Slot& slot : spread_apart(slots, {0, 100})) {
      REQUIRE(slot.centre - slot.width / 2 >= edge - 1e-9);
      edge = slot.centre + slot.width / 2;
    }
    REQUIRE(edge <= 100 + 1e-9);
  }
}

TEST_CASE("The main lines are named without collisions, even in a narrow panel") {
  Experiment experiment(settled_hii40());
  const SeenSpectrum spectrum = spectrum_at_share(experiment, "0.5");
  for (const double width : {240, 316, 700}) {
    for (const bool faint_too : {false, true}) {
      std::vector<Slot> places;
      for (const SeenLine& each : spectrum.lines)
        places.push_back({36 + (width - 44) * share_of(spectrograph_range, false, each.line.wavelength), 3});
      const auto width_of = [](const std::string& name) { return 6 + 5.2 * static_cast<double>(name.size()); };
      std::array<double, 2> edges{};
      std::vector<std::string> names;
      for (const LineLabel& label :
           label_lines(spectrum, spread_apart(places, {36, width}), {{0, width}, 48, width_of}, faint_too)) {
        double& edge = edges[label.of_metal ? 1 : 0];
        CHECK(label.slot.centre - label.slot.width / 2 >= edge - 1e-9);
        edge = label.slot.centre + label.slot.width / 2;
        CHECK(edge <= width + 1e-6);
        for (const std::size_t line : label.lines)
          CHECK(label.name.starts_with(line_name(spectrum.lines[line].line)));
        names.push_back(label.name);
      }
      CAPTURE(width, faint_too, names);
      for (const char* name : {"Hα", "Hβ", "He I", "[O II]", "[O III]", "[N II]", "[S II]"})
        CHECK_THAT(names, Catch::VectorContains(std::string(name)));
      CHECK(std::count(names.begin(), names.end(), "[O III] 4363") == (faint_too ? 1 : 0));
    }
  }
}

TEST_CASE("The spectrum at the probe keeps close lines apart, and shows what dust does to them") {
  Experiment experiment(settled_hii40());
  const SeenSpectrum clear = spectrum_at_share(experiment, "0.3");
  CHECK(line_titled(clear, "Hβ").seen == 1);
  CHECK(line_titled(clear, "Hα").seen == within(0.04, 2.9));  // case B
  CHECK(line_titled(clear, "[O III] 5007").seen / line_titled(clear, "[O III] 4959").seen ==
        within(0.01, 2.98));
  CHECK(line_titled(clear, "[O II] 3729").seen / line_titled(clear, "[O II] 3726").seen == within(0.06, 1.37));
  CHECK(line_readouts(clear, line_titled(clear, "[O III] 4363"))[0].value == "4363 Å");

  experiment.set("medium.dust", "1");
  const SeenSpectrum dusty = spectrum_at_share(experiment, "0.3");
  const SeenLine& red = line_titled(dusty, "Hα");
  CHECK(red.before_dust == within(0.04, 2.9));
  CHECK(red.seen > 1.1 * red.before_dust);
  CHECK(line_titled(dusty, "Hδ").seen < line_titled(dusty, "Hδ").before_dust);
  CHECK(line_readouts(dusty, red).size() == 3);
  CHECK_THAT(spectrum_note(experiment, experiment.exact_picture(), dusty),
             Catch::Contains("1.6 pc from the star") || Catch::Contains("1.7 pc from the star"));
  CHECK_THAT(spectrum_note(experiment, experiment.exact_picture(), dusty), Catch::Contains("through the dust"));
}

TEST_CASE("Where there is no light the spectrum says so, and it is worked out only after a change") {
  Experiment experiment(settled_hii40());
  const SeenSpectrum outside = spectrum_at_share(experiment, "0.98");
  CHECK(outside.lines.empty());
  CHECK(why_unlit(outside) == text("lines.dark"));

  Spectrograph spectrograph;
  const auto exposures = [&] {
    spectrograph.at_probe(experiment, experiment.exact_picture());
    return spectrograph.exposures();
  };
  CHECK(exposures() == 1);
  experiment.set("view.log_value", "true");
  CHECK(exposures() == 1);
  experiment.set("view.probe_radius", "0.2");
  CHECK(exposures() == 2);
  experiment.seek(0);
  CHECK(exposures() == 3);
  CHECK(spectrograph.at_probe(experiment, experiment.exact_picture()).lines.empty());
  CHECK(value_labelled(readouts(experiment), "readout.line_temperature") == text("readout.no_lines"));
}

TEST_CASE("Plain hydrogen has a spectrum of its own lines, but no ions or BPT diagram") {
  Experiment experiment(paused_at("paper-z5", 2));
  CHECK(spectrum_at_share(experiment, "0.3").lines.size() == 4);
  CHECK(has_choice(experiment, "view.profile_plot", "lines"));
  for (const auto& [key, word, instead] :
       {std::tuple("view.field", "ion", "ionised"), std::tuple("view.profile_plot", "ion", "ionised"),
        std::tuple("view.history_plot", "bpt", "front")}) {
    experiment.set(key, word);
    CHECK_FALSE(has_choice(experiment, key, word));
    CHECK(describe_control(experiment, key).value == instead);
  }
  CHECK(experiment.exact_picture().image().request.quantity->name == "ionised");
  for (const char* name : {"ants", "two-stars"})
    CHECK_FALSE(has_choice(Experiment(preset_state(name)), "view.profile_plot", "lines"));
}

TEST_CASE("The telescope opens with the spectrum, and a resting pointer gets the light at its place") {
  Controller controller(paused_at("orion", 1e-4));
  Experiment& experiment = controller.experiment;
  for (const char* key : {"grid.radial", "grid.azimuthal"}) experiment.set(key, "16");
  experiment.set("grid.polar", "5");
  controller.show_slice("telescope");
  CHECK(describe_control(experiment, "view.profile_plot").value == "lines");
  const double radius = experiment.exact_picture().image().radius;
  const std::vector<Readout> card = cell_readouts(experiment, {0.1 * radius, 0});
  CHECK(value_labelled(card, "lines.temperature") == "9000 K");
  CHECK(value_labelled(card, "line.name.4861") == "1");
  CHECK(cell_readouts(experiment, {1.1 * radius, 0}).empty());
}

TEST_CASE("The thermometer gives Orion's published lines their temperature and density") {
  const auto orion = gas_inferred_from(light_of_lines(
      {{"O III", 5007, 383.8}, {"O III", 4363, 1.30}, {"S II", 6716, 1.94}, {"S II", 6731, 3.52}}));
  REQUIRE(orion);
  CHECK(orion->temperature == within(0.01, 8260));
  CHECK(orion->electron_density == within(0.15, 7000));  // that figure is for 10,000 K
  CHECK(gas_inferred_from(light_of_lines({{"O III", 5007, 153}, {"O III", 4363, 1}}))->temperature ==
        within(0.003, 1e4));
  CHECK_FALSE(gas_inferred_from(light_of_lines({{"O III", 5007, 1}})));
  CHECK_FALSE(gas_inferred_from(light_of_lines({{"O III", 5007, 1}, {"O III", 4363, 1}})));
}

TEST_CASE("The lines of gas that is held at one temperature tell that temperature") {
  Experiment experiment(settled_hii40());
  experiment.set("physics.temperature", "fixed");
  experiment.set("medium.temperature", "12000 K");
  experiment.exact_picture();
  CHECK(value_labelled(readouts(experiment), "readout.gas_temperature") == "12,000 K");
  CHECK(value_labelled(readouts(experiment), "readout.line_temperature") == "12,000 K");
  CHECK(value_labelled(readouts(experiment), "readout.dust") == "absent");
  CHECK(temperature_text({.is_preview = true}, 8123) == "about 8100 K");
  experiment.set("medium.dust", "1");
  experiment.exact_picture();
  CHECK_THAT(value_labelled(readouts(experiment), "readout.dust"), Catch::Matches("[56][0-9]%"));
}

TEST_CASE("The BPT curves are Kauffmann's and Kewley's") {
  const auto log_height = [](const BptCurve& curve, double x) {
    return std::log10(curve.height_at(std::pow(10.0, x)));
  };
  CHECK(log_height(kauffmann_curve, -0.56) == Approx(0.30));
  CHECK(log_height(kauffmann_curve, -1.17) == Approx(0.80));
  CHECK(log_height(kewley_curve, -0.14) == Approx(0.19));
  CHECK(log_height(kewley_curve, -0.75) == Approx(0.69));
  CHECK(kauffmann_curve.height_at(1.2) == 0);
  CHECK(kewley_curve.height_at(3) == 0);
}

TEST_CASE("On the BPT diagram HII40 is lit by young stars, and a hotter star lifts it, leaving a trail") {
  Experiment experiment(settled_hii40());
  BptTrail trail;
  const auto solve = [&] {
    experiment.exact_picture();
    trail.follow(experiment);
    return bpt_point(&experiment.run());
  };
  const Point first = solve().value();
  // The benchmark's medians, with each doublet's stronger line taking three quarters.
  CHECK(first.x == within(0.35, 0.75 * 0.730 / 2.9));
  CHECK(first.y == within(0.3, 0.75 * 2.18));
  CHECK_THAT(describe_run(experiment), Catch::Contains("under both curves") && Catch::Contains("; Hβ: 1"));
  solve();
  CHECK(trail.points().size() == 1);
  experiment.set("source.spectrum.temperature", "50000 K");
  CHECK(solve().value().y > 1.5 * first.y);
  CHECK(trail.points().size() == 2);
  CHECK(trail.points().front() == first);
  experiment.set("medium.abundances.nitrogen", "0");
  CHECK_FALSE(solve());
  experiment.restore(settled_hii40());
  solve();
  CHECK(trail.points().size() == 1);
}

TEST_CASE("The slice shows the ion that its key names, and a metal's stages add up") {
  Experiment experiment(settled_hii40());
  experiment.set("view.field", "ion");
  const auto share_at = [&](const char* ion, double of_radius) {
    experiment.set("view.ion", ion);
    const PolarImage& image = std::get<PolarImage>(experiment.exact_picture().shaped);
    return image.values[static_cast<std::size_t>(of_radius * image.radial)] * image.value_unit;
  };
  const auto title = [&] { return experiment.exact_picture().image().request.quantity->title(); };
  for (const char* adaptive : {"true", "false"}) {
    experiment.set("grid.adaptive", adaptive);
    CHECK(share_at("o_vi", 0.05) == 0);  // in the empty cavity
    CHECK(share_at("o_i", 0.97) > 0.99);
    CHECK(share_at("o_ii", 0.83) > 0.5);
    CHECK(share_at("o_iii", 0.3) > 0.5);
  }
  CHECK(title() == "O III: oxygen that has lost two electrons");
  double sum = 0;
  for (const Quantity& stage : stages_of_metal(shown_ion(experiment.settings(), experiment.view())))
    sum += nearest_cell(along_probe(experiment, experiment.exact_picture(), stage), 4 * parsec).y;
  CHECK(sum == within(1e-4, 1));
  const std::vector<Readout> card = cell_readouts(experiment, {4 * parsec, 0});
  CHECK(card.back().label == "O III fraction");

  experiment.set("medium.abundances.oxygen", "0");
  CHECK_FALSE(has_choice(experiment, "view.ion", "o_iii"));
  CHECK_THAT(title(), Catch::StartsWith(describe_control(experiment, "view.ion").shown + ": carbon"));
}

TEST_CASE("A nebula's main sliders are its star's temperature, its density and its metals") {
  Experiment experiment(settled_hii40());
  const std::vector<std::string> three{"source.spectrum.temperature", "medium.density", "medium.metals"};
  CHECK(main_keys(experiment) == three);
  std::vector<std::string> folded;
  for (const std::string_view group : control_groups) {
    for (const std::string& key : keys_in_group(experiment, group)) folded.push_back(key);
  }
  for (const std::string& key : three) CHECK_THAT(folded, !Catch::VectorContains(key));
  for (const char* key :
       {"medium.dust", "medium.cavity", "medium.abundances.neon", "grid.radial", "view.ion", "view.slice"})
    CHECK_THAT(folded, Catch::VectorContains(std::string(key)));

  // This preset gives each abundance, so the slider scales them, even after it has touched zero.
  const Abundances given = experiment.settings().abundances;
  CHECK(describe_control(experiment, "medium.metals").shown == "0.702");
  experiment.begin_gesture();
  slide_control(experiment, "medium.metals", 0);
  CHECK_FALSE(experiment.has_metals());
  slide_control(experiment, "medium.metals", 1.0 / 3);
  experiment.end_gesture();
  CHECK(describe_control(experiment, "medium.metals").caption == text("caption.metals.same"));
  CHECK(experiment.settings().abundances.oxygen == within(1e-3, given.oxygen / 0.702));
  CHECK(experiment.settings().abundances.neon == within(1e-3, given.neon / 0.702));
  CHECK_THROWS_AS(type_into_control(experiment, "medium.metals", "-1"), InputError);
  type_into_control(experiment, "medium.metals", "0");
  CHECK(main_keys(experiment) == three);
  type_into_control(experiment, "medium.metals", "2");
  CHECK(experiment.settings().abundances == solar_abundances(2));

  experiment.set("source.spectrum.type", "power_law");
  CHECK(main_keys(experiment).front() == "source.spectrum.index");
}

TEST_CASE("The spectrum at the probe and the whole nebula's lines can be saved") {
  Experiment experiment(settled_hii40());
  experiment.set("medium.dust", "1");
  settle(experiment);
  const auto row_of = [&](std::string_view name, std::string_view holding) {
    for (const TextExport& file : text_exports(experiment)) {
      for (const std::string& line : split(file.name == name ? file.write(experiment) : "", '\n')) {
        if (line.find(holding) != std::string::npos) return split(line, ',');
      }
    }
    return std::vector<std::string>{};
  };
  const std::vector<std::string> red = row_of("spectrum", "H I,6562.8");
  const std::vector<std::string> blue = row_of("spectrum", "H I,4861.3");
  REQUIRE(red.size() == 7);
  const SeenSpectrum shown = Spectrograph().at_probe(experiment, experiment.exact_picture());
  CHECK(std::stod(red[2]) / std::stod(blue[2]) == within(1e-4, line_titled(shown, "Hα").seen));
  CHECK(std::stod(red[3]) / std::stod(blue[3]) == within(1e-4, line_titled(shown, "Hα").before_dust));
  CHECK_FALSE(row_of("spectrum", "continuum,5200").empty());
  CHECK_FALSE(row_of("lines", "O III,5006.8").empty());
}

}  // namespace
}  // namespace ionfront::testing
