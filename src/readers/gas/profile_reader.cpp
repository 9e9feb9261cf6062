#include <algorithm>

#include "gas_reader.hpp"
#include "readers/formats/words.hpp"
#include "resampling.hpp"
#include "text/numbers.hpp"

namespace ionfront {

void GasReading::read_profile(OpenedFile& file, const GasRequest& request) {
  const DataTable& table = file.table(request.notes);
  table.refuse_if_interrupted();
  std::vector<std::size_t> free = table.numeric_columns();
  if (free.size() > 2 && table.columns[0].heading.empty() && !table.columns[1].heading.empty())
    free.erase(free.begin());  // pandas' index
  if (free.size() < 2 || table.rows() < 2) throw InputError("error.table", {{"key", file.label()}});
  const auto named = std::find_if(free.begin(), free.end(), [&](std::size_t each) {
    return is_radius_heading(table.columns[each].heading);
  });
  const std::size_t radius_column = named != free.end() ? *named : free[0];
  std::erase(free, radius_column);
  for (const std::size_t each : free) columns.emplace_back(std::to_string(each + 1), table.column_name(each));
  const std::size_t gas_column = request.column(table, free);
  column = std::to_string(gas_column + 1);

  const std::string& radius_heading = table.columns[radius_column].heading;
  length = length_in_heading(radius_heading);
  GasMeaning meaning = gas_in_heading(table.columns[gas_column].heading);
  if (meaning.quantity == GasMeaning::Quantity::unstated && meaning.base == 0)
    meaning = gas_in_comments(table.preamble);
  const GasScale found = scale.emplace(request.scale(meaning));
  const GasScale to_radius{.base = logarithm_base(words_of(radius_heading))};
  if (!length && !request.feature.values.is_given("unit"))
    throw OpenChoice({"unit"}, "file.radius_unit", request.words());

  for (const std::size_t each : {radius_column, gas_column}) {
    if (table.columns[each].word) table.refuse(*table.columns[each].word, each);
  }
  rows = {2, {}};
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (const auto& [each, convert] : {std::pair(radius_column, to_radius), std::pair(gas_column, found)}) {
      const double number = table.at(row, each);
      const double value = convert(number);
      const bool is_radius = each == radius_column;
      if (!(value >= 0 && value <= (is_radius || found.is_density ? 1e30 : greatest_contrast))) {
        const Fillings place = request.words({{"place", table.place(row, each)},
                                              {"value", plain_number(number, 6)},
                                              {"kind", text("file.kind." + found.word())}});
        if (is_radius || !std::isfinite(number)) throw InputError("file.profile_cell", place);
        throw OpenChoice({"quantity"}, value < 0 ? "file.negative" : "file.too_great", place);
      }
      rows.numbers.push_back(quickly_rounded(value, 9));
    }
  }
  if (!is_monotonic(table.values(radius_column))) request.note("file.note.sorted");
}

}  // namespace ionfront
