#include "headings.hpp"

#include <algorithm>
#include <array>

#include "cells.hpp"
#include "text/strings.hpp"
#include "words.hpp"

namespace ionfront {
namespace {

using Headings = std::vector<std::string>;

constexpr std::size_t most_preamble_lines = 400;
constexpr std::size_t longest_preamble_line = 1 << 16;

std::string_view without_comment_mark(std::string_view line, char separator) {
  const std::size_t start = line.find_first_not_of(separator == ';' ? " #%!*/\\|" : " #%!*/\\|;");
  return line.substr(std::min(start, line.size()));
}

/// From YAML such as "{name: flux, unit: Jy}", or the same with a line for each key.
std::string yaml_value(std::string_view entry, const std::string& key) {
  const std::size_t at = entry.find(key + ": ");
  if (at == std::string_view::npos) return "";
  const std::string_view rest = entry.substr(at + key.size() + 2);
  if (rest.starts_with('\'') || rest.starts_with('"'))
    return std::string(rest.substr(1, rest.find(rest[0], 1) - 1));
  return std::string(trim(rest.substr(0, rest.find_first_of(",}\n"))));
}

/// Each column is an item of the list "datatype" (astropy's APE 6).
Headings ecsv_headings(const std::vector<std::string>& preamble) {
  if (preamble.empty() || !preamble[0].starts_with("ECSV")) return {};
  std::vector<std::string> entries;
  auto line = std::find(preamble.begin(), preamble.end(), "datatype:");
  if (line != preamble.end()) ++line;
  for (; line != preamble.end() && !line->starts_with("meta: !") && !line->starts_with("schema:"); ++line) {
    if (line->starts_with("- name:") || line->starts_with("- {name:")) entries.emplace_back();
    if (!entries.empty()) entries.back() += *line + "\n";
  }
  Headings headings;
  for (const std::string& entry : entries) {
    const std::string unit = yaml_value(entry, "unit");
    headings.push_back(yaml_value(entry, "name") + (unit.empty() ? "" : " [" + unit + "]"));
  }
  return headings;
}

/// From lines such as "column 1: wavelength (nm)", "(1) wavelength" and "First column - wavelength".
Headings listed_headings(const std::vector<std::string>& preamble, std::size_t count) {
  constexpr std::array ordinals{"first", "second", "third", "fourth"};
  Headings headings;
  for (const std::string& line : preamble) {
    const std::string lowered = lower_case(line);
    const std::string n = std::to_string(headings.size() + 1);
    std::vector<std::string> starts{"column " + n, "column" + n, "col " + n, "col. " + n, "col" + n,
                                    "(" + n + ")", n + ")",      n + ":",    n + ". "};
    if (headings.size() < ordinals.size()) starts.push_back(std::string(ordinals[headings.size()]) + " column");
    for (const std::string& start : starts) {
      const std::size_t at = lowered.find_first_not_of(" \t:=-.", start.size());
      if (!lowered.starts_with(start) || at == std::string::npos) continue;
      if (at == start.size() && lowered[at] >= '0' && lowered[at] <= '9') continue;
      headings.push_back(line.substr(at + (lowered.substr(at).starts_with("is ") ? 3 : 0)));
      break;
    }
  }
  if (headings.size() < 2) return {};
  headings.resize(count);
  return headings;
}

/// Words, but with "log" kept with the word after it, and a unit with the word before it.
Headings names_in(std::string_view line) {
  Headings words(1);
  int depth = 0;
  for (const char letter : line) {
    depth += letter == '(' || letter == '[' ? 1 : (letter == ')' || letter == ']') && depth > 0 ? -1 : 0;
    if (depth > 0 || (letter != ' ' && letter != '\t')) {
      words.back() += letter;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  const auto is_unit = [](const std::string& word) { return word.starts_with('(') || word.starts_with('['); };
  Headings names;
  bool joins = false;
  for (const std::string& word : words) {
    const std::string lowered = lower_case(word);
    const bool links = lowered == "in" || lowered == "/" || lowered == "*";
    if (!names.empty() && (joins || links || (is_unit(word) && !is_unit(words[0])))) {
      names.back() += " " + word;
    } else if (!word.empty()) {
      names.push_back(word);
    }
    joins = links || lowered == "log" || lowered == "log10" || lowered == "lg" || lowered == "ln";
  }
  return names;
}

/// A sentence or a list of parameters may happen to have as many parts as the table has columns.
bool starts_like_prose(const Headings& cells) {
  const std::string name = cells[0].substr(0, cells[0].find_first_of("(["));
  Cells parts;
  split_cells(name, ' ', parts);
  const bool has_number =
      parts.size() > 1 && std::any_of(parts.begin(), parts.end(),
                                      [](std::string_view part) { return read_cell(part).is_number(); });
  return has_number || name.find('=') != std::string::npos ||
         has_any(words_of(name), "the|is|are|from|at|of|to|by|for|with");
}

/// The line as a heading for each column, or nothing if it does not divide so.
Headings header_row(const std::string& line, char separator, std::size_t count) {
  const auto divided = [](const std::string& source, char by, bool keeps_empty) {
    Cells cells;
    split_cells(source, by, cells);
    if (!keeps_empty) std::erase(cells, "");
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    return Headings(cells.begin(), cells.end());
  };
  if (separator != ' ') {
    Headings cells = divided(line, separator, true);
    if (cells.size() >= count && !starts_like_prose(cells)) {
      cells.resize(count);
      return cells;
    }
  }
  for (Headings cells :
       {divided(line, '\t', false), divided(line, '|', false), divided(line, ',', false),
        divided(replace_all(line, "  ", "\t"), '\t', false), names_in(line), divided(line, ' ', false)}) {
    if (cells.size() == count && !starts_like_prose(cells)) return cells;
  }
  return {};
}

bool holds_units(const Headings& cells) {
  return std::all_of(cells.begin(), cells.end(), [](const std::string& cell) {
    const bool is_bare_unit =
        cell.find(' ') == std::string::npos && cell.find_first_of("([") == std::string::npos;
    return cell.starts_with('(') || cell.starts_with('[') || is_bare_unit ||
           cell.find("-1") != std::string::npos;
  });
}

}  // namespace

void find_headings(const std::vector<std::string_view>& above, char separator, DataTable& table) {
  std::vector<bool> is_comment;
  for (std::size_t i = 0; i < above.size(); ++i) {
    if (i >= most_preamble_lines / 2 && i + most_preamble_lines / 2 < above.size()) continue;
    const std::string line = replace_all(std::string(above[i].substr(0, longest_preamble_line)), "\u00A0", " ");
    const std::string_view words = without_comment_mark(line, separator);
    if (words.find_first_not_of("-=_+|,; \t\"") == std::string_view::npos) continue;
    table.preamble.emplace_back(words.substr(0, words.find_last_not_of(' ') + 1));
    is_comment.push_back(!trim(line).starts_with(trim(words)));
  }
  const std::size_t count = table.columns.size();
  Headings headings = ecsv_headings(table.preamble);
  if (headings.size() != count) headings = listed_headings(table.preamble, count);

  // The last row that fits, though a comment gives way to a header above it.
  for (const bool comments : {false, true}) {
    for (std::size_t i = table.preamble.size(); headings.empty() && i-- > 0;) {
      const bool is_title =
          !is_comment[i] && separator == ' ' && i + 1 < table.preamble.size() && is_comment[i + 1];
      if (!comments && (is_comment[i] || is_title)) continue;
      headings = header_row(table.preamble[i], separator, count);
      if (headings.empty() || i == 0 || is_comment[i - 1] != is_comment[i] || !holds_units(headings)) continue;
      const Headings names = header_row(table.preamble[i - 1], separator, count);
      for (std::size_t column = 0; column < names.size(); ++column)
        headings[column] = std::string(trim(names[column] + " " + headings[column]));
    }
  }
  for (std::size_t column = 0; column < headings.size(); ++column)
    table.columns[column].heading = headings[column].substr(0, 200);
}

}  // namespace ionfront
