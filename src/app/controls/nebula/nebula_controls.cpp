// What a nebula's sliders mean, and one slider for all of its metals.
#include "app/controls/controls.hpp"
#include "scenario/abundance_keys.hpp"
#include "text/numbers.hpp"

namespace ionfront {
namespace {

constexpr double surface_of_sun = 5772;  // K

/// "70% of the Sun's".
std::string against_standard(const std::string& key, double amount) {
  const std::string times = readable_number(amount, 2);
  if (amount == 0) return text(key + ".none");
  if (times == "1") return text(key + ".same");
  return amount < 1 ? text(key + ".less", {{"share", percent(amount)}})
                    : text(key + ".more", {{"times", times}});
}

void name_ions(const Experiment& experiment, Control& control) {
  const Settings& settings = experiment.settings();
  const std::vector<std::string> words = experiment.view().parameter(control.key).word_list();
  control.choices.clear();
  for (std::size_t ion = 0; ion < words.size(); ++ion) {
    if (has_ion(settings, ion)) control.choices.push_back({words[ion], ion_quantity(ion).title()});
  }
  const std::size_t shown = shown_ion(settings, experiment.view());
  control.value = words[shown];
  control.shown = metal_ions[shown];
  control.caption = ion_quantity(shown).title();
}

}  // namespace

void add_nebula_words(const Experiment& experiment, Control& control) {
  const Settings& settings = experiment.settings();
  if (control.key == "view.ion") {
    name_ions(experiment, control);
  } else if (control.key == "source.spectrum.temperature") {
    control.caption = text("caption.star_temperature",
                           {{"times", readable_number(settings.spectrum.temperature / surface_of_sun, 2)}});
  } else if (control.key == "medium.metals") {
    control.caption = against_standard("caption.metals", metals_against_sun(settings.abundances));
  } else if (control.key == "medium.dust") {
    control.caption = against_standard("caption.dust", settings.dust);
  }
  for (const AbundanceKey& element : abundance_keys) {
    if (control.key == element.key) {
      control.caption = against_standard(
          "caption.element", settings.abundances.*element.member / solar_abundances().*element.member);
    }
  }
}

Notes scale_metals(Experiment& experiment, std::string_view value) {
  // From before any drag, so that one which touches zero keeps the proportions.
  const Record before = experiment.steady_setup().document.scenario.values;
  Record wanted = before;
  wanted.set("medium.metals", value);
  const double factor =
      wanted.number("medium.metals") / metals_against_sun(experiment.steady_setup().settings->abundances);
  experiment.edit([&](Scenario& scenario) {
    scenario.values.set("medium.metals", plain_number(factor * before.number("medium.metals"), 4));
    for (const AbundanceKey& element : abundance_keys) {
      if (before[element.key].is_number())
        scenario.values.set(element.key,
                            factor > 0 ? plain_number(factor * before.number(element.key), 4) : "auto");
    }
  });
  const std::string& doubt = wanted["medium.metals"].doubt;
  return doubt.empty() ? Notes{} : Notes{doubt};
}

}  // namespace ionfront
