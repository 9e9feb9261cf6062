#include "spectrum_reader.hpp"

#include <algorithm>

#include "table_reader.hpp"
#include "text/catalogue.hpp"
#include "text/decoding.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// The first word above the numbers that says what the first column holds, or nothing.
std::string first_column_unit(std::string_view bytes) {
  const std::vector<std::string> units =
      split("ev kev ry ryd hz nm um angstrom angstroms aa wavelength frequency", ' ');
  for (std::string line :
       split(lower_case(replace_all(decode_text(bytes.substr(0, 2000)), "Å", " aa ")), '\n')) {
    if (read_leading_number(replace_all(line, "\"", ""))) break;
    const bool flux_first = trim(replace_all(line, "\"", "")).starts_with("flux") &&
                            line.find_first_of(",;\t") != std::string::npos;
    std::replace_if(
        line.begin(), line.end(), [](char letter) { return letter < 'a' || letter > 'z'; }, ' ');
    const std::vector<std::string> words = split(line, ' ');
    const auto found = std::find_first_of(words.begin(), words.end(), units.begin(), units.end());
    if (found != words.end()) return flux_first ? "flux" : *found;
  }
  return "";
}

}  // namespace

bool is_headed_as_spectrum(std::string_view bytes) {
  return !bytes.starts_with("\x89PNG") && !bytes.starts_with("\xFF\xD8") && !first_column_unit(bytes).empty();
}

Rows read_spectrum(std::string_view bytes, std::string_view label) {
  const std::string unit = first_column_unit(bytes);
  if (!unit.empty() && unit != "ev")
    throw InputError("error.spectrum_unit", {{"name", std::string(label)}, {"value", quote(unit)}});
  return read_table(bytes, label);
}

}  // namespace ionfront
