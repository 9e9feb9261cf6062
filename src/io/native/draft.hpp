// A new file that takes an old one's place in one move, so that a failure leaves the old one whole.
#pragma once

#include <filesystem>

namespace ionfront {

class Draft {
 public:
  /// Throws InputError at once if `path` could not be replaced. Leaves nothing on disk.
  explicit Draft(std::filesystem::path path);
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  /// Where to make the new file.
  const std::filesystem::path& path() const { return draft_; }

  void put_in_place();

  /// Without this, a draft that was never put in place is removed.
  void keep() { kept_ = true; }

 private:
  std::filesystem::path name_;
  std::filesystem::path target_;
  std::filesystem::path draft_;
  bool kept_ = false;
};

/// Whether `path` is a pipe or a device, which must be written to and never replaced.
bool is_stream(const std::filesystem::path& path);

/// Whether writing to one would write to the other. Neither need exist.
bool is_same_file(const std::filesystem::path& first, const std::filesystem::path& second);

/// Throws InputError. `cause` is an errno.
[[noreturn]] void refuse_write(const std::filesystem::path& path, int cause);

}  // namespace ionfront
