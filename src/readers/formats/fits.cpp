#include "fits.hpp"

#include <algorithm>

#include "binary.hpp"
#include "cells.hpp"
#include "scenario/limits.hpp"
#include "scenario/units.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"
#include "words.hpp"

namespace ionfront {
namespace {

constexpr std::size_t fits_card = 80;
constexpr std::size_t fits_block = 2880;

[[noreturn]] void refuse_fits(const std::string& label) {
  throw InputError("file.damaged", {{"name", label}, {"format", "FITS"}});
}

std::string card_value(std::string_view field) {
  field = trim(field);
  if (field.starts_with('\'')) return std::string(trim(field.substr(1, field.find('\'', 1) - 1)));
  return std::string(trim(field.substr(0, field.find('/'))));
}

std::size_t count_in(const FitsUnit& unit, const std::string& keyword, double otherwise, double most) {
  const double count = unit.number(keyword, otherwise);
  if (!(count >= 0 && count <= most)) refuse_fits(unit.label);
  return static_cast<std::size_t>(count);
}

/// Stored numbers, and how they become physical ones.
struct Stored {
  BinaryType type;
  double scale = 1;
  double zero = 0;
  double blank = std::nan("");

  double physical(double stored) const { return stored == blank ? std::nan("") : zero + scale * stored; }
  double read(std::string_view data, std::size_t at) const { return physical(type.read(data, at)); }
};

Stored pixels_of(const FitsUnit& unit) {
  const double bits = unit.number("BITPIX", 0);
  if (bits != 8 && bits != 16 && std::abs(bits) != 32 && std::abs(bits) != 64) refuse_fits(unit.label);
  return {{bits < 0    ? 'f'
           : bits == 8 ? 'u'
                       : 'i',
           static_cast<std::size_t>(std::abs(bits) / 8)},
          unit.number("BSCALE", 1),
          unit.number("BZERO", 0),
          bits > 0 ? unit.number("BLANK", std::nan("")) : std::nan("")};
}

/// The coordinate along one axis of an image.
struct FitsAxis {
  FitsAxis(const FitsUnit& unit, std::size_t index) : length(unit.axes[index]) {
    const std::string n = std::to_string(index + 1);
    type = unit.word("CTYPE" + n);
    units = unit.word("CUNIT" + n);
    step = unit.number("CD" + n + "_" + n, unit.number("CDELT" + n, 0) * unit.number("PC" + n + "_" + n, 1));
    reference_pixel = unit.number("CRPIX" + n, 1);
    reference = unit.number("CRVAL" + n, 0);
  }
  double offset(std::size_t pixel) const { return (static_cast<double>(pixel) + 1 - reference_pixel) * step; }

