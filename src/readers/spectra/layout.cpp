#include "layout.hpp"

#include <algorithm>

#include "readers/formats/words.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using LayoutSource = SpectrumLayout::Source;

/// ATLAS9 starts each row with FLUX and a count, and has no header.
bool is_atlas_listing(const DataTable& table) {
  const auto& tag = table.columns[0].word;
  return table.columns.size() == 7 && tag && tag->cell == "FLUX";
}

/// Cloudy's `save continuum` (Hazy 1) has this header whatever the unit of its first column.
bool is_saved_continuum(const DataTable& table) {
  return !table.preamble.empty() &&
         std::any_of(table.preamble.begin(), table.preamble.end(), [](const std::string& line) {
           const Words words = words_of(line);
           return words.size() > 3 && words[0].letters == "cont" && words[1].letters == "nu" &&
                  words[2].letters == "incident";
         });
}

void read_saved_continuum(const DataTable& table, SpectrumLayout& layout) {
  layout.is_cloudy_continuum = true;
  layout.headings =
      split("nu,incident,trans,DiffOut,net trans,reflc,total,reflin,outlin,lineID,cont,nLine", ',');
  layout.headings.resize(table.columns.size());
  layout.flux = FluxMeaning{-1};
  // Cloudy's mesh starts near 1e-8 Ryd, or at 3e-9 in later versions. The same in eV or keV is no clue alone.
  const bool rises = table.rows() > 1 && table.at(1, 0) > table.at(0, 0);
  const bool starts_as_ryd =
      std::abs(table.at(0, 0) / 3.05e-9 - 1) < 0.1 || std::abs(table.at(0, 0) / 1e-8 - 1) < 0.1;
  const bool starts_higher = table.at(0, 0) > 1e-6 && table.at(0, 0) < 0.5;  // cut to a range
  layout.source =
      rises && (starts_as_ryd || starts_higher) ? LayoutSource::cloudy_default : LayoutSource::conflict;
  if (layout.source == LayoutSource::cloudy_default) layout.axis = AxisMeaning{.unit = axis_named("Ry")};
}

/// Cloudy's `table SED` is in Ryd and F_ν, unless keywords follow the numbers of some row. It matches a keyword
/// by its first four letters. Comments mean nothing to it, so one that disagrees leaves the matter open.
void read_cloudy_keywords(const DataTable& table, SpectrumLayout& layout) {
  std::optional<AxisMeaning> axis;
  std::optional<int> power;
  bool has_keywords = false;
  bool has_units = false;
  const Words words = words_of(table.remarks);
  for (const Word& word : words) {
    const std::string start = word.letters.substr(0, 4);
    if (start == "nufn" || start == "flam") power = start == "nufn" ? -1 : -2;
    has_units = has_units || start == "unit";
    has_keywords = has_keywords || power || has_units || start == "extr";
  }
  for (std::size_t i = 0; has_units && i < words.size() && !(axis && axis->unit); ++i) {
    const std::string start = words[i].letters.substr(0, 4);
    axis = axis_in("E " + (start == "angs" || start == "micr" ? start : words[i].letters));
  }
  const bool is_named_sed = lower_case(table.label).find(".sed") != std::string::npos;
  layout.may_be_cloudy = is_named_sed;
  if (!has_keywords && !table.ends_with_stars) return;

  const auto stated = flux_in(layout.headings[1]);
  const bool names_other_unit =
      layout.axis && (layout.axis->unit ? layout.axis->unit != axis_named("Ry")
                                        : layout.axis->quantity == AxisMeaning::Quantity::wavelength);
  if (!has_keywords && !is_named_sed && (names_other_unit || !(table.at(0, 0) < 0.01))) {
    layout.may_be_cloudy = true;  // or the stars may be any footer
    return;
  }
  const bool is_open = has_units ? !(axis && axis->unit) : names_other_unit;
  layout.source = is_open     ? LayoutSource::conflict
                  : has_units ? LayoutSource::headings
                              : LayoutSource::cloudy_default;
  layout.axis = is_open ? std::nullopt : has_units ? axis : AxisMeaning{.unit = axis_named("Ry")};
  layout.flux = FluxMeaning{.power = power.value_or(0),
                            .is_unusable = !power && stated && stated->power.value_or(0) != 0};
  layout.headings.assign(table.columns.size(), "");
}

/// A first column that stays the same for many rows labels blocks of them, as Starburst99's age does.
bool labels_blocks(const DataTable& table, std::size_t column) {
  constexpr std::size_t shortest_block = 4;
  for (std::size_t row = 1; row < shortest_block; ++row) {
    if (row >= table.rows() || table.at(row, column) != table.at(0, column)) return false;
  }
  return true;
}

/// It counts the rows, and the next column runs one way as an axis does. Energies may go 1, 2, 3 too.
bool is_index(const DataTable& table, const std::vector<std::size_t>& free) {
  const auto below_first = [&](std::size_t column) {  // which may be a header of numbers
    const std::vector<double> values = table.values(column);
    return std::vector<double>(values.begin() + 1, values.end());
  };
  const std::vector<double> counts = below_first(free[0]);
  if (counts.size() < 3 || counts[0] > 2 || !is_monotonic(below_first(free[1]))) return false;
  const bool counts_rows = std::adjacent_find(counts.begin(), counts.end(),
                                              [](double a, double b) { return b != a + 1; }) == counts.end();
  return counts_rows && (counts[0] < 2 || !is_monotonic(below_first(free[2])));
}

