#include <algorithm>

#include "gas_reader.hpp"
#include "readers/formats/npy.hpp"
#include "readers/formats/photo.hpp"
#include "resampling.hpp"
#include "scenario/key_names.hpp"
#include "scenario/limits.hpp"
#include "table_map.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// Black is a contrast of 0.1, white 10, and mid-grey or transparent 1.
Rows shades_as_contrasts(const Photo& photo, const GasRequest& request) {
  constexpr double longest_side = 256;
  const auto [width, height, planes] = photo.grey.size;
  const double shrink = std::max(1.0, static_cast<double>(std::max(width, height)) / longest_side);
  const auto side = [&](std::size_t pixels) {
    return static_cast<std::size_t>(std::max(1.0, std::round(static_cast<double>(pixels) / shrink)));
  };
  const std::uint64_t columns = side(width);
  const std::uint64_t rows = side(height);
  Rows map{static_cast<int>(columns), std::vector<double>(side(width) * side(height))};
  std::vector<int> counts(map.numbers.size());
  double brightest = 0;
  for (std::size_t y = 0; y < height; ++y) {
    for (std::size_t x = 0; x < width; ++x) {
      const auto cell = static_cast<std::size_t>(y * rows / height * columns + x * columns / width);
      const double grey = photo.grey.at(x, y, 0);
      map.numbers[cell] += (grey / (photo.white / 2) - 1) * (photo.opacity.at(x, y, 0) / photo.white);
      ++counts[cell];
      brightest = std::max(brightest, grey);
    }
  }
  const bool is_deep = photo.white > 255;
  for (std::size_t cell = 0; cell < counts.size(); ++cell)
    map.numbers[cell] = quickly_rounded(std::pow(10.0, map.numbers[cell] / counts[cell]), is_deep ? 5 : 3);
  if (is_deep && brightest < photo.white / 4 && !request.feature.values.is_given("quantity"))
    request.note("file.note.dark_picture", {{"value", plain_number(brightest, 6)}});
  return map;
}

Raster fits_image(const OpenedFile& file, const GasRequest& request, GasReading& reading) {
  const std::vector<const FitsUnit*> images = file.images();
  DataTable names{.label = file.label()};
  std::vector<std::size_t> all;
  for (const FitsUnit* image : images) {
    all.push_back(all.size());
    const std::string unit = image->word("BUNIT");
    names.columns.push_back(
        {std::string(trim(image->word("EXTNAME") + (unit.empty() ? "" : " [" + unit + "]")))});
    reading.columns.emplace_back(std::to_string(all.size()), names.column_name(all.back()));
  }
  const std::size_t chosen = request.column(names, all);
  reading.column = std::to_string(chosen + 1);
  return images[chosen]->raster();
}

/// An array of a few long columns holds a list or a curve.
bool is_narrow(const Raster& array) {
  const auto [least, most] = std::minmax(array.size[0], array.size[1]);
  return array.size[2] == 1 && least <= 4 && most >= 3 * least;
}

/// The file's numbers on the scale of the result, each checked as it is read.
Raster checked(Raster raster, const GasScale& scale, const GasRequest& request, GasReading& reading) {
  const bool fills_gaps = request.feature.values.is("missing", "medium");
  const double medium = scale.is_density ? hydrogen_density(request.scenario) : 1;
  raster.at = [=, &request, &reading, stored = raster.at, place = raster.place](std::size_t x, std::size_t y,
                                                                                std::size_t z) {
    const double number = stored(x, y, z);
    const double value = scale(number);
    if (value >= 0 && value <= (scale.is_density ? 1e30 : greatest_contrast)) return value;
    const bool is_gap = !std::isfinite(number);
    reading.has_gaps = reading.has_gaps || is_gap;
    if (is_gap && fills_gaps) return medium;
    throw OpenChoice({is_gap ? "missing" : "quantity"},
                     is_gap      ? "file.gap"
                     : value < 0 ? "file.negative"
                                 : "file.too_great",
                     request.words({{"place", place(x, y, z)},
                                    {"value", plain_number(number, 6)},
                                    {"kind", text("file.kind." + scale.word())}}));
  };
  return raster;
}

std::string size_text(const GridSize& size) {
  return std::to_string(size[0]) + " × " + std::to_string(size[1]) +
         (size[2] > 1 ? " × " + std::to_string(size[2]) : "");
}

/// Contrasts lie around 1. Others are more likely densities, or their logarithms.
void note_if_unlike_contrasts(const Rows& rows, const GasRequest& request) {
  const auto [least, most] = std::minmax_element(rows.numbers.begin(), rows.numbers.end());
  const double middle = median_of(rows.numbers);
  if (*least > 1.2 || *most < 0.5 || middle > 10 || (middle > 0 && middle < 0.02))
    request.note("file.note.unlike_contrasts",
                 {{"least", readable_number(*least)}, {"most", readable_number(*most)}});
}

}  // namespace

void GasReading::read_map(OpenedFile& file, const GasRequest& request) {
  Raster raster;
  GasMeaning meaning;
  if (file.format() == FileFormat::photo) {
    const Photo photo = read_photo(file.bytes(), file.label());
    if (!request.scale({}).is_density) {
      scale.emplace();
      rows = shades_as_contrasts(photo, request);
      return;
    }
    raster = photo.grey;
  } else if (!file.images().empty()) {
    raster = fits_image(file, request, *this);
    meaning = gas_in_heading(raster.description);
  } else if (file.format() == FileFormat::npy) {
    raster = read_npy(file.bytes(), file.label());
    if (raster.size[2] > 16 && raster.size[1] > 16 && raster.size[0] <= 4)
      throw InputError("file.colour_array", request.words());
  }
  if (!raster.at || (file.format() == FileFormat::npy && is_narrow(raster) &&
                     table_shape(file.table()) != TableShape::grid)) {
    const DataTable& table = file.table(request.notes);
    TableMap map = table_map(table, request);
    raster = std::move(map.raster);
    meaning = map.meaning;
    for (const std::size_t each : map.value_columns)
      columns.emplace_back(std::to_string(each + 1), table.column_name(each));
    column = std::to_string(map.column + 1);
  }
  if (columns.empty() && request.names_column()) request.note("file.note.unused_column");
  if (raster.has_lengths) length = raster.spacing[0] * static_cast<double>(raster.size[0]);
  limits::table_lines.check(static_cast<double>(*std::max_element(raster.size.begin(), raster.size.end())),
                            file.label());

  const GasScale found = scale.emplace(request.scale(meaning));
  const GridSize size = square_grid(raster, std::min<double>(limits::map_values.most, 16 * raster.count()));
  rows = resampled(checked(raster, found, request, *this), size);
  if (file.format() != FileFormat::text || size != raster.size || found.base > 0 || found.factor != 1) {
    for (double& value : rows.numbers) value = quickly_rounded(value, 6);
  }
  if (size != raster.size)
    request.note("file.note.resampled", {{"from", size_text(raster.size)}, {"to", size_text(size)}});
  if (raster.is_off_centre) request.note("file.note.off_centre");
  if (size[2] > 1 && request.scenario.whole("grid.polar") == 1)
    request.note("file.note.flat_grid", {{"key", key_name("grid.polar")}});
  if (meaning.quantity == GasMeaning::Quantity::unstated && !request.feature.values.is_given("quantity"))
    note_if_unlike_contrasts(rows, request);
}

}  // namespace ionfront
