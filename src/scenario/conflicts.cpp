#include "conflicts.hpp"

#include "abundance_keys.hpp"
#include "engine/settings.hpp"
#include "key_names.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

std::string_view key_of(Option option, const Record& values) {
  switch (option) {
    case Option::gas_motion:
      return "physics.gas_motion";
    case Option::diffuse:
      return "physics.diffuse";
    case Option::adaptive:
      return "grid.adaptive";
    case Option::two_dimensions:
      return "other.dimensions";
    case Option::paper_scheme:
      return "physics.scheme";
    case Option::helium:
      return "medium.helium";
    case Option::temperature:
    case Option::evolving_temperature_mode:
      return "physics.temperature";
    case Option::spectrum:
      return values.is("source.spectrum.type", "line") ? "source.spectrum.energy" : "source.spectrum.type";
    case Option::yield:
    case Option::secondary_electrons:
      return "physics.yield";
    case Option::expansion:
      return "physics.expansion";
    case Option::polar_cells:
      return "grid.polar";
    case Option::metals:
      for (const AbundanceKey& element : abundance_keys) {
        if (values.number("medium.metals") == 0 && values.number(element.key) > 0) return element.key;
      }
      return "medium.metals";
    case Option::dust:
      return "medium.dust";
    default:
      return "medium.type";
  }
}

[[noreturn]] void refuse_pair(const Record& values, Option first, Option second) {
  const auto named = [&](Option option) {
    const std::string_view key = key_of(option, values);
    return setting_name(key, values[key].text);
  };
  if (first == Option::stars) {
    throw InputError(
        "error.stars_conflict",
        {{"setting", named(second)}, {"remedy", text(std::string("conflict.stars.") + name_of(second))}});
  }
  throw InputError("error.conflict", {{"first", named(first)},
                                      {"second", named(second)},
                                      {"reason", text(std::string("conflict.") + name_of(first))}});
}

}  // namespace

void refuse_conflicts(const Record& values, const Settings& settings) {
  if (const auto conflict = find_conflict(settings)) refuse_pair(values, conflict->first, conflict->second);
}

void refuse_extreme_medium(const Settings& settings) {
  const auto excess = find_out_of_range(settings);
  if (!excess) return;
  throw InputError(
      excess->number == MediumNumber::cell_depth ? "error.medium_depth" : "error.medium_dose",
      {{"value", plain(excess->value, Dimension::none, 3)}, {"limit", plain(excess->limit, Dimension::none)}});
}

void refuse_tiny_hydrogen(const Record& values) {
  if (!values.is("medium.type", "hydrogen")) return;
  for (const auto& [key, least] : {std::pair("grid.radius", smallest_hydrogen_grid),
                                   std::pair("time.end", year), std::pair("source.lifetime", year)}) {
    if (!(values.number(key) < least * (1 - 1e-9))) continue;
    throw InputError("error.tiny_hydrogen", {{"key", key},
                                             {"value", values[key].text},
                                             {"least", plain(least, values.parameter(key).dimension)},
                                             {"other", value_name("medium.type", "other")}});
  }
}

}  // namespace ionfront
