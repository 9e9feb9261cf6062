#include "gas_words.hpp"

#include <algorithm>

#include "readers/formats/words.hpp"
#include "scenario/key_names.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using GasQuantity = GasMeaning::Quantity;

constexpr double hydrogen_atom_mass = 1.6735e-24;  // g
constexpr double sun_mass = 1.98841e33;            // g
constexpr std::string_view density_words =
    "density|densities|densidad|dens|den|hden|nh|n|ne|rho|logn|lognh|logrho|logdensity";

/// "cm-3", "/cm3" or "/cc", with the mass that may come before it.
bool read_volume_unit(const Words& words, bool is_prose, GasMeaning& meaning) {
  for (auto word = words.begin(); word != words.end(); ++word) {
    const bool is_cc = word->is_among("cc|pcc");
    const bool is_cubic = word->power == -3 || (word->power == 3 && word->is_divisor) ||
                          (word->is_divisor && word != words.begin() && word[-1].letters == "cubic");
    const Unit* length =
        is_cc || is_cubic ? find_unit(Dimension::length, is_cc ? "cm" : word->letters) : nullptr;
    if (length == nullptr) continue;
    const Word before = word == words.begin() ? Word{} : word[-1];
    if (is_prose && (word->after_number || before.after_number)) continue;
    const double mass = before.is_among("g|gr|gram|grams")            ? 1
                        : before.letters == "kg"                      ? 1e3
                        : before.is_among("msun|msol|solmass|sun|mo") ? sun_mass
                        : before.letters == "amu"                     ? 1.66054e-24
                                                                      : 0;
    meaning.quantity = before.is_among("erg|ergs|j|ev|k|s|w") ? GasQuantity::other : GasQuantity::density;
    meaning.is_mass = mass > 0;
    meaning.unit = (meaning.is_mass ? mass : 1) / std::pow(length->size, 3);
    return true;
  }
  return false;
}

GasMeaning gas_in(std::string_view phrase, bool is_prose) {
  const Words words = words_of(phrase);
  GasMeaning meaning{.words = std::string(trim(phrase))};
  if (is_prose && tells_history(words)) return meaning;
  const bool is_per_area = std::any_of(words.begin(), words.end(), [](const Word& word) {
    return word.is_among("cm|m|pc") && (word.power == -2 || (word.power == 2 && word.is_divisor));
  });
  if (has_any(words, "contrast|contrasts|contraste|overdensity|relative|ratio")) {
    meaning.quantity = GasQuantity::contrast;
  } else if (read_volume_unit(words, is_prose, meaning)) {
    meaning.unit *= unit_factor(phrase);
  } else if (is_per_area || (!is_prose && has_any(words, "jy|mjy|k|beam|adu|counts|mag|erg|km|electrons"))) {
    meaning.quantity = GasQuantity::other;
  } else if (std::any_of(words.begin(), words.end(), [&](const Word& word) {
               return word.is_among(density_words) && !(is_prose && word.letters == "n");
             })) {
    meaning.quantity = GasQuantity::density_without_unit;
  }
  if (meaning.quantity != GasQuantity::unstated || !is_prose) meaning.base = logarithm_base(words);
  return meaning;
}

}  // namespace

GasMeaning gas_in_heading(std::string_view heading) { return gas_in(heading, false); }

GasMeaning gas_in_comments(const std::vector<std::string>& comments) {
  GasMeaning found;
  double base = 0;
  for (const std::string& comment : comments) {
    const GasMeaning meaning = gas_in(comment, true);
    base = std::max(base, meaning.base);
    const bool is_settled = found.quantity == GasQuantity::contrast || found.quantity == GasQuantity::density;
    if (!is_settled && meaning.quantity != GasQuantity::unstated) found = meaning;
  }
  found.base = base;
  return found;
}

std::optional<double> length_in_heading(std::string_view heading) {
  const Words words = words_of(heading);
  for (std::size_t i = words.size(); i-- > 1;) {
    const bool is_light_year = words[i - 1].letters == "light";
    const Unit* unit = find_unit(Dimension::length, is_light_year ? "ly" : words[i].letters);
    if (unit != nullptr && words[i].power == 1) return unit->size * unit_factor(heading);
  }
  return std::nullopt;
}

bool is_radius_heading(std::string_view heading) {
  const Words words = words_of(heading);
  const auto first =
      std::find_if(words.begin(), words.end(), [](const Word& word) { return !word.is_among("log|lg|ln"); });
  return first != words.end() && first->is_among("r|logr|rad|radius|radii|radio|distance|dist|distancia");
}

Fillings GasRequest::words(Fillings more) const {
  more.emplace_back("name", label);
  for (const char* key : {"quantity", "extent", "unit", "column"})
    more.emplace_back(key, key_name(prefix + key));
  more.emplace_back("missing", setting_name(prefix + "missing", "medium"));
  return more;
}

GasScale GasRequest::scale(const GasMeaning& stated) const {
  const bool has_unit = stated.quantity == GasQuantity::density;
  const bool is_profile = feature.type->name == "profile";
  // With helium, each atom of hydrogen comes with more mass.
  const double per_atom =
      stated.is_mass ? hydrogen_atom_mass * (1 + 3.97 * scenario.number("medium.helium")) : 1;
  GasScale found{has_unit || stated.quantity == GasQuantity::density_without_unit ||
                     (is_profile && stated.quantity != GasQuantity::contrast),
                 has_unit ? stated.unit / per_atom : 1, stated.base};
  const Fillings said{{"words", quote(stated.words)}, {"kind", text("file.kind." + found.word())}};

  if (feature.values.is_given("quantity")) {
    const std::string& given = feature.values["quantity"].text;
    const bool is_stated = has_unit || stated.quantity == GasQuantity::contrast || stated.base > 0;
    if (given != found.word() && is_stated) {
      note("file.note.override",
           {{"setting", setting_name(prefix + "quantity", given)}, {"stated", quote(stated.words)}});
    }
    if (given != found.word())
      found = {given != "contrast", given != "contrast" ? found.factor : 1,
               given == "log_density" ? 10.0 : 0.0};
  } else if (stated.quantity == GasQuantity::other) {
    throw OpenChoice({"quantity"}, "file.not_density", words(said));
  } else if (found.is_density && !(is_profile && has_unit)) {
    note(has_unit ? "file.note.densities" : "file.note.density_unit", said);
  }
  if (stated.is_mass && found.is_density) note("file.note.mass", {{"helium", scenario["medium.helium"].text}});
  return found;
}

bool GasRequest::names_column() const { return lower_case(feature.values["column"].text) != "auto"; }

std::size_t GasRequest::column(const DataTable& table, std::vector<std::size_t> free) const {
  if (names_column()) return table.find_column(feature.values["column"].text, prefix + "column");
  const auto rank = [&](std::size_t each) {
    const std::string& heading = table.columns[each].heading;
    const GasQuantity quantity = gas_in_heading(heading).quantity;
    if (quantity == GasQuantity::other || quantity == GasQuantity::unstated)
      return quantity == GasQuantity::other ? 3 : 2;
    return has_any(words_of(heading), "e|ne|electron|err|error|sigma") ? 1 : 0;
  };
  std::stable_sort(free.begin(), free.end(), [&](std::size_t a, std::size_t b) { return rank(a) < rank(b); });
  if (free.size() > 1 && (rank(free[0]) > 0 || rank(free[1]) == 0))
    note("file.note.gas_column", {{"chosen", table.column_name(free[0])}});
  return free.at(0);
}

}  // namespace ionfront
