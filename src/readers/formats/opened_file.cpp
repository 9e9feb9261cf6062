#include "opened_file.hpp"

#include <stb/stb_image.h>

#include <algorithm>
#include <array>

#include "binary.hpp"
#include "npy.hpp"
#include "scenario/limits.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"
#include "text_table.hpp"

namespace ionfront {
namespace {

std::uint32_t crc32_of(std::string_view bytes) {
  std::array<std::uint32_t, 256> steps{};
  for (std::uint32_t byte = 0; byte < steps.size(); ++byte) {
    std::uint32_t step = byte;
    for (int bit = 0; bit < 8; ++bit) step = step >> 1 ^ ((step & 1) != 0 ? 0xEDB88320 : 0);
    steps[byte] = step;
  }
  std::uint32_t sum = ~0U;
  for (const char byte : bytes) sum = steps[(sum ^ static_cast<unsigned char>(byte)) & 255] ^ sum >> 8;
  return ~sum;
}

/// RFC 1952: a header with optional parts, a deflate stream, and then a checksum and the unpacked size.
std::string gunzip(std::string_view bytes, const std::string& label) {
  const auto damaged = [&] { return InputError("file.damaged", {{"name", label}, {"format", "gzip"}}); };
  if (bytes.size() < 18) throw damaged();
  const std::uint64_t flags = unsigned_at(bytes, 3, 1, false);
  std::size_t at = 10;
  if ((flags & 4) != 0) at += 2 + static_cast<std::size_t>(unsigned_at(bytes, at, 2, false));
  for (const unsigned name_or_comment : {8U, 16U}) {
    if ((flags & name_or_comment) != 0) at = std::min(bytes.find('\0', at), bytes.size()) + 1;
  }
  if ((flags & 2) != 0) at += 2;
  const std::uint64_t size = unsigned_at(bytes, bytes.size() - 4, 4, false);
  constexpr std::uint64_t best_ratio = 1032;  // of deflate
  if (at + 8 > bytes.size() || size > best_ratio * bytes.size()) throw damaged();
  limits::data_bytes.check(static_cast<double>(size), label);
  std::string plain(static_cast<std::size_t>(size), '\0');
  const int length = stbi_zlib_decode_noheader_buffer(plain.data(), static_cast<int>(size), bytes.data() + at,
                                                      static_cast<int>(bytes.size() - at));
  if (length != static_cast<int>(size) || crc32_of(plain) != unsigned_at(bytes, bytes.size() - 8, 4, false))
    throw damaged();
  return plain;
}

/// Formats that people will try, and that need saving as another first.
void refuse_other_formats(std::string_view bytes, const std::string& label) {
  for (const auto& [start, format] :
       std::initializer_list<std::pair<std::string_view, const char*>>{{"PK\3\4", "zip (.npz, .xlsx, .ods)"},
                                                                       {"\x89HDF", "HDF5"},
                                                                       {"\xD0\xCF\x11\xE0", "Excel"},
                                                                       {"II*", "TIFF"},
                                                                       {"GIF8", "GIF"},
                                                                       {"RIFF", "WebP"},
                                                                       {"%PDF", "PDF"},
                                                                       {"BZh9", "bzip2"},
                                                                       {"\xFD"
                                                                        "7zXZ",
                                                                        "xz"},
                                                                       {"<?xml", "XML"}}) {
    if (bytes.starts_with(start)) throw InputError("file.other_format", {{"name", label}, {"format", format}});
  }
}

/// The longer side is taken for the rows, as np.save([x, y]) lies on its side.
DataTable table_of(const Raster& array, const std::string& label) {
  if (array.size[2] > 1) throw InputError("file.not_a_table", {{"name", label}});
  limits::table_cells.check(array.count(), label);
  const bool is_turned = array.size[0] > array.size[1];
  DataTable table{.label = label};
  table.columns.resize(array.size[is_turned ? 1 : 0]);
  for (std::size_t row = 0; row < array.size[is_turned ? 0 : 1]; ++row) {
    for (std::size_t column = 0; column < table.columns.size(); ++column)
      table.numbers.push_back(is_turned ? array.at(row, column, 0) : array.at(column, row, 0));
  }
  return table;
}

}  // namespace

OpenedFile::OpenedFile(SharedFile file) : file_(std::move(file)), label_(quote(file_->name)) {
  limits::data_bytes.check(static_cast<double>(bytes().size()), label_);
  if (bytes().starts_with("\x1F\x8B\x08")) {
    const std::string inner = name().substr(0, name().size() - (name().ends_with(".gz") ? 3 : 0));
    file_ = std::make_shared<const DataFile>(DataFile{inner, gunzip(bytes(), label_)});
  }
  refuse_other_formats(bytes(), label_);
  if (bytes().starts_with("\x89PNG") || bytes().starts_with("\xFF\xD8\xFF")) format_ = FileFormat::photo;
  if (bytes().starts_with("\x93NUMPY")) format_ = FileFormat::npy;
  if (bytes().starts_with("SIMPLE  =")) {
    format_ = FileFormat::fits;
    fits_ = read_fits(bytes(), label_);
  }
}

std::vector<const FitsUnit*> OpenedFile::images() const {
  std::vector<const FitsUnit*> found;
  for (const FitsUnit& unit : fits_) {
    if (unit.dimensions() >= 2) found.push_back(&unit);
  }
  return found;
}

bool OpenedFile::has_table() const {
  if (format_ != FileFormat::fits) return format_ != FileFormat::photo;
  return std::any_of(fits_.begin(), fits_.end(),
                     [](const FitsUnit& unit) { return unit.is_table() || unit.dimensions() == 1; });
}

const DataTable& OpenedFile::table() {
  if (!table_) table_ = read_table();
  return *table_;
}

const DataTable& OpenedFile::table(Notes& notes) {
  const DataTable& found = table();
  notes.insert(notes.end(), found.notes.begin(), found.notes.end());
  return found;
}

DataTable OpenedFile::read_table() const {
  if (!has_table()) throw InputError("file.not_a_table", {{"name", label_}});
  if (format_ == FileFormat::text) return read_text_table(bytes(), label_);
  if (format_ == FileFormat::npy) return table_of(read_npy(bytes(), label_), label_);
  // The other tables of such a file are its history and its parameters.
  const auto size = [](const FitsUnit& unit) {
    return unit.is_table() || unit.dimensions() == 1 ? unit.data.size() + 1 : 0;
  };
  const auto chosen = std::max_element(fits_.begin(), fits_.end(),
                                       [&](const FitsUnit& a, const FitsUnit& b) { return size(a) < size(b); });
  DataTable table = chosen->table();
  if (std::count_if(fits_.begin(), fits_.end(),
                    [&](const FitsUnit& unit) { return 2 * size(unit) > size(*chosen); }) > 1)
    table.notes.push_back(
        text("file.fits_tables", {{"name", label_}, {"number", std::to_string(chosen - fits_.begin())}}));
  return table;
}

}  // namespace ionfront
