#include "value_list.hpp"

#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::size_t leading_digits(std::string_view item) {
  return std::min(item.find_first_not_of("0123456789"), item.size());
}

/// Joins "2", "700" and "000 yr", but not "128" and "256".
std::vector<std::string> with_thousands_joined(const std::vector<std::string>& items) {
  std::vector<std::string> joined;
  for (std::size_t first = 0; first < items.size();) {
    std::string number(trim(items[first]));
    const bool can_lead = !number.empty() && number.size() <= 3 && number[0] != '0';
    std::size_t end = first + 1;
    bool has_zero_group = false;
    // Seven groups are more than any count or number of years has.
    for (bool open = can_lead && leading_digits(number) == number.size();
         open && end < std::min(items.size(), first + 7) && leading_digits(items[end]) == 3; ++end) {
      // In "25,000,300" the last is as likely to be a value of its own.
      if (has_zero_group && items[end][0] != '0' && items[end].size() == 3) break;
      has_zero_group = has_zero_group || items[end][0] == '0';
      open = items[end].size() == 3;
      number += "," + items[end];
    }
    joined.push_back(has_zero_group ? number : items[first]);
    first = has_zero_group ? end : first + 1;
  }
  return joined;
}

}  // namespace

std::vector<Value> parse_list(const Parameter& parameter, std::string_view list, std::string_view label) {
  const auto parse_each = [&](const std::vector<std::string>& items) {
    std::vector<Value> values;
    values.reserve(items.size());
    for (const std::string& item : items) values.push_back(parse_value(parameter, item, label));
    return values;
  };
  const std::vector<std::string> items = split(list, ',');
  const std::vector<std::string> joined = with_thousands_joined(items);
  if (joined.size() == items.size() || !parameter.is_numeric()) return parse_each(items);
  try {
    std::vector<Value> values = parse_each(items);
    std::vector<std::string> readings;
    readings.reserve(values.size());
    for (const Value& value : values) readings.push_back(value.text);
    values[0].doubt = text("warning.list_comma", {{"value", quote(list)}, {"reading", join(readings, "; ")}});
    return values;
  } catch (const InputError&) {
    return parse_each(joined);
  }
}

}  // namespace ionfront
