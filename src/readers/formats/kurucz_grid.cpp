// Numbers are ten characters wide, eight to a line, and may touch. The wavelengths in nm come first. Each model
// then has a line that starts with TEFF, its H_ν at each wavelength, and the same for the continuum alone.
#include "kurucz_grid.hpp"

#include <algorithm>

#include "cells.hpp"
#include "scenario/limits.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// Returns false, and adds nothing, unless the whole line is such numbers.
bool add_packed_line(std::string_view line, std::vector<double>& numbers) {
  constexpr std::size_t width = 10;
  line = line.substr(0, line.find_last_not_of(' ') + 1);
  if (line.empty() || line.size() % width != 0 || line.size() > 8 * width) return false;
  const std::size_t before = numbers.size();
  for (; !line.empty(); line.remove_prefix(width)) {
    const TableCell cell = read_cell(trim(line.substr(0, width)));
    if (!cell.is_number()) {
      numbers.resize(before);
      return false;
    }
    numbers.push_back(cell.value);
  }
  return true;
}

/// "40000 4.5" from "TEFF  40000.  GRAVITY 4.50000 LTE".
std::string model_name(std::string_view line) {
  Cells words;
  split_cells(line, ' ', words);
  words.resize(4);
  const auto short_form = [](std::string_view number) {
    if (number.find('.') != std::string_view::npos) number = number.substr(0, number.find_last_not_of('0') + 1);
    return std::string(number.substr(0, number.size() - (number.ends_with('.') ? 1 : 0)));
  };
  return short_form(words[1]) + " " + short_form(words[3]);
}

}  // namespace

std::optional<DataTable> read_kurucz_grid(const std::vector<std::string_view>& lines,
                                          const std::string& label) {
  const auto starts_model = [](std::string_view line) { return line.starts_with("TEFF "); };
  const auto first = std::find_if(lines.begin(), lines.end(), starts_model);
  if (first == lines.end()) return std::nullopt;
  std::vector<double> wavelengths;
  for (auto line = lines.begin(); line != first; ++line) {
    if (!add_packed_line(*line, wavelengths)) wavelengths.clear();
  }
  if (wavelengths.size() < 16) return std::nullopt;

  DataTable table{.label = label, .columns = {{"wavelength [nm]"}}};
  std::vector<std::vector<double>> columns{wavelengths};
  for (auto line = first; line != lines.end(); line = std::find_if(line, lines.end(), starts_model)) {
    table.columns.push_back({model_name(*line) + " [H_nu]"});
    limits::table_cells.check(
        static_cast<double>(table.columns.size()) * static_cast<double>(wavelengths.size()), label);
    std::vector<double>& fluxes = columns.emplace_back();
    for (++line; fluxes.size() < wavelengths.size(); ++line) {
      if (line == lines.end() || !add_packed_line(*line, fluxes))
        throw InputError("file.kurucz_short",
                         {{"name", label}, {"line", std::to_string(line - lines.begin() + 1)}});
    }
  }
  for (std::size_t row = 0; row < wavelengths.size(); ++row) {
    for (const std::vector<double>& column : columns) table.numbers.push_back(column[row]);
  }
  return table;
}

}  // namespace ionfront
