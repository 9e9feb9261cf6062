#include "npy.hpp"

#include <algorithm>
#include <vector>

#include "binary.hpp"
#include "cells.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// What follows a key of the header, which is a Python dictionary.
std::string_view npy_entry(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  return colon == std::string_view::npos ? "" : trim(header.substr(colon + 1));
}

BinaryType npy_type(std::string_view entry, const std::string& label) {
  const std::string_view name = entry.empty() ? entry : entry.substr(1, entry.find(entry[0], 1) - 1);
  const std::string_view code = name.substr(std::min<std::size_t>(name.size(), 1));
  const std::vector<std::string> known = split("f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8 b1", ' ');
  if (std::find(known.begin(), known.end(), code) == known.end())
    throw InputError("file.npy_type", {{"name", label}, {"value", quote(name.substr(0, 40))}});
  return {code[0] == 'b' ? 'u' : code[0], static_cast<std::size_t>(code[1] - '0'), name[0] == '>'};
}

}  // namespace

Raster read_npy(std::string_view bytes, const std::string& label) {
  const auto damaged = [&] { return InputError("file.damaged", {{"name", label}, {"format", "NumPy"}}); };
  const std::size_t length_size = unsigned_at(bytes, 6, 1, false) == 1 ? 2 : 4;
  const std::uint64_t length = unsigned_at(bytes, 8, length_size, false);
  if (length == 0 || 8 + length_size + length > bytes.size()) throw damaged();
  const std::string_view header = bytes.substr(8 + length_size, static_cast<std::size_t>(length));
  const std::string_view data = bytes.substr(8 + length_size + header.size());
  const BinaryType type = npy_type(npy_entry(header, "descr"), label);

  const std::string_view tuple = npy_entry(header, "shape");
  if (!tuple.starts_with('(')) throw damaged();
  Cells lengths;
  split_cells(tuple.substr(1, tuple.find(')') - 1), ',', lengths);
  std::erase(lengths, "");
  std::vector<std::size_t> shape;  // without the axes of length 1
  auto needed = static_cast<double>(type.size);
  for (const std::string_view each : lengths) {
    const TableCell cell = read_cell(each.substr(0, each.find('L')));  // Python 2 wrote 12L
    needed *= cell.value;
    if (cell.form != CellForm::whole || cell.value < 1 || needed > static_cast<double>(data.size()))
      throw damaged();
    if (cell.value > 1 || lengths.size() == 2) shape.push_back(static_cast<std::size_t>(cell.value));
  }
  if (shape.size() < 2 || shape.size() > 3)
    throw InputError("file.axes", {{"name", label}, {"count", std::to_string(shape.size())}});

  Raster raster;
  std::copy(shape.rbegin(), shape.rend(), raster.size.begin());
  const auto [columns, rows, planes] = raster.size;
  const std::array<std::size_t, 3> stride = npy_entry(header, "fortran_order").starts_with("True")
                                                ? std::array<std::size_t, 3>{rows * planes, planes, 1}
                                                : std::array<std::size_t, 3>{1, columns, columns * rows};
  raster.at = [=](std::size_t column, std::size_t row, std::size_t plane) {
    return type.read(data, type.size * (column * stride[0] + row * stride[1] + plane * stride[2]));
  };
  raster.place = [label, is_cube = planes > 1](std::size_t column, std::size_t row, std::size_t plane) {
    return label + " [" + (is_cube ? std::to_string(plane) + ", " : "") + std::to_string(row) + ", " +
           std::to_string(column) + "]";
  };
  return raster;
}

}  // namespace ionfront
