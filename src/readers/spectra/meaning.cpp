#include "meaning.hpp"

#include <algorithm>

#include "readers/formats/words.hpp"

namespace ionfront {
namespace {

using AxisQuantity = AxisMeaning::Quantity;

constexpr std::string_view angstrom_words = "angstrom|angstroms|angstroem|ang|angs|angst|aa|a";
constexpr std::string_view micron_words =
    "um|micron|microns|mum|micrometer|micrometers|micrometre|micrometres|micr";
constexpr std::string_view nanometre_words = "nm|nanometer|nanometers|nanometre|nanometres";
constexpr std::string_view flux_words =
    "flux|fluxes|flujo|luminosity|lum|intensity|irradiance|radiance|emissivity|brightness|sed|spec|spectrum|f|"
    "l|counts";
constexpr std::string_view jansky_words = "jy|mjy|ujy|njy|jansky|janskys";

std::optional<std::pair<AxisQuantity, SpectrumAxis>> axis_unit(const Word& word) {
  const auto scaled = [](const char* name, double factor) {
    SpectrumAxis axis = axis_named(name);
    axis.size *= factor;
    return axis;
  };
  if (word.power != 1 || (word.letters == "cm" && word.is_divisor)) return std::nullopt;
  struct Spelling {
    std::string_view words;
    AxisQuantity quantity;
    const char* name;
    double factor = 1;
  };
  using enum AxisMeaning::Quantity;
  for (const Spelling& each :
       std::initializer_list<Spelling>{{"ev|electronvolt|electronvolts", energy, "eV"},
                                       {"kev", energy, "keV"},
                                       {"mev", energy, "keV", 1e3},
                                       {"ry|ryd|rydberg|rydbergs", energy, "Ry"},
                                       {"erg", energy, "eV", 1 / electron_volt},
                                       {"j", energy, "eV", 1e7 / electron_volt},
                                       {"hz|hertz", frequency, "Hz"},
                                       {"mhz", frequency, "Hz", 1e6},
                                       {"ghz", frequency, "Hz", 1e9},
                                       {"thz", frequency, "Hz", 1e12},
                                       {"phz", frequency, "Hz", 1e15},
                                       {angstrom_words, wavelength, "angstrom"},
                                       {nanometre_words, wavelength, "nm"},
                                       {micron_words, wavelength, "um"},
                                       {"mm", wavelength, "um", 1e3},
                                       {"cm|centimeters", wavelength, "um", 1e4},
                                       {"m|meter|meters|metre|metres", wavelength, "um", 1e6}}) {
    if (word.is_among(each.words)) return {{each.quantity, scaled(each.name, each.factor)}};
  }
  return std::nullopt;
}

/// "loglam" is "log lam".
Word without_log(Word word) {
  if (word.letters.starts_with("log")) word.letters.erase(0, 3);
  return word;
}

std::optional<AxisQuantity> axis_quantity(const Word& given) {
  const Word word = without_log(given);
  if (word.is_among("wavelength|wavelengths|wave|waves|wav|wavel|wavelen|wl|wvl|lambda|lam|lamb|awav|longitud"))
    return AxisQuantity::wavelength;
  if (word.is_among("frequency|frequencies|freq|nu|frecuencia|wavenumber")) return AxisQuantity::frequency;
  if (word.is_among("energy|energies|ener|e|eph|hnu|energia|energía")) return AxisQuantity::energy;
  return std::nullopt;
}

bool is_qualifier(const Word& word) {
  return word.is_among(
      "log|lg|ln|photon|photons|rest|frame|obs|observed|vacuum|vac|air|central|mid|bin|the|cont|in|is|are|unit|"
      "units|of|given");
}

/// From a symbol, such as F_ν or λL_λ, which may be spelt as one word, two or three.
std::optional<int> symbol_power(const Words& words) {
  const auto is_letter = [](std::string_view part) {
    return Word{std::string(part)}.is_among("f|l|j|h|i|s|b|flux");
  };
  std::optional<int> found;
  for (std::size_t first = 0; first < words.size(); ++first) {
    Word run;
    for (std::size_t last = first; last < std::min(first + 3, words.size()); ++last) {
      const std::string_view symbol = run.letters += without_log(words[last]).letters;
      if (symbol == "photlam") return -1;
      if (run.is_among("photnu|dnde|ne")) return words[0].letters == "e" ? 1 - words[0].power : 1;
      for (const std::string_view variable : {"nu", "v", "e", "lambda", "lamb", "lam"}) {
        if (!symbol.ends_with(variable)) continue;
        const std::string_view before = symbol.substr(0, symbol.size() - variable.size());
        if (before.starts_with(variable) && is_letter(before.substr(variable.size()))) return -1;
        const bool is_plain_word = variable == "e" && before != "f" && before != "l";  // such as "he" or "be"
        if (!found && is_letter(before) && !is_plain_word) found = variable[0] == 'l' ? -2 : 0;
      }
    }
  }
  return found;
}

/// A flux is the photons per unit energy times some power of the energy, which its unit reveals.
void read_flux_unit(const Words& words, FluxMeaning& meaning) {
  int energies = 0;
  int lengths = 0;
  bool per_energy = false;
  bool per_wavelength = false;
  for (const Word& word : words) {
    const bool divides = word.is_divisor || word.power < 0;
    if (word.is_among("erg|ergs|w|watt|watts|lsun|lsol|sollum|lo") ||
        (word.letters == "l" && has_any(words, "sun|sol"))) {
      energies = std::max(energies, 1);
    } else if (word.is_among(jansky_words)) {
      energies = 1;
      per_energy = !has_any(words, "hz");
    } else if (word.is_among("ev|kev|mev|ry|ryd")) {
      const bool is_numerator = word.power > 0 && (!word.is_divisor || (word.power > 1 && energies == 0));
      energies += is_numerator ? word.power : 0;
      per_energy = per_energy || !is_numerator;
    } else if (word.letters == "hz") {
      per_energy = per_energy || divides;
    } else if (word.is_among(angstrom_words) || word.is_among(nanometre_words) || word.is_among(micron_words)) {
      per_wavelength = per_wavelength || divides;
    } else if (word.is_among("cm|m") && divides) {
      lengths += std::abs(word.power);
    }
  }
  per_wavelength = per_wavelength || lengths % 2 == 1;
  const bool photons = has_any(words, "photon|photons|ph|phot|fotones|quanta|counts|cts");
  if (per_energy != per_wavelength) {
    meaning.power = 1 - (energies > 0 || photons ? energies : 1) - (per_wavelength ? 2 : 0);
  } else if (photons && energies == 0) {
    meaning.counts_photons = meaning.is_guess = true;
  } else if (energies > 0) {
    meaning.power = -energies;
    meaning.is_guess = true;
  }
}

std::optional<FluxMeaning> flux_of(const Words& words) {
  FluxMeaning meaning{.base = logarithm_base(words)};
  read_flux_unit(words, meaning);
  if (const auto named = symbol_power(words)) {
    // F_ν is a common word for photons per unit frequency too.
    const bool is_loose = meaning.power == *named + 1 && has_any(words, "photon|photons|ph");
    meaning.is_unusable = meaning.power && !meaning.is_guess && meaning.power != named && !is_loose;
    if (!is_loose) meaning.power = named;
    meaning.is_guess = false;
  }
  if (has_any(words, "mag|mags|magnitude|abmag|stmag|vegamag")) meaning.is_unusable = true;
  const bool is_named = std::any_of(words.begin(), words.end(),
                                    [](const Word& word) { return without_log(word).is_among(flux_words); });
  return is_named || meaning.is_known() ? std::optional(meaning) : std::nullopt;
}

/// Without its clauses that quote a figure, as "the wavelength in nm is 1240 / E" does.
std::string without_figures(const std::string& comment) {
  std::string kept;
  for (const std::string& clause : split(replace_all(comment.substr(0, 400), ";", ","), ',')) {
    const auto figure = std::adjacent_find(clause.begin(), clause.end(), [](char a, char b) {
      return (a == ' ' || a == '=') && b >= '0' && b <= '9';
    });
    const std::string before(clause.begin(), figure);
    const std::size_t bracket = before.rfind('(');
    const bool in_brackets = bracket != std::string::npos && before.find(')', bracket) == std::string::npos;
    kept += (figure == clause.end() ? clause : in_brackets ? before.substr(0, bracket) : "") + ",";
  }
  return kept;
}

}  // namespace

std::optional<AxisMeaning> axis_in(std::string_view heading) {
  const Words words = words_of(heading);
  const auto first = std::find_if_not(words.begin(), words.end(), is_qualifier);
  const bool has_flux_word =
      has_any(words, "flux|luminosity|intensity|density|erg|w|s") && !has_any(words, "hz");
  if (first == words.end() || tells_history(words) || is_aside(heading) || symbol_power(words) ||
      (has_flux_word && words.back().letters != "erg") || has_any(words, "flux"))
    return std::nullopt;
  const auto quantity = axis_quantity(*first);
  AxisMeaning meaning{quantity.value_or(AxisQuantity::energy), {}, logarithm_base(words)};
  for (auto word = first + (quantity ? 1 : 0); word != words.end() && !meaning.unit; ++word) {
    const auto unit = axis_unit(*word);
    // Alone, a letter is more likely a name than a unit.
    const bool is_clear =
        quantity || word->letters.size() > 1 || (words.size() == 1 && heading.find_first_of("([") == 0);
    if (!unit || !is_clear ||
        (!quantity && (word->letters == "erg" || word->letters == "cm" || words.size() > 3)))
      continue;
    if (word->letters == "a" && word + 1 != words.end() && !is_qualifier(word[1])) continue;
    meaning.quantity = unit->first;
    meaning.unit = unit->second;
    meaning.unit->size *= unit_factor(heading);
  }
  return quantity || meaning.unit ? std::optional(meaning) : std::nullopt;
}

std::optional<FluxMeaning> flux_in(std::string_view heading) {
  const Words words = words_of(heading);
  return tells_history(words) || axis_in(heading) ? std::nullopt : flux_of(words);
}

bool is_age_heading(std::string_view heading) {
  const Words words = words_of(heading);
  const auto first = std::find_if_not(words.begin(), words.end(), is_qualifier);
  return first != words.end() && without_log(*first).is_among("time|age|t");
}

bool is_aside(std::string_view heading) {
  const Words words = words_of(heading.substr(0, heading.find_first_of("([")));
  const bool is_cds_error = heading.starts_with("e_") && flux_of(words_of(heading.substr(2)));
  const bool is_step = !words.empty() && words[0].is_among("de|dnu|dlam|dlambda|delta");
  return is_cds_error || is_step || std::any_of(words.begin(), words.end(), [](const Word& word) {
           return word.letters.ends_with("err") || word.letters.ends_with("error") ||
                  word.is_among(
                      "errors|sigma|sig|std|stddev|uncertainty|unc|var|variance|ivar|snr|weight|mask|flag|"
                      "flags|dq|"
                      "dataqual|quality|fwhm|width|totexp|index|id|row|unnamed|residual|reflin|outlin|nline");
         });
}

Statements statements_in(const std::vector<std::string>& comments) {
  Statements found;
  for (const std::string& comment : comments) {
    if (tells_history(words_of(comment))) continue;
    const Words words = words_of(without_figures(comment));
    auto rest = words.begin();  // of the line, after what it says of the axis
    for (auto word = words.begin(); word != words.end(); ++word) {
      const auto quantity = axis_quantity(*word);
      const bool is_subscript = word != words.begin() && word[-1].letters.size() == 1;
      auto next =
          quantity && !is_subscript ? std::find_if_not(word + 1, words.end(), is_qualifier) : words.end();
      const auto unit = next != words.end() && !next->after_number ? axis_unit(*next) : std::nullopt;
      if (!unit || (unit->first == AxisQuantity::wavelength) != (quantity == AxisQuantity::wavelength))
        continue;
      if (next->is_among("erg|j") || (next->letters == "a" && next - word > 1 && next[-1].letters == "is"))
        continue;
      const double base = logarithm_base({word == words.begin() ? word : word - 1, word + 1});
      if (found.axes.empty() || found.axes[0].unit != unit->second)
        found.axes.push_back({unit->first, unit->second, base});
      if (rest == words.begin()) rest = next + 1;
    }
    // Else "a flux of 3 Jy" and a formula would count.
    const auto named = std::find_if(rest, words.end(),
                                    [](const Word& word) { return word.is_among("flux|fluxes|luminosity"); });
    if (rest == words.begin() &&
        (named == words.end() || std::any_of(named, words.end(), std::mem_fn(&Word::after_number))))
      continue;
    Words told(rest != words.begin() ? rest : named - (named != words.begin() ? 1 : 0), words.end());
    const auto flux = flux_of(told);
    if (!flux || !flux->is_known() || (flux->is_guess && rest == words.begin())) continue;
    const bool disagrees = found.flux && (found.flux->is_unusable || found.flux->power != flux->power);
    found.flux = flux;
    found.flux->is_unusable = flux->is_unusable || disagrees;
  }
  return found;
}

}  // namespace ionfront