  std::size_t length;
  std::string type;
  std::string units;
  double step;
  double reference_pixel;
  double reference;
};

std::vector<FitsAxis> long_axes(const FitsUnit& unit) {
  std::vector<FitsAxis> found;
  for (std::size_t i = 0; i < unit.axes.size(); ++i) {
    if (unit.axes[i] > 1) found.emplace_back(unit, i);
  }
  return found;
}

std::string with_unit(const std::string& name, const std::string& unit) {
  return unit.empty() ? name : name + " [" + unit + "]";
}

DataTable line_of_pixels(const FitsUnit& unit) {
  const FitsAxis axis = long_axes(unit).at(0);
  if (axis.step == 0) throw InputError("file.fits_no_axis", {{"name", unit.label}});
  limits::table_lines.check(static_cast<double>(axis.length), unit.label);
  const bool holds_logarithms = unit.number("DC-FLAG", 0) == 1;  // IRAF's convention
  DataTable table{.label = unit.label,
                  .columns = {{with_unit(axis.type.substr(0, axis.type.find('-')), axis.units)},
                              {with_unit("flux", unit.word("BUNIT"))}}};
  const Stored pixels = pixels_of(unit);
  for (std::size_t i = 0; i < axis.length; ++i) {
    const double plain = axis.reference + axis.offset(i);
    table.numbers.push_back(axis.type.ends_with("-LOG")
                                ? axis.reference * std::exp(axis.offset(i) / axis.reference)
                            : holds_logarithms ? std::pow(10.0, plain)
                                               : plain);
    table.numbers.push_back(pixels.read(unit.data, i * pixels.type.size));
  }
  return table;
}

struct FitsField {
  std::size_t offset = 0;
  std::size_t width = 0;
  std::size_t repeat = 1;  // 0 if it holds no numbers
  Stored stored;
};

/// TFORM is a count and a type's letter in a binary table, and a letter and a width in a table of text.
FitsField field_of(const FitsUnit& unit, const std::string& n, std::size_t offset) {
  const std::string form = unit.word("TFORM" + n);
  const std::size_t letter = form.find_first_not_of("0123456789");
  if (letter == std::string::npos) refuse_fits(unit.label);
  FitsField field{
      offset,
      0,
      1,
      {{}, unit.number("TSCAL" + n, 1), unit.number("TZERO" + n, 0), unit.number("TNULL" + n, std::nan(""))}};
  const auto row_bytes = static_cast<double>(unit.axes[0]);
  double width = 0;
  if (unit.word("XTENSION") == "TABLE") {
    field.offset = count_in(unit, "TBCOL" + n, 0, row_bytes) - 1;
    width = read_cell(form.substr(letter + 1, form.find('.') - letter - 1)).value;
    field.repeat = form[letter] == 'A' ? 0 : 1;
  } else {
    constexpr std::string_view letters = "BIJKEDLAXCMPQ";
    constexpr std::array<double, 13> sizes{1, 2, 4, 8, 4, 8, 1, 1, 0.125, 8, 16, 8, 16};
    const std::size_t type = letters.find(form[letter]);
    const double repeat = letter == 0 ? 1 : read_cell(form.substr(0, letter)).value;
    if (type == std::string_view::npos) refuse_fits(unit.label);
    width = std::ceil(repeat * sizes[type]);
    field.repeat = type < 6 && width <= row_bytes ? static_cast<std::size_t>(repeat) : 0;
    field.stored.type = {type == 0 ? 'u' : type < 4 ? 'i' : 'f', static_cast<std::size_t>(sizes[type])};
  }
  if (!(width >= 0 && static_cast<double>(field.offset) + width <= row_bytes)) refuse_fits(unit.label);
  field.width = static_cast<std::size_t>(width);
  return field;
}

}  // namespace

std::string FitsUnit::word(const std::string& keyword) const {
  const auto found = keywords.find(keyword);
  return found == keywords.end() ? "" : found->second;
}

double FitsUnit::number(const std::string& keyword, double otherwise) const {
  const TableCell cell = read_cell(word(keyword));
  return cell.is_number() ? cell.value : otherwise;
}

std::size_t FitsUnit::dimensions() const {
  const bool is_image = !keywords.contains("XTENSION") || word("XTENSION") == "IMAGE";
  return is_image && !data.empty() ? long_axes(*this).size() : 0;
}

DataTable FitsUnit::table() const {
  if (!is_table()) return line_of_pixels(*this);
  if (word("ZIMAGE") == "T") throw InputError("file.fits_packed", {{"name", label}});
  if (axes.size() != 2 ||
      static_cast<double>(axes[0]) * static_cast<double>(axes[1]) > static_cast<double>(data.size()))
    refuse_fits(label);
  DataTable table{.label = label};
  std::vector<FitsField> fields;
  std::size_t repeat = 0;
  for (std::size_t i = 0, count = count_in(*this, "TFIELDS", 0, 999); i < count; ++i) {
    const std::string n = std::to_string(i + 1);
    fields.push_back(field_of(*this, n, i == 0 ? 0 : fields.back().offset + fields.back().width));
    table.columns.push_back({with_unit(word("TTYPE" + n), word("TUNIT" + n))});
    repeat = std::max(repeat, fields.back().repeat);
  }
  // An archive's spectrum is often one row, whose cells are arrays.
  const bool has_scalar_pair =
      std::count_if(fields.begin(), fields.end(), [](const FitsField& field) { return field.repeat == 1; }) > 1;
  if (axes[1] > repeat && has_scalar_pair) repeat = 1;
  limits::table_cells.check(
      static_cast<double>(axes[1]) * static_cast<double>(repeat) * static_cast<double>(fields.size()), label);
  const bool is_text = word("XTENSION") == "TABLE";
  for (std::size_t i = 0; i < axes[1] * repeat; ++i) {
    const std::string_view row = data.substr(i / repeat * axes[0], axes[0]);
    for (const FitsField& field : fields) {
      table.numbers.push_back(
          field.repeat != repeat ? std::nan("")
          : is_text ? field.stored.physical(read_cell(trim(row.substr(field.offset, field.width))).value)
                    : field.stored.read(row, field.offset + i % repeat * field.stored.type.size));
    }
  }
  if (table.numbers.empty()) throw InputError("file.table_empty", {{"name", label}});
  return table;
}

Raster FitsUnit::raster() const {
  const std::vector<FitsAxis> found = long_axes(*this);
  if (found.size() > 3)
    throw InputError("file.axes", {{"name", label}, {"count", std::to_string(found.size())}});
  Raster raster{.description = with_unit(word("EXTNAME") + " " + word("BTYPE"), word("BUNIT")),
                .has_lengths = true};
  std::array<bool, 3> is_reversed{false, true, false};  // the first row is the bottom one
  bool has_steps = true;
  for (std::size_t i = 0; i < found.size(); ++i) {
    const FitsAxis& axis = found[i];
    if (has_any(words_of(axis.type),
                "radius|r|azimuth|phi|theta|freq|wave|awav|ener|velo|vrad|vopt|felo|stokes|time"))
      throw InputError("file.fits_axis_type", {{"name", label}, {"value", quote(axis.type)}});
    const Unit* unit = find_unit(Dimension::length, axis.units.empty() ? found[0].units : axis.units);
    raster.size[i] = axis.length;
    raster.spacing[i] = std::abs(axis.step) * (unit != nullptr ? unit->size : 1);
    raster.has_lengths = raster.has_lengths && unit != nullptr;
    has_steps = has_steps && std::isnormal(raster.spacing[i]);
    if (unit == nullptr) continue;  // a picture of the sky stays as it is seen
    if (axis.step < 0) is_reversed[i] = !is_reversed[i];
    const double first = axis.reference + axis.offset(0);
    const double last = axis.reference + axis.offset(axis.length - 1);
    raster.is_off_centre =
        raster.is_off_centre || (first * last < 0 && std::abs(first + last) > 1.01 * std::abs(axis.step));
  }
  if (!has_steps) raster.has_lengths = false;
  if (!raster.has_lengths) {
    const bool in_proportion =
        has_steps && found[0].units == found.back().units && found[0].units == found[1].units;
    if (!in_proportion) raster.spacing = {1, 1, 1};
  }
  const auto stored_at = [is_reversed, size = raster.size](std::array<std::size_t, 3> pixel) {
    for (std::size_t i = 0; i < 3; ++i) pixel[i] = is_reversed[i] ? size[i] - 1 - pixel[i] : pixel[i];
    return pixel;
  };
  raster.at = [=, size = raster.size, pixels = pixels_of(*this), bytes = data](
                  std::size_t column, std::size_t row, std::size_t plane) {
    const auto [x, y, z] = stored_at({column, row, plane});
    return pixels.read(bytes, ((z * size[1] + y) * size[0] + x) * pixels.type.size);
  };
  raster.place = [stored_at, name = label, count = found.size()](std::size_t column, std::size_t row,
                                                                 std::size_t plane) {
    const auto pixel = stored_at({column, row, plane});
    std::vector<std::string> numbers(count);
    for (std::size_t i = 0; i < count; ++i) numbers[i] = std::to_string(pixel[i] + 1);
    return text("place.pixel", {{"name", name}, {"pixel", join(numbers, ", ")}});
  };
  return raster;
}

std::vector<FitsUnit> read_fits(std::string_view bytes, const std::string& label) {
  std::vector<FitsUnit> units;
  const auto skip_blocks = [&](std::size_t size) {
    bytes.remove_prefix(std::min((size + fits_block - 1) / fits_block * fits_block, bytes.size()));
  };
  while (units.empty() || bytes.starts_with("XTENSION")) {
    FitsUnit unit{label};
    std::size_t at = 0;
    for (; trim(bytes.substr(at, 8)) != "END"; at += fits_card) {
      if (at + fits_card > bytes.size()) refuse_fits(label);
      if (bytes[at + 8] == '=')
        unit.keywords.emplace(trim(bytes.substr(at, 8)), card_value(bytes.substr(at + 9, fits_card - 9)));
    }
    skip_blocks(at + fits_card);
    const auto room = static_cast<double>(bytes.size());
    double count = 0;
    for (std::size_t i = 0, axes = count_in(unit, "NAXIS", -1, 999); i < axes; ++i) {
      unit.axes.push_back(count_in(unit, "NAXIS" + std::to_string(i + 1), -1, 2e9));
      count = (i == 0 ? 1 : count) * static_cast<double>(unit.axes.back());
    }
    const double size = (count + static_cast<double>(count_in(unit, "PCOUNT", 0, room))) *
                        static_cast<double>(pixels_of(unit).type.size);
    if (!(size <= room)) refuse_fits(label);
    if (count > 0) unit.data = bytes.substr(0, static_cast<std::size_t>(size));
    skip_blocks(static_cast<std::size_t>(size));
    units.push_back(std::move(unit));
  }
  return units;
}

}  // namespace ionfront
