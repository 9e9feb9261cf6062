// A draft that is seen to however the program ends: by a signal, or for lack of memory.
#pragma once

#include <atomic>
#include <string>

#include "io/native/draft.hpp"

namespace ionfront {

class PendingFile {
 public:
  /// Throws InputError if `name` cannot be written.
  explicit PendingFile(const std::string& name);
  PendingFile(const PendingFile&) = delete;
  PendingFile& operator=(const PendingFile&) = delete;
  ~PendingFile();

  const std::string& name() const { return name_; }
  const std::filesystem::path& draft() const { return draft_.path(); }

  /// From now on a draft that is never finished is kept, and the user is told where.
  void keep_rows();

  void finish();

  /// For a program that is about to end without unwinding. It may be called from a signal handler.
  static void abandon_all();

 private:
  enum class Fate { removed, kept, finished };

  void abandon();

  std::string name_;
  Draft draft_;
  std::string kept_message_;
  std::atomic<Fate> fate_ = Fate::removed;
  PendingFile* earlier_;
};

/// Sees to the pending files, and ends the program as that signal would.
[[noreturn]] void end_by_signal(int signal);

/// Call once, at the start.
void tidy_up_at_any_end();

}  // namespace ionfront
