#include "cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdlib>
#include <optional>
#include <string>
#include <utility>

#include "scenario/limits.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr std::size_t longest_number = 60;

bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }
bool is_space(char letter) { return letter == ' ' || letter == '\t'; }

/// #DIV/0!, #NAME? or #N/A, which is a bad cell and not a comment.
bool is_spreadsheet_error(std::string_view rest) {
  const std::string_view word = rest.substr(0, rest.find_first_of(",;|\t \""));
  const bool has_mark = word.ends_with('!') || word.ends_with('?') || word.starts_with("#N/");
  return word.size() > 3 && word[0] == '#' && has_mark && word != lower_case(word) &&
         word.find_first_of("abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

/// The spellings that programs write, which make up nearly all of any long file.
std::optional<TableCell> read_plain_cell(std::string_view cell) {
  std::array<char, longest_number + 2> spelt{};  // as strtod takes it
  std::size_t at = 0;
  std::size_t size = 0;
  const auto take = [&](std::string_view letters) {
    const bool found = at < cell.size() && letters.find(cell[at]) != std::string_view::npos;
    if (found) spelt[size++] = cell[at++];
    return found;
  };
  const auto digits = [&] {
    const std::size_t first = at;
    while (at < cell.size() && is_digit(cell[at])) spelt[size++] = cell[at++];
    return at - first;
  };
  take("+-");
  const bool starts_with_zero = cell.substr(at).starts_with('0');
  const std::size_t whole = digits();
  const char mark = take(".,") ? std::exchange(spelt[size - 1], '.') : '\0';
  const std::size_t fraction = digits();
  if (whole + fraction == 0 || (mark == ',' && fraction == 0)) return std::nullopt;

  const bool has_exponent = at < cell.size();
  if (has_exponent) {
    const bool has_letter = take("eEdD");
    if (!has_letter && (mark != '.' || cell.size() - at != 4)) return std::nullopt;
    spelt[has_letter ? size - 1 : size++] = 'e';
    take("+-");
    if (digits() == 0 || at < cell.size()) return std::nullopt;
  }
  const double value = std::strtod(spelt.data(), nullptr);
  if (!std::isfinite(value)) return TableCell{std::nan(""), CellForm::word};
  if (mark == '\0') return TableCell{value, CellForm::whole};
  if (fraction == 3 && whole >= 1 && whole <= 3 && !starts_with_zero && !has_exponent)
    return TableCell{value, mark == '.' ? CellForm::point_or_thousands : CellForm::comma_or_thousands};
  return TableCell{value, mark == '.' ? CellForm::point : CellForm::comma};
}

std::string_view bare(std::string_view cell) {
  const auto is_plain = [](char letter) { return letter > '"' && letter <= '~'; };
  if (!cell.empty() && is_plain(cell.front()) && is_plain(cell.back())) return cell;
  cell = trim(cell);
  const bool is_quoted = cell.size() >= 2 && cell.front() == '"' && cell.back() == '"';
  return is_quoted ? trim(cell.substr(1, cell.size() - 2)) : cell;
}

}  // namespace

TableCell read_cell(std::string_view cell) {
  const TableCell word{std::nan(""), CellForm::word};
  if (cell.size() > longest_number) return word;
  if (const auto plain = read_plain_cell(cell)) return *plain;

  std::string spelt = lower_case(cell);
  if (spelt == "-inf" || spelt == "-infinity") return {-HUGE_VAL, CellForm::gap};
  constexpr auto gaps = std::to_array<std::string_view>(
      {"", "nan", "-nan", "na", "n/a", "null", "none", "--", "inf", "+inf", "infinity", "indef"});
  if (std::find(gaps.begin(), gaps.end(), spelt) != gaps.end() || is_spreadsheet_error(cell))
    return {std::nan(""), CellForm::gap};
  if (spelt[0] >= 'a' && spelt[0] <= 'z') return word;

  const bool has_decimal_comma = spelt.find('.') < spelt.rfind(',') && spelt.find(',') != std::string::npos;
  if (has_decimal_comma) std::erase(spelt, '.');  // 1.234,5
  const auto number = read_leading_number(spelt, has_decimal_comma ? Comma::decimal : Comma::unknown);
  if (!number || !number->rest.empty()) return word;
  return {number->value, number->ambiguous   ? CellForm::comma_or_thousands
                         : has_decimal_comma ? CellForm::comma
                                             : CellForm::whole};
}

void split_cells(std::string_view line, char separator, Cells& cells) {
  cells.clear();
  bool in_quotes = false;
  std::size_t start = 0;
  // One more than the limit is enough for the caller to refuse it.
  for (std::size_t at = 0; at <= line.size() && cells.size() <= limits::table_columns.most; ++at) {
    if (at < line.size()) {
      if (line[at] == '"') in_quotes = !in_quotes;
      if (in_quotes || !(separator == ' ' ? is_space(line[at]) : line[at] == separator)) continue;
    }
    if (separator != ' ' || at > start) cells.push_back(bare(line.substr(start, at - start)));
    start = at + 1;
  }
}

std::string_view before_comment(std::string_view line) {
  bool in_quotes = false;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char letter = line[at];
    if (letter == '"') in_quotes = !in_quotes;
    if (in_quotes || (letter != '#' && letter != '!' && letter != '/')) continue;
    const bool stands_apart = at == 0 || is_space(line[at - 1]);
    if (letter == '#' ? !is_spreadsheet_error(line.substr(at, 20))
                      : stands_apart && (letter == '!' || line.substr(at).starts_with("//")))
      return line.substr(0, at);
  }
  return line;
}

}  // namespace ionfront
