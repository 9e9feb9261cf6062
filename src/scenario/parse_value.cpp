// A value as it is typed, wherever that is.
#include "engine/settings.hpp"
#include "parameter.hpp"
#include "tables.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "typed_quantity.hpp"

namespace ionfront {
namespace {

/// Braces are kept out because they mark the catalogue's fillings.
bool is_label(std::string_view given) {
  std::size_t letters = 0;
  for (; !given.empty(); given.remove_prefix(utf8_length(given)), ++letters) {
    const auto first = static_cast<unsigned char>(given[0]);
    if (utf8_length(given) == 0 || first < ' ' || first == '{' || first == '}') return false;
  }
  return letters >= 1 && letters <= 30;
}

std::optional<std::string> as_word(const Parameter& parameter, std::string_view given) {
  const std::string word = lower_case(trim(given));
  if (parameter.kind == Kind::flag && (word == "1" || word == "on" || word == "yes")) return "true";
  if (parameter.kind == Kind::flag && (word == "0" || word == "off" || word == "no")) return "false";
  const bool has_digits = word.find_first_of("0123456789") != std::string::npos;
  for (const std::string& known : parameter.word_list()) {
    if (word == lower_case(known)) return known;
    // As a value's box shows it: "for ever", or "para siempre".
    if (parameter.is_numeric() && !has_digits && has_text("word." + known) && word == text("word." + known))
      return known;
  }
  return std::nullopt;
}

/// The slack admits a bound as messages print it, or written in another unit.
bool is_in_range(const Parameter& parameter, double value) {
  const auto [min, max] = parameter.range;
  const double slack = parameter.kind == Kind::whole ? 0 : 1e-9;
  return value >= min - slack * std::abs(min) && value <= max + slack * std::abs(max);
}

bool is_allowed(const Parameter& parameter, double value) {
  return is_in_range(parameter, value) && (parameter.kind != Kind::whole || value == std::floor(value));
}

/// 912 Å and 13.598 eV are hydrogen's threshold, which the model rounds up to 13.6 eV.
void round_up_to_threshold(const Parameter& parameter, TypedQuantity& quantity) {
  const double value = quantity.value();
  if (parameter.dimension != Dimension::energy || is_in_range(parameter, value)) return;
  if (value > 13.585 * electron_volt && value < 13.6 * electron_volt)
    quantity = {13.6, find_unit(Dimension::energy, "eV")};
}

/// Settles whether the one comma or point in `number` marks thousands. Returns false if it cannot.
bool settle_thousands(const Parameter& parameter, const LeadingNumber& number, TypedQuantity& quantity) {
  const bool comma_is_decimal = number_style().point == ",";
  if (!number.as_thousands || (!number.ambiguous && !comma_is_decimal)) return true;
  TypedQuantity thousands =
      read_quantity(parameter.dimension, *number.as_thousands, number.rest).value_or(quantity);
  round_up_to_threshold(parameter, thousands);
  if (!is_allowed(parameter, quantity.value())) {
    quantity = thousands;
    return true;
  }
  const bool could_be_either = is_allowed(parameter, thousands.value());
  if (number.ambiguous) return comma_is_decimal && !could_be_either;
  // A saved value never ends in a zero, so this is someone's "10.000 K".
  if (could_be_either && std::fmod(*number.as_thousands, 10) == 0)
    quantity.other_reading = thousands.value() / quantity.unit->size;
  return true;
}

std::string quantity_text(double number, const Unit& unit) {
  return exact_number(number) + (unit.symbol.empty() ? "" : " ") + std::string(unit.symbol);
}

Value tidied(const Parameter& parameter, const TypedQuantity& quantity) {
  const double value = quantity.value();
  if (parameter.kind == Kind::whole) return {std::to_string(static_cast<long long>(value)), value};
  const double held =
      std::clamp(value, parameter.range.min, parameter.range.max) + 0.0;  // the sum turns −0 into 0
  if (parameter.dimension == Dimension::none) return {exact_number(held), held};
  return {quantity_text(quantity.number, *quantity.unit), held};
}

/// "O6V" or "100 Msun", which Record::write() takes apart.
Value parse_star(const NamedStar& star, std::string_view given, std::string_view label) {
  const Table table = scenario_table();
  const Parameter& row =
      *std::find_if(table.begin(), table.end(), [&](const Parameter& each) { return each.key == star.key; });
  const std::string number = parse_value(row, given, label).text;
  return {row.notation == Notation::o_type ? "O" + number + "V" : number + " Msun"};
}

}  // namespace

Value parse_value(const Parameter& parameter, std::string_view given, std::string_view label) {
  const auto refusal = [&](std::string_view reason) {
    return InputError(reason,
                      {{"key", std::string(label)}, {"value", quote(given)}, {"allowed", parameter.allowed()}});
  };
  if (parameter.kind == Kind::label) {
    if (!is_label(trim(given))) throw refusal("error.value");
    return {std::string(trim(given))};
  }
  if (const auto word = as_word(parameter, given)) return {*word};
  if (const auto star = parameter.notation == Notation::star ? named_star(given) : std::nullopt)
    return parse_star(*star, given, label);
  if (!parameter.is_numeric()) throw refusal("error.value");

  const std::string bare = without_notation(parameter.notation, given);
  const auto number = read_leading_number(bare);
  if (!number) {
    const bool is_other_star = parameter.notation == Notation::o_type && is_spectral_type(given);
    throw refusal(is_other_star ? "error.spectral_type" : "error.value");
  }
  auto quantity = read_quantity(parameter.dimension, number->value, number->rest);
  if (!quantity) throw refusal(lacks_unit(parameter.dimension, bare) ? "error.no_unit" : "error.value");
  round_up_to_threshold(parameter, *quantity);
  if (!settle_thousands(parameter, *number, *quantity)) throw refusal("error.ambiguous_comma");

  const double other = quantity->other_reading;
  if (other != 0 && !is_allowed(parameter, quantity->value()) &&
      is_allowed(parameter, other * quantity->unit->size))
    quantity = TypedQuantity{other, quantity->unit};
  if (!is_in_range(parameter, quantity->value())) throw refusal("error.range");
  if (!is_allowed(parameter, quantity->value())) throw refusal("error.value");

  Value value = tidied(parameter, *quantity);
  if (quantity->other_reading != 0) {
    value.doubt = text("warning.doubt", {{"value", quote(trim(given))},
                                         {"reading", value.text},
                                         {"other", quantity_text(other, *quantity->unit)}});
  }
  return value;
}

}  // namespace ionfront
