#include "numbers.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "catalogue.hpp"
#include "strings.hpp"

namespace ionfront {
namespace {

constexpr std::array<std::pair<std::string_view, char>, 12> superscripts{{{"⁰", '0'},
                                                                          {"¹", '1'},
                                                                          {"²", '2'},
                                                                          {"³", '3'},
                                                                          {"⁴", '4'},
                                                                          {"⁵", '5'},
                                                                          {"⁶", '6'},
                                                                          {"⁷", '7'},
                                                                          {"⁸", '8'},
                                                                          {"⁹", '9'},
                                                                          {"⁻", '-'},
                                                                          {"⁺", '+'}}};

std::string to_ascii(std::string_view string) {
  std::string result;
  bool raised = false;
  while (!string.empty()) {
    const auto found = std::find_if(superscripts.begin(), superscripts.end(),
                                    [&](const auto& entry) { return string.starts_with(entry.first); });
    const bool superscript = found != superscripts.end();
    if (superscript && !raised) result += '^';
    result += superscript ? found->second : string[0];
    string.remove_prefix(superscript ? found->first.size() : 1);
    raised = superscript;
  }
  for (const char* minus : {"−", "–"}) result = replace_all(std::move(result), minus, "-");
  for (const char* times : {"×", "·"}) result = replace_all(std::move(result), times, "*");
  for (const char* space : {"\u00A0", "\u2009", "\u202F"}) result = replace_all(std::move(result), space, " ");
  return replace_all(std::move(result), "’", "'");
}

struct Exponent {
  std::string whole;  // empty if there is no exponent
  double fraction = 0;
};

/// Reads a string from the left.
struct Cursor {
  std::string_view rest;

  bool take(std::string_view wanted) {
    const bool found = rest.starts_with(wanted);
    if (found) rest.remove_prefix(wanted.size());
    return found;
  }
  std::string digits() {
    const std::string_view run = rest.substr(0, rest.find_first_not_of("0123456789"));
    rest.remove_prefix(run.size());
    return std::string(run);
  }
  std::string sign() { return take("-") ? "-" : take("+") ? "+" : ""; }

  /// Takes the ",700,000" that follows a "2", and returns its digits. One comma or point may be a decimal mark,
  /// so it is taken only if the other of the two follows.
  std::string thousands() {
    if (rest.empty() || std::string_view(",. '_").find(rest[0]) == std::string_view::npos) return "";
    const std::string_view mark = rest.substr(0, 1);
    Cursor taken = *this;
    std::string groups;
    for (Cursor ahead = taken; ahead.take(mark); taken = ahead) {
      const std::string group = ahead.digits();
      if (group.size() != 3) break;
      groups += group;
    }
    if (mark == "," || mark == ".") {
      Cursor ahead = taken;
      const bool has_decimals = ahead.take(mark == "," ? "." : ",") && !ahead.digits().empty();
      if (taken.rest.starts_with(mark) || (groups.size() == 3 && !has_decimals)) return "";
    }
    *this = taken;
    return groups;
  }

