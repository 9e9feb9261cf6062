#include "parameter.hpp"

#include <algorithm>
#include <array>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::array<std::string_view, 14> dimension_names{
    "none",    "length",      "time",        "angle", "energy",       "luminosity", "rate",
    "density", "temperature", "volume_rate", "area",  "area_density", "area_rate",  "speed"};

/// Braces are kept out because they mark the catalogue's fillings.
bool is_label(std::string_view given) {
  std::size_t letters = 0;
  for (; !given.empty(); given.remove_prefix(utf8_length(given)), ++letters) {
    const auto first = static_cast<unsigned char>(given[0]);
    if (utf8_length(given) == 0 || first < ' ' || first == '{' || first == '}') return false;
  }
  return letters >= 1 && letters <= 30;
}

std::string as_word(const Parameter& parameter, std::string_view given) {
  std::string word = lower_case(trim(given));
  if (parameter.kind == Kind::flag && (word == "1" || word == "on" || word == "yes")) return "true";
  if (parameter.kind == Kind::flag && (word == "0" || word == "off" || word == "no")) return "false";
  return word;
}

}  // namespace

std::vector<std::string> Parameter::word_list() const {
  if (kind == Kind::flag) return {"true", "false"};
  return words.empty() ? std::vector<std::string>{} : split(words, '|');
}

std::string Parameter::allowed() const {
  if (kind == Kind::label) return text("allowed.label");
  const std::string listed = join(word_list(), ", ");
  if (kind == Kind::choice || kind == Kind::flag) return text("allowed.choice", {{"words", listed}});
  const std::string what(kind == Kind::whole ? "whole" : dimension_names[static_cast<std::size_t>(dimension)]);
  const auto bound = [&](double value) {
    return kind == Kind::whole ? std::to_string(static_cast<long long>(value)) : plain(value, dimension, 4);
  };
  std::string phrase =
      text("allowed.range",
           {{"what", text("allowed." + what)}, {"min", bound(range.min)}, {"max", bound(range.max)}});
  if (dimension != Dimension::none) {
    phrase = text("allowed.units", {{"range", phrase}, {"units", join(unit_symbols(dimension), ", ")}});
  }
  return listed.empty() ? phrase : text("allowed.or", {{"range", phrase}, {"words", listed}});
}

Value parse_value(const Parameter& parameter, std::string_view given, std::string_view label) {
  const auto refusal = [&](std::string_view reason) {
    return InputError(reason,
                      {{"key", std::string(label)}, {"value", quote(given)}, {"allowed", parameter.allowed()}});
  };
  if (parameter.kind == Kind::label) {
    if (!is_label(trim(given))) throw refusal("error.value");
    return {std::string(trim(given))};
  }
  const std::string word = as_word(parameter, given);
  const std::vector<std::string> words = parameter.word_list();
  if (std::find(words.begin(), words.end(), word) != words.end()) return {word};
  if (parameter.kind == Kind::choice || parameter.kind == Kind::flag) throw refusal("error.value");

  const auto number = read_leading_number(given);
  if (!number) throw refusal("error.value");
  if (number->ambiguous) throw refusal("error.ambiguous_comma");
  const bool bare_zero = number->value == 0 && number->rest.empty();
  const Unit* unit =
      bare_zero ? &readable_unit(parameter.dimension, 0) : find_unit(parameter.dimension, number->rest);
  if (unit == nullptr) throw refusal(number->rest.empty() ? "error.no_unit" : "error.value");

  // The slack admits a bound as messages print it, or written in another unit.
  const double value = number->value * unit->size;
  const auto [min, max] = parameter.range;
  const double slack = parameter.kind == Kind::whole ? 0 : 1e-9;
  if (value < min - slack * std::abs(min) || value > max + slack * std::abs(max)) throw refusal("error.range");
  if (parameter.kind == Kind::whole) {
    if (value != std::floor(value)) throw refusal("error.value");
    return {std::to_string(static_cast<long long>(value)), value};
  }
  const double held = std::clamp(value, min, max) + 0.0;  // the sum turns −0 into 0
  if (parameter.dimension == Dimension::none) return {exact_number(held), held};
  return {exact_number(number->value) + " " + std::string(unit->symbol), held};
}

Record::Record(Table table, std::string prefix)
    : table_(table), prefix_(std::move(prefix)), given_(table.size()) {
  for (const Parameter& row : table_) values_.push_back(parse_value(row, row.initial, row.key));
}

bool Record::has(std::string_view key) const {
  return std::any_of(table_.begin(), table_.end(), [&](const Parameter& row) { return row.key == key; });
}

void Record::set(std::string_view key, std::string_view given) {
  const Parameter& row = parameter(key);
  values_[index(key)] = parse_value(row, given, prefix_ + std::string(key));
  given_[index(key)] = true;
  if (!row.overridden_by.empty()) reset(row.overridden_by);
}

void Record::reset(std::string_view key) {
  set(key, parameter(key).initial);
  given_[index(key)] = false;
}

void Record::set_number(std::string_view key, double number, int digits) {
  const Parameter& row = parameter(key);
  const double held =
      std::clamp(row.kind == Kind::whole ? std::round(number) : number, row.range.min, row.range.max);
  const double unit = readable_unit(row.dimension, held).size;
  const double rounded = digits > 0 ? round_to_digits(held / unit, digits) * unit : held;
  set(key, plain(std::clamp(rounded, row.range.min, row.range.max), row.dimension));
}

bool Record::applies(const Parameter& row) const {
  if (row.applies.empty()) return true;
  const std::vector<std::string> conditions = split(row.applies, '&');
  return std::all_of(conditions.begin(), conditions.end(), [&](const std::string& condition) {
    const auto equals = condition.find('=');
    const bool negated = condition[equals - 1] == '!';
    const std::string key = condition.substr(0, negated ? equals - 1 : equals);
    const std::vector<std::string> words = split(condition.substr(equals + 1), '|');
    return (std::find(words.begin(), words.end(), (*this)[key].text) != words.end()) != negated &&
           applies(parameter(key));
  });
}

bool Record::is_overridden(const Parameter& parameter) const {
  return !parameter.overridden_by.empty() && (*this)[parameter.overridden_by].is_number();
}

std::size_t Record::index(std::string_view key) const {
  for (std::size_t i = 0; i < table_.size(); ++i) {
    if (table_[i].key == key) return i;
  }
  std::vector<std::string> known;
  for (const Parameter& row : table_) known.emplace_back(row.key);
  refuse_key(prefix_, key, known);
}

void refuse_key(const std::string& prefix, std::string_view key, const std::vector<std::string>& known) {
  const std::string given = quote(prefix + std::string(key));
  const std::string nearest = nearest_word(key, known);
  if (!nearest.empty())
    throw InputError("error.key_suggestion", {{"key", given}, {"nearest", prefix + nearest}});
  throw InputError("error.key", {{"key", given}, {"known", join(known, ", ")}});
}

}  // namespace ionfront
