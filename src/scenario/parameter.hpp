// A row of a parameter table, and a record of values for a table. Validation, --set, links, widgets, the HTML
// controls, the JSON Schema and the reference page are all made from these rows.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "notation.hpp"
#include "units.hpp"

namespace ionfront {

enum class Kind { quantity, whole, choice, flag, label };

struct Range {
  double min = 0;
  double max = 0;
};

struct Slider {
  Range range;  // the useful part of the allowed range; none means all of it
  bool logarithmic = false;
};

/// "<key>" in the catalogue is its label, "<key>.help" its line in plain words, "<key>.<word>" a choice's name.
struct Parameter {
  std::string_view key;
  Kind kind = Kind::quantity;
  Dimension dimension = Dimension::none;
  std::string_view initial;
  Range range;
  std::string_view words;  // between bars: the choices, or what may stand for a number, such as "auto"
  Slider slider;
  std::string_view group;          // the fold that shows it; none if it has a control of its own
  std::string_view applies;        // "key=word|word" or "key!=word", joined by &; that key must apply too
  std::string_view overridden_by;  // an alternative key, which setting this one resets
  bool reads_file = false;         // says how to read a file, so it has no control and no effect without one
  Notation notation = Notation::plain;

  bool is_numeric() const { return kind == Kind::quantity || kind == Kind::whole; }
  std::vector<std::string> word_list() const;
  Range slider_range() const { return slider.range.max > slider.range.min ? slider.range : range; }

  /// A phrase such as "a time from 1 yr to 20 Gyr, in yr, kyr, …".
  std::string allowed() const;
};

using Table = std::span<const Parameter>;

struct Value {
  std::string text;                                          // tidied, in the unit that was given
  double number = std::numeric_limits<double>::quiet_NaN();  // cgs; NaN for a word
  std::string doubt;  // a sentence, if what was given has another reading

  bool is_number() const { return !std::isnan(number); }
  bool operator==(const Value& other) const { return text == other.text; }
};

/// Throws InputError, naming `label`, the value and what is allowed.
Value parse_value(const Parameter& parameter, std::string_view given, std::string_view label);

/// What is kept of a key that the user has just set, for input_warnings().
struct TypedKey {
  std::string_view key;
  std::string doubt;
  bool excused = false;          // it has had its effect, or the user cannot be expected to mean it
  std::string_view replaced_by;  // a key that has since undone it
};

/// One part of Parameter::applies.
struct Condition {
  std::string key;
  std::vector<std::string> words;
  bool negated = false;
};

class Record {
 public:
  /// Every value at its default. Messages put `prefix` before each key.
  explicit Record(Table table, std::string prefix = "");

  Table table() const { return table_; }
  bool has(std::string_view key) const;

  /// These throw InputError for an unknown key, suggesting the nearest.
  const Parameter& parameter(std::string_view key) const { return table_[index(key)]; }
  const Value& operator[](std::string_view key) const { return values_[index(key)]; }
  double number(std::string_view key) const { return (*this)[key].number; }
  int whole(std::string_view key) const { return static_cast<int>(number(key)); }
  bool is(std::string_view key, std::string_view word) const { return (*this)[key].text == word; }

  /// For a choice whose words are in the order of the enum's values.
  template <typename Enum>
  Enum choice(std::string_view key) const {
    const std::vector<std::string> words = parameter(key).word_list();
    return static_cast<Enum>(std::find(words.begin(), words.end(), (*this)[key].text) - words.begin());
  }
  bool flag(std::string_view key) const { return is(key, "true"); }

  /// Throws InputError, and changes nothing, if the value is not allowed.
  void set(std::string_view key, std::string_view given);

  /// As set(), for a value that the program chose, and so never warns of.
  void write(std::string_view key, std::string_view given);

  /// Writes a number in cgs units, held within the allowed range and rounded to `digits` if those are given.
  void set_number(std::string_view key, double number, int digits = 0);

  /// Whether the key has been set, even to its default. Equality ignores this.
  bool is_given(std::string_view key) const { return given_[index(key)]; }

  /// Back to the default, as if it had never been given.
  void reset(std::string_view key);

  /// Whether the parameter has any effect, given the other values.
  bool applies(const Parameter& row) const { return unmet(row.applies).empty(); }
  bool is_overridden(const Parameter& parameter) const;

  /// Those of `conditions` that do not hold, and those that keep their keys from applying.
  std::vector<Condition> unmet(std::string_view conditions) const;

  /// Notes that `by` has undone whatever the user typed for `key`.
  void note_replaced(std::string_view key, std::string_view by);

  std::vector<TypedKey> typed;  // equality ignores these

  bool operator==(const Record& other) const { return values_ == other.values_; }

 private:
  std::size_t index(std::string_view key) const;
  bool holds(const Condition& condition) const;

  Table table_;
  std::string prefix_;
  std::vector<Value> values_;
  std::vector<bool> given_;
};

/// Throws InputError for `key`, suggesting the nearest of `known` or else listing them.
[[noreturn]] void refuse_key(const std::string& prefix, std::string_view key,
                             const std::vector<std::string>& known);

}  // namespace ionfront