  /// Takes "e51", "x10^48.5", "*10**(-3)" and the like.
  Exponent exponent() {
    Cursor ahead = *this;
    const bool is_power = !ahead.take("e") && !ahead.take("E");
    if (is_power) {
      ahead.rest = trim(ahead.rest);
      if (!ahead.take("*") && !ahead.take("x") && !ahead.take("X")) return {};
      ahead.rest = trim(ahead.rest);
      if (!ahead.take("10^") && !ahead.take("10**")) return {};
    }
    const char* closing = !is_power ? "" : ahead.take("(") ? ")" : ahead.take("{") ? "}" : "";
    const std::string prefix = ahead.sign();
    const std::string power = ahead.digits();
    const std::string decimals = is_power && (ahead.take(".") || ahead.take(",")) ? ahead.digits() : "0";
    if (power.empty() || decimals.empty() || !ahead.take(closing)) return {};
    *this = ahead;
    return {prefix + power, std::strtod((prefix + "0." + decimals).c_str(), nullptr)};
  }
};

std::string printed(const char* format, int precision, double value) {
  std::array<char, 64> buffer{};
  std::snprintf(buffer.data(), buffer.size(), format, precision, value);
  return buffer.data();
}

std::string without_trailing_zeros(std::string decimal) {
  if (decimal.find('.') == std::string::npos) return decimal;
  decimal.erase(decimal.find_last_not_of('0') + 1);
  if (decimal.back() == '.') decimal.pop_back();
  return decimal;
}

struct Decimal {
  std::string digits;
  int exponent = 0;  // 0 for a number that is written out in full
};

/// Moves the point in the text, since printing and reading a double again is slow in WebAssembly.
std::string written_out(const Decimal& number) {
  const std::string sign = number.digits.starts_with('-') ? "-" : "";
  std::string digits = replace_all(number.digits.substr(sign.size()), ".", "");
  if (number.exponent < 0) digits.insert(0, static_cast<std::size_t>(-number.exponent), '0');
  const auto whole = static_cast<std::size_t>(std::max(number.exponent, 0) + 1);
  if (digits.size() > whole) return sign + digits.insert(whole, ".");
  return sign + digits.append(whole - digits.size(), '0');
}

Decimal decimal(double value, int digits, bool keep_zeros) {
  if (value == 0 || !std::isfinite(value)) return {value == 0 ? "0" : printed("%.*g", 1, value)};
  const std::string scientific = printed("%.*e", digits - 1, value);
  const auto mark = scientific.find('e');
  Decimal result{scientific.substr(0, mark), std::atoi(scientific.c_str() + mark + 1)};
  if (result.exponent >= -3 && result.exponent < 6) result = {written_out(result)};
  if (!keep_zeros) result.digits = without_trailing_zeros(result.digits);
  return result;
}

}  // namespace

std::optional<LeadingNumber> read_leading_number(std::string_view string, Comma comma) {
  std::string ascii(trim(to_ascii(string)));
  if (ascii.starts_with("10^") || ascii.starts_with("10**")) ascii.insert(0, "1*");
  Cursor cursor{ascii};
  const std::string sign = cursor.sign();
  std::string whole = cursor.digits();
  const auto can_lead_groups = [&] { return !whole.empty() && whole.size() <= 3 && whole[0] != '0'; };
  if (can_lead_groups()) whole += cursor.thousands();
  const bool has_comma = cursor.take(",");
  const std::string fraction = has_comma || cursor.take(".") ? cursor.digits() : "";
  if ((whole.empty() && fraction.empty()) || (has_comma && fraction.empty())) return std::nullopt;
  const auto [power, fractional_power] = cursor.exponent();

  const std::string plain = sign + "0" + whole + "." + fraction + "0e" + (power.empty() ? "0" : power);
  double value = std::strtod(plain.c_str(), nullptr);
  // Such a power has no end of digits, and a saved file should stay readable.
  if (fractional_power != 0) value = round_to_digits(value * std::pow(10.0, fractional_power), 6);
  if (!std::isfinite(value)) return std::nullopt;
  LeadingNumber number{value, std::string(trim(cursor.rest))};
  if (fraction.size() == 3 && can_lead_groups() && power.empty()) {
    number.as_thousands = std::round(1000 * value);
    number.ambiguous = has_comma && comma == Comma::unknown;
  }
  return number;
}

std::string plain_number(double value, int digits) {
  const Decimal number = decimal(value, digits, false);
  return number.exponent == 0 ? number.digits : number.digits + "e" + std::to_string(number.exponent);
}

std::string exact_number(double value) {
  for (const int digits : {15, 16}) {
    std::string candidate = plain_number(value, digits);
    if (std::strtod(candidate.c_str(), nullptr) == value) return candidate;
  }
  return plain_number(value, 17);
}

std::string localised(std::string number) {
  const NumberStyle& style = number_style();
  const std::size_t first = number.starts_with('-') ? 1 : 0;
  const std::size_t point = std::min(number.find('.'), number.size());
  if (point < number.size()) number.replace(point, 1, style.point);
  // Four digits read well enough as they are.
  for (std::size_t at = point; point - first > 4 && at > first + 3;) number.insert(at -= 3, style.thousands);
  return replace_all(std::move(number), "-", "−");
}

std::string readable_number(double value, int digits, bool steady) {
  const Decimal number = decimal(value, digits, steady);
  std::string result = localised(number.digits);
  if (number.exponent == 0) return result;
  return (result == "1" ? "" : result + "×") + power_of_ten(number.exponent);
}

std::string percent(double share, int digits) {
  return readable_number(100 * share, digits) + number_style().percent;
}

std::string power_of_ten(int exponent) {
  std::string result = "10";
  for (const char letter : std::to_string(exponent)) {
    for (const auto& [raised, plain] : superscripts) {
      if (plain == letter) result += raised;
    }
  }
  return result;
}

double round_to_digits(double value, int digits) {
  return std::strtod(printed("%.*e", digits - 1, value).c_str(), nullptr);
}

}  // namespace ionfront
