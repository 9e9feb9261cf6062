#include "notation.hpp"

#include "text/strings.hpp"

namespace ionfront {
namespace {

std::optional<std::string_view> redshift_in(std::string_view given) {
  if (!given.starts_with('z')) return std::nullopt;
  given = trim(given.substr(1));
  for (const std::string_view sign : {"=", "~", "≈"}) {
    if (given.starts_with(sign)) return given.substr(sign.size());
  }
  return given;
}

std::optional<std::string_view> mass_in(std::string_view given) {
  for (std::size_t start = given.size() > 20 ? given.size() - 20 : 1; start < given.size(); ++start) {
    std::string unit(given.substr(start));
    std::erase_if(
        unit, [](char letter) { return std::string_view(" _{}\\-").find(letter) != std::string_view::npos; });
    for (const char* name : {"msun", "msol", "msolar", "modot", "m☉", "m⊙", "solarmass", "solarmasses", "sun",
                             "suns", "masassolares", "soles"}) {
      if (unit == name) return given.substr(0, start);
    }
  }
  return std::nullopt;
}

/// Only a dwarf's, with or without such marks of its lines as the "((f))z" in "O5 V((f))z".
std::optional<std::string_view> o_type_in(std::string_view given) {
  if (given.starts_with('o')) given = trim(given.substr(1));
  const std::string_view number = given.substr(0, given.find_first_not_of("0123456789.,"));
  const std::string_view rest = trim(given.substr(number.size()));
  const bool is_dwarf =
      rest.empty() || (rest[0] == 'v' && rest.find_first_not_of(" ()*cefnpz", 1) == std::string_view::npos);
  return is_dwarf ? std::optional(number) : std::nullopt;
}

}  // namespace

std::string without_notation(Notation notation, std::string_view given) {
  const std::string lowered = lower_case(trim(given));
  const auto number = notation == Notation::redshift       ? redshift_in(lowered)
                      : notation == Notation::solar_masses ? mass_in(lowered)
                      : notation == Notation::o_type       ? o_type_in(lowered)
                                                           : std::nullopt;
  return std::string(number.value_or(given));
}

bool is_spectral_type(std::string_view given) {
  const std::string lowered = lower_case(trim(given));
  if (lowered.find_first_of("obafgkm") != 0) return false;
  return trim(std::string_view(lowered).substr(1)).find_first_of("0123456789") == 0;
}

std::optional<NamedStar> named_star(std::string_view given) {
  if (is_spectral_type(given)) return NamedStar{"o_star", "source.o_type"};
  if (mass_in(lower_case(trim(given)))) return NamedStar{"population_iii", "source.mass"};
  return std::nullopt;
}

}  // namespace ionfront
