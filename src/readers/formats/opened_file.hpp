// A data file, whose format is told from its first bytes and never from its name.
#pragma once

#include "data_table.hpp"
#include "fits.hpp"
#include "scenario/data_file.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

enum class FileFormat : std::uint8_t { text, fits, npy, photo };

class OpenedFile {
 public:
  /// Undoes gzip. This and table() throw InputError.
  explicit OpenedFile(SharedFile file);

  FileFormat format() const { return format_; }
  const std::string& name() const { return file_->name; }
  const std::string& label() const { return label_; }
  std::string_view bytes() const { return file_->bytes; }

  /// The FITS images of two axes or more.
  std::vector<const FitsUnit*> images() const;

  /// Whether table() has anything to give, short of reading text.
  bool has_table() const;

  /// Text, the longest FITS table, or an array's columns. It is read only once.
  const DataTable& table();

  /// The same, adding what the user should know of how it was found.
  const DataTable& table(Notes& notes);

 private:
  DataTable read_table() const;

  SharedFile file_;
  std::string label_;
  FileFormat format_ = FileFormat::text;
  std::vector<FitsUnit> fits_;
  std::optional<DataTable> table_;
};

}  // namespace ionfront
