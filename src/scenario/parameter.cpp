#include "parameter.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::array<std::string_view, 14> dimension_names{
    "none",    "length",      "time",        "angle", "energy",       "luminosity", "rate",
    "density", "temperature", "volume_rate", "area",  "area_density", "area_rate",  "speed"};

}  // namespace

std::vector<std::string> Parameter::word_list() const {
  if (kind == Kind::flag) return {"true", "false"};
  return words.empty() ? std::vector<std::string>{} : split(words, '|');
}

std::string Parameter::allowed() const {
  if (kind == Kind::label) return text("allowed.label");
  const std::string listed = join(word_list(), ", ");
  if (notation == Notation::star) return text("allowed.star", {{"words", listed}});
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

Record::Record(Table table, std::string prefix)
    : table_(table), prefix_(std::move(prefix)), given_(table.size()) {
  for (const Parameter& row : table_) values_.push_back(parse_value(row, row.initial, row.key));
}

bool Record::has(std::string_view key) const {
  return std::any_of(table_.begin(), table_.end(), [&](const Parameter& row) { return row.key == key; });
}

void Record::set(std::string_view key, std::string_view given) {
  const Parameter& row = parameter(key);
  const bool undoes_alternative = is_overridden(row);
  const auto star = row.notation == Notation::star ? named_star(given) : std::nullopt;
  const Value number_before = star ? (*this)[star->key] : Value{};
  write(key, given);
  if (undoes_alternative) note_replaced(row.overridden_by, row.key);
  if (star && (*this)[star->key] != number_before) note_replaced(star->key, row.key);
  std::erase_if(typed, [&](const TypedKey& earlier) { return earlier.key == key; });
  typed.push_back({row.key, std::exchange(values_[index(key)].doubt, {})});
}

void Record::write(std::string_view key, std::string_view given) {
  const Parameter& row = parameter(key);
  Value value = parse_value(row, given, prefix_ + std::string(key));
  if (const auto star = row.notation == Notation::star ? named_star(value.text) : std::nullopt) {
    write(star->key, value.text);
    value.text = star->word;
  }
  values_[index(key)] = std::move(value);
  given_[index(key)] = true;
  if (!row.overridden_by.empty()) reset(row.overridden_by);
}

void Record::reset(std::string_view key) {
  write(key, parameter(key).initial);
  given_[index(key)] = false;
}

void Record::note_replaced(std::string_view key, std::string_view by) {
  for (TypedKey& entry : typed) {
    if (entry.key != key) continue;
    entry.doubt.clear();
    if (!entry.excused) entry.replaced_by = by;
  }
}

void Record::set_number(std::string_view key, double number, int digits) {
  const Parameter& row = parameter(key);
  const double held =
      std::clamp(row.kind == Kind::whole ? std::round(number) : number, row.range.min, row.range.max);
  const double unit = readable_unit(row.dimension, held).size;
  const double rounded = digits > 0 ? round_to_digits(held / unit, digits) * unit : held;
  write(key, plain(std::clamp(rounded, row.range.min, row.range.max), row.dimension));
}

bool Record::holds(const Condition& condition) const {
  const Parameter& row = parameter(condition.key);
  const Value& value = (*this)[condition.key];
  return condition.negated !=
         std::any_of(condition.words.begin(), condition.words.end(), [&](const std::string& word) {
           return word == value.text ||
                  (value.is_number() && parse_value(row, word, row.key).number == value.number);
         });
}

std::vector<Condition> Record::unmet(std::string_view conditions) const {
  std::vector<Condition> found;
  if (conditions.empty()) return found;
  for (const std::string& written : split(conditions, '&')) {
    const auto equals = written.find('=');
    const bool negated = written[equals - 1] == '!';
    const Condition own{written.substr(0, negated ? equals - 1 : equals),
                        split(written.substr(equals + 1), '|'), negated};
    std::vector<Condition> failing = unmet(parameter(own.key).applies);
    if (!holds(own)) failing.push_back(own);
    for (Condition& condition : failing) {
      if (std::none_of(found.begin(), found.end(),
                       [&](const Condition& other) { return other.key == condition.key; }))
        found.push_back(std::move(condition));
    }
  }
  return found;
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
