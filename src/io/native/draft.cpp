#include "draft.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

namespace fs = std::filesystem;

/// Follows symbolic links, even to a file that is not there yet, so that they stay links.
fs::path linked_file(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int links = 0; links < most_links && fs::is_symlink(path, error); ++links)
    path = path.parent_path() / fs::read_symlink(path, error);
  return path;
}

/// An errno, or 0.
int obstacle_to_replacing(const fs::path& target) {
  struct stat file {};
  if (stat(target.c_str(), &file) != 0) return errno == ENOENT ? 0 : errno;
  if (S_ISDIR(file.st_mode)) return EISDIR;
  if (access(target.c_str(), W_OK) != 0) return errno;
  // In a folder such as /tmp, only an owner may replace a file.
  struct stat folder {};
  const bool sticky =
      stat((target.parent_path() / ".").c_str(), &folder) == 0 && (folder.st_mode & S_ISVTX) != 0;
  const uid_t user = geteuid();
  return sticky && user != 0 && user != file.st_uid && user != folder.st_uid ? EPERM : 0;
}

}  // namespace

Draft::Draft(fs::path path) : name_(std::move(path)), target_(linked_file(name_)) {
  if (is_stream(name_)) refuse_write(name_, ESPIPE);
  if (const int obstacle = obstacle_to_replacing(target_)) refuse_write(name_, obstacle);
  // Process numbers recur, and an earlier draft may have been kept.
  for (long number = getpid();; ++number) {
    draft_ = target_.string() + ".part" + std::to_string(number);
    const int trial = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (trial >= 0) {
      close(trial);
      unlink(draft_.c_str());
      return;
    }
    if (errno != EEXIST) refuse_write(name_, errno);
  }
}

Draft::~Draft() {
  if (!kept_) unlink(draft_.c_str());
}

void Draft::put_in_place() {
  const int written = open(draft_.c_str(), O_RDONLY);
  const int failure = written < 0 || fsync(written) != 0 ? errno : 0;
  if (written >= 0) close(written);
  if (failure != 0) refuse_write(name_, failure);
  std::error_code error;
  if (const auto old = fs::status(target_, error); !error) fs::permissions(draft_, old.permissions(), error);
  fs::rename(draft_, target_, error);
  if (error) refuse_write(name_, error.value());
}

bool is_stream(const fs::path& path) {
  std::error_code ignored;
  return fs::is_other(fs::status(path, ignored));
}

bool is_same_file(const fs::path& first, const fs::path& second) {
  const fs::path one = linked_file(first);
  const fs::path other = linked_file(second);
  std::error_code ignored;
  return one.filename() == other.filename() &&
         fs::equivalent(one.parent_path() / ".", other.parent_path() / ".", ignored);
}

void refuse_write(const fs::path& path, int cause) {
  throw InputError("error.write", {{"name", quote(path.string())}, {"cause", std::strerror(cause)}});
}

}  // namespace ionfront
