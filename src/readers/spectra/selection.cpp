#include "selection.hpp"

#include <algorithm>
#include <numeric>

#include "readers/formats/open_choice.hpp"
#include "readers/formats/words.hpp"
#include "scenario/key_names.hpp"
#include "scenario/limits.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using RowNumbers = std::vector<std::size_t>;

constexpr std::string_view column_key = "source.spectrum.column";
constexpr std::string_view age_key = "source.spectrum.age";

std::string age_text(double age) { return readable(age, Dimension::time); }

/// In years unless the heading has a unit.
std::vector<double> ages_by_row(const DataTable& table, std::size_t column) {
  const Words words = words_of(table.columns[column].heading);
  const Unit* unit = words.size() > 1 ? find_unit(Dimension::time, words.back().letters) : nullptr;
  const double base = logarithm_base(words);
  std::vector<double> ages = table.values(column);
  for (double& age : ages) age = (base > 0 ? std::pow(base, age) : age) * (unit != nullptr ? unit->size : year);
  return ages;
}

/// The one of `ages` to use, of which the user is told.
std::size_t nearest_age(const std::vector<double>& ages, const DataTable& table, const Record& values,
                        Notes& notes) {
  const auto [youngest, oldest] = std::minmax_element(ages.begin(), ages.end());
  const double wanted = values[age_key].is_number() ? values.number(age_key) : ages[0];
  const auto nearest = std::min_element(ages.begin(), ages.end(), [&](double a, double b) {
    return std::abs(a - wanted) < std::abs(b - wanted);
  });
  const Fillings fillings{{"name", table.label},       {"key", key_name(age_key)},
                          {"age", age_text(*nearest)}, {"first", age_text(*youngest)},
                          {"last", age_text(*oldest)}, {"count", std::to_string(ages.size())}};
  if (wanted > 1.1 * *oldest) throw OpenChoice({"age"}, "file.age_range", fillings);
  if (values[age_key].is_number() ? std::abs(*nearest - wanted) > 1e-3 * wanted : ages.size() > 1)
    notes.push_back(text("file.note.age", fillings));
  return static_cast<std::size_t>(nearest - ages.begin());
}

/// Where the axis starts again from its first value.
std::vector<std::size_t> restarts_in(const std::vector<double>& axis) {
  std::vector<std::size_t> restarts;
  for (std::size_t i = 2; i < axis.size(); ++i) {
    if (axis[i] == axis[0] && axis[i - 1] != axis[0]) restarts.push_back(i);
  }
  return restarts;
}

void gather(const DataTable& table, const RowNumbers& rows, SpectrumSelection& selection, Notes& notes) {
  const std::size_t axis_column = selection.layout.axis_column;
  const std::size_t flux_column = selection.column.value_or(selection.layout.flux_columns[0]);
  table.refuse_if_interrupted();
  for (const std::size_t column : {axis_column, flux_column}) {
    const auto& word = table.columns[column].word;
    if (word && (word->has_doubtful_comma || word->row + 1 < table.rows())) table.refuse(*word, column);
  }
  RowNumbers kept;
  RowNumbers skipped;
  for (const std::size_t row : rows) {
    const bool is_whole = std::isfinite(table.at(row, axis_column)) && table.at(row, flux_column) < HUGE_VAL;
    (is_whole ? kept : skipped).push_back(row);
    if (!is_whole) continue;
    selection.axis.push_back(table.at(row, axis_column));
    selection.fluxes.push_back(table.at(row, flux_column));
  }
  if (kept.size() < 2) throw InputError("error.spectrum_shape", {{"key", table.label}});
  limits::spectrum_rows.check(static_cast<double>(kept.size()), table.label);
  if (!skipped.empty()) {
    notes.push_back(text("file.note.skipped", {{"place", table.place(skipped[0], flux_column)},
                                               {"count", std::to_string(skipped.size())}}));
  }
  if (is_monotonic(selection.axis)) return;

  const std::vector<std::size_t> restarts = restarts_in(selection.axis);
  if (restarts.empty()) return notes.push_back(text("file.note.sorted", {{"name", table.label}}));
  const Fillings place{{"place", table.place(kept[restarts.back()], axis_column)},
                       {"count", std::to_string(restarts.size() + 1)}};
  if (!selection.layout.is_cloudy_continuum) throw InputError("file.several_spectra", place);
  notes.push_back(text("file.note.last_block", place));
  for (std::vector<double>* numbers : {&selection.axis, &selection.fluxes})
    numbers->erase(numbers->begin(), numbers->begin() + static_cast<std::ptrdiff_t>(restarts.back()));
}

}  // namespace

void SpectrumSelection::select(const DataTable& table, const Record& values, Notes& notes) {
  layout = spectrum_layout(table);
  if (layout.flux_columns.empty()) throw InputError("error.spectrum_shape", {{"key", table.label}});
  if (layout.has_index) notes.push_back(text("file.note.index_column", {{"name", table.label}}));
  DataTable named{.label = table.label};
  for (const std::string& heading : layout.headings) named.columns.push_back({heading});
  const bool has_age = values[age_key].is_number();

  if (lower_case(values[column_key].text) != "auto") {
    column = named.find_column(values[column_key].text, column_key);
    if (column == layout.axis_column && !layout.axis) layout = spectrum_layout(table, column);
    if (column == layout.axis_column || column == layout.age_column)
      throw OpenChoice(
          {"column"}, "file.column_is_axis",
          {{"name", table.label}, {"key", key_name(column_key)}, {"column", named.column_name(*column)}});
  } else if (layout.is_like_bpass && has_age) {
    std::vector<double> column_ages;
    for (std::size_t each = 1; each < table.columns.size(); ++each) column_ages.push_back(bpass_age(each));
    column = 1 + nearest_age(column_ages, table, values, notes);
  } else if (layout.flux_columns.size() > 12) {
    needs_column = true;
  } else {
    column = layout.flux_columns[0];
    std::vector<std::string> others;
    for (std::size_t i = 1; i < layout.flux_columns.size(); ++i)
      others.push_back(named.column_name(layout.flux_columns[i]));
    if (!others.empty()) {
      notes.push_back(text("file.note.column", {{"name", table.label},
                                                {"column", named.column_name(*column)},
                                                {"key", key_name(column_key)},
                                                {"others", join(others, ", ")}}));
    }
  }

  RowNumbers rows(table.rows());
  std::iota(rows.begin(), rows.end(), 0);
  if (layout.age_column) {
    const std::vector<double> of_row = ages_by_row(table, *layout.age_column);
    std::copy_if(of_row.begin(), of_row.end(), std::back_inserter(ages),
                 [](double each) { return std::isfinite(each); });
    ages.erase(std::unique(ages.begin(), ages.end()), ages.end());
    std::sort(ages.begin(), ages.end());
    ages.erase(std::unique(ages.begin(), ages.end()), ages.end());
    if (ages.empty()) throw InputError("error.spectrum_shape", {{"key", table.label}});
    age = ages[nearest_age(ages, table, values, notes)];
    std::erase_if(rows, [&](std::size_t row) { return of_row[row] != age; });
  } else if (has_age && !(layout.is_like_bpass && lower_case(values[column_key].text) == "auto")) {
    notes.push_back(text("file.note.unused_age", {{"name", table.label}, {"key", key_name(age_key)}}));
  }
  gather(table, rows, *this, notes);
}

}  // namespace ionfront