void choose_axis(const DataTable& table, std::vector<std::size_t>& free, std::optional<std::size_t> asked,
                 SpectrumLayout& layout) {
  const auto take = [&](auto place) {
    const std::size_t column = *place;
    free.erase(place);
    return column;
  };
  const auto heading = [&](std::size_t column) { return layout.headings[column]; };
  const bool has_headings =
      std::any_of(free.begin(), free.end(), [&](std::size_t column) { return !heading(column).empty(); });
  if (has_headings && free.size() > 2 && free[0] == 0 && heading(0).empty())
    take(free.begin());  // pandas' index
  layout.has_index = !has_headings && free.size() > 2 && !layout.is_like_bpass && is_index(table, free);
  if (layout.has_index) take(free.begin());
  const auto age = std::find_if(free.begin(), free.end(),
                                [&](std::size_t column) { return is_age_heading(heading(column)); });
  if (free.size() > 2 && (age != free.end() || (!has_headings && labels_blocks(table, free[0]))))
    layout.age_column = take(age != free.end() ? age : free.begin());

  const auto first_that = [&](auto suits) {
    return std::find_if(free.begin(), free.end(),
                        [&](std::size_t column) { return column != asked && suits(heading(column)); });
  };
  auto axis = first_that([](const std::string& words) { return axis_in(words) && axis_in(words)->unit; });
  if (axis == free.end())
    axis = first_that([](const std::string& words) { return axis_in(words).has_value(); });
  if (axis != free.end()) layout.axis = axis_in(heading(*axis));
  if (axis == free.end())
    axis = first_that([](const std::string& words) { return !is_aside(words) && !flux_in(words); });
  if (axis == free.end()) axis = first_that([](const std::string& /*words*/) { return true; });
  if (axis != free.end()) layout.axis_column = take(axis);
}

void choose_fluxes(const DataTable& table, std::vector<std::size_t> free, SpectrumLayout& layout) {
  if (free.empty()) return;
  const auto drop = [&](auto is_unsuited) {
    if (!std::all_of(free.begin(), free.end(), is_unsuited)) std::erase_if(free, is_unsuited);
  };
  drop([&](std::size_t column) {
    return is_aside(layout.headings[column]) || axis_in(layout.headings[column]);
  });
  // The Castelli and Kurucz atlas fills the column of a gravity that it lacks with zeros.
  std::vector<bool> is_lit(table.columns.size());
  for (std::size_t i = 0; i < table.numbers.size(); ++i) {
    if (std::abs(table.numbers[i]) > 0) is_lit[i % is_lit.size()] = true;
  }
  drop([&](std::size_t column) { return !is_lit[column]; });
  // Starburst99 gives one unit for all its fluxes, after the last.
  const std::string& last = layout.headings[free.back()];
  const bool shares_unit = flux_in(last) && !flux_in(last.substr(0, last.find_first_of("(["))) &&
                           std::count_if(free.begin(), free.end(), [&](std::size_t column) {
                             return layout.headings[column].find_first_of("([") != std::string::npos;
                           }) == 1;
  if (shares_unit && !layout.flux) layout.flux = flux_in(last);
  std::stable_partition(free.begin(), free.end(),
                        [&](std::size_t column) { return shares_unit || flux_in(layout.headings[column]); });
  layout.flux_columns = std::move(free);
}

}  // namespace

double bpass_age(std::size_t column) {
  return megayear * std::pow(10.0, 0.1 * (static_cast<double>(column) - 1));
}

SpectrumLayout spectrum_layout(const DataTable& table, std::optional<std::size_t> asked) {
  SpectrumLayout layout;
  for (const DataTable::Column& column : table.columns) layout.headings.push_back(column.heading);
  std::vector<std::size_t> free = table.numeric_columns();
  if (free.size() < 2) return layout;
  if (is_saved_continuum(table)) {
    read_saved_continuum(table, layout);
    layout.axis_column = free[0];
    choose_fluxes(table, {free.begin() + 1, free.end()}, layout);
    return layout;
  }
  if (is_atlas_listing(table))
    layout.headings = split(",index,wavelength [nm],frequency [Hz],H_nu,continuum H_nu,residual", ',');
  layout.is_like_bpass = table.columns.size() == 52 && layout.headings[1].empty() && table.at(0, 0) == 1;

  choose_axis(table, free, asked, layout);
  choose_fluxes(table, free, layout);
  const Statements stated = statements_in(table.preamble);
  if (!(layout.axis && layout.axis->unit) && !stated.axes.empty()) {
    const bool is_wavelength = stated.axes[0].quantity == AxisMeaning::Quantity::wavelength;
    const bool agrees =
        stated.axes.size() == 1 &&
        (!layout.axis || is_wavelength == (layout.axis->quantity == AxisMeaning::Quantity::wavelength));
    layout.source = agrees ? LayoutSource::comments : LayoutSource::conflict;
    const double base = std::max(layout.axis ? layout.axis->base : 0, stated.axes[0].base);
    layout.axis =
        agrees ? std::optional(AxisMeaning{stated.axes[0].quantity, stated.axes[0].unit, base}) : std::nullopt;
  }
  if (!layout.flux) layout.flux = stated.flux;
  if (layout.axis_column == 0 && free.size() == 1) read_cloudy_keywords(table, layout);
  return layout;
}

}  // namespace ionfront
