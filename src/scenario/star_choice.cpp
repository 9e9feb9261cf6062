#include "star_choice.hpp"

#include "engine/theory.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {

bool chooses_star(std::string_view key) {
  return key == "source.star" || key == "source.mass" || key == "source.o_type";
}

void apply_star(Record& values) {
  if (values.is("source.star", "custom")) return;
  const Star star = values.is("source.star", "quasar")   ? quasar_source()
                    : values.is("source.star", "o_star") ? o_star(values.number("source.o_type"))
                                                         : population_iii_star(values.number("source.mass"));
  const Record before = values;
  const auto write = [&](std::string_view key, double number) { values.set_number(key, number, 4); };
  write("source.photon_rate", star.photon_rate);
  write("source.lifetime", star.lifetime);
  if (star.spectrum.shape == SpectrumShape::power_law) {
    values.write("source.spectrum.type", "power_law");
    write("source.spectrum.index", star.spectrum.index);
    write("source.spectrum.cutoff", star.spectrum.cutoff);
  } else {
    values.write("source.spectrum.type", "blackbody");
    write("source.spectrum.temperature", star.spectrum.temperature);
    write("source.spectrum.he_i_step", star.spectrum.he_i_step);
    write("source.spectrum.he_ii_step", star.spectrum.he_ii_step);
  }
  for (TypedKey& entry : values.typed) {
    if (!values.has(entry.key)) continue;
    if (values[entry.key] != before[entry.key]) values.note_replaced(entry.key, "source.star");
    // A type or a mass has now had its effect, even if a later change makes the star "custom".
    if (chooses_star(entry.key) && values.applies(values.parameter(entry.key))) entry.excused = true;
  }
}

void relabel_changed_star(Record& values) {
  Record model = values;
  apply_star(model);
  if (model != values) values.write("source.star", "custom");
}

void check_star_in_file(Record& values, std::string_view given, bool lists_every_key) {
  Record model = values;
  model.write("source.star", given);
  if (const auto star = named_star(given); star && model[star->key] != values[star->key]) {
    throw InputError("error.alternatives", {{"key", "source.star"},
                                            {"value", quote(given)},
                                            {"other", std::string(star->key)},
                                            {"other_value", quote(values[star->key].text)}});
  }
  apply_star(model);
  if (lists_every_key && model["source.photon_rate"] != values["source.photon_rate"])
    values.typed.push_back({.key = "source.star", .replaced_by = "source.photon_rate"});
}

}  // namespace ionfront
