#include "moments.hpp"

#include "engine/theory.hpp"
#include "engine/universe.hpp"
#include "tables.hpp"
#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"
#include "value_list.hpp"

namespace ionfront {
namespace {

Value within_history(const Settings& settings, Value time, std::string_view label) {
  const double today = time_at_redshift(0);
  if (!settings.universe.enabled || time.number <= today * (1 + 1e-9)) return time;
  throw InputError(
      "error.after_today",
      {{"key", std::string(label)}, {"value", quote(time.text)}, {"today", readable(today, Dimension::time)}});
}

}  // namespace

bool is_redshift(std::string_view moment) { return lower_case(trim(moment)).starts_with('z'); }

Value parse_moment(const Settings& settings, std::string_view given, std::string_view label) {
  if (!is_redshift(given)) return within_history(settings, parse_value(moment_row(), given, label), label);
  const Fillings names{{"key", std::string(label)},
                       {"value", quote(trim(given))},
                       {"first", plain_number(settings.redshift, 6)}};
  if (!settings.universe.enabled && !settings.expansion) throw InputError("error.no_redshifts", names);
  Value moment;
  try {
    moment = parse_value({.range = {0, settings.redshift}, .notation = Notation::redshift}, given, label);
  } catch (const InputError&) {
    throw InputError("error.redshift", names);
  }
  moment.number = std::max(age_of_universe(moment.number) - age_of_universe(settings.redshift), 0.0);
  moment.text = "z=" + moment.text;
  return moment;
}

std::vector<Value> parse_moments(const Settings& settings, std::string_view list, std::string_view label) {
  const std::vector<std::string> items = split(list, ',');
  std::vector<Value> moments;
  if (std::none_of(items.begin(), items.end(), is_redshift)) {
    for (const Value& time : parse_list(moment_row(), list, label))
      moments.push_back(within_history(settings, time, label));
    return moments;
  }
  for (const std::string& item : items) {
    const auto number = read_leading_number(trim(item));
    const bool goes_on = !moments.empty() && is_redshift(moments.back().text) && number && number->rest.empty();
    moments.push_back(parse_moment(settings, goes_on ? "z=" + item : item, label));
  }
  return moments;
}

}  // namespace ionfront
