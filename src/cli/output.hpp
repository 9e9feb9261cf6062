// Where a command's text goes: stdout, a pipe or a device, or a file that is replaced only by a whole new one.
#pragma once

#include <optional>
#include <string>

#include "pending_file.hpp"

namespace ionfront {

class Output {
 public:
  /// No name means stdout. Throws InputError if it cannot be written, so make it before the work.
  explicit Output(const std::string& name);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;
  ~Output();

  /// Nothing is held back. If a pipe has been closed, the program ends quietly.
  void write(std::string_view bytes);

  /// Writes something that is worth keeping even if the rest never comes.
  void write_row(std::string_view bytes);

  /// Ends the program quietly if nothing reads the pipe any more.
  void end_if_unread() const;

  void finish();

 private:
  [[noreturn]] void fail(int cause) const;

  std::string name_;
  std::optional<PendingFile> file_;
  int descriptor_ = -1;
  std::size_t whole_bytes_ = 0;
};

}  // namespace ionfront
