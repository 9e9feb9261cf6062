// Which of a table's columns hold a spectrum, and what the file says of their units.
#pragma once

#include "meaning.hpp"
#include "readers/formats/data_table.hpp"

namespace ionfront {

struct SpectrumLayout {
  enum class Source : std::uint8_t { headings, comments, cloudy_default, conflict };

  std::size_t axis_column = 0;
  std::optional<std::size_t> age_column;
  std::vector<std::size_t> flux_columns;  // those worth offering, the likeliest first
  std::vector<std::string> headings;      // the file's own, or those of a known format

  std::optional<AxisMeaning> axis;
  std::optional<FluxMeaning> flux;  // for a column whose own heading does not say
  Source source = Source::headings;

  bool is_cloudy_continuum = false;
  bool is_like_bpass = false;
  bool may_be_cloudy = false;  // by its name or its footer
  bool has_index = false;      // in a first column that no heading explains
};

/// `asked` is a column that the user has named as the flux.
SpectrumLayout spectrum_layout(const DataTable& table, std::optional<std::size_t> asked = {});

/// The ages of a table like BPASS's: 10^6 years in its second column, and up by a tenth of a decade in each.
double bpass_age(std::size_t column);

}  // namespace ionfront
