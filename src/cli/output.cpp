#include "output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstring>
#include <utility>

#include "messages.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

/// Such a name is not opened again, which would lose the place in a file and fail for a socket.
std::optional<int> descriptor_named(std::string_view name) {
  if (name.empty() || name == "/dev/stdout") return STDOUT_FILENO;
  if (name == "/dev/stderr") return STDERR_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!name.starts_with(folder)) continue;
    int number = 0;
    const char* end = name.data() + name.size();
    const auto [stop, error] = std::from_chars(name.data() + folder.size(), end, number);
    if (error == std::errc() && stop == end) return number;
  }
  return std::nullopt;
}

}  // namespace

Output::Output(const std::string& name) : name_(name) {
  if (const auto given = descriptor_named(name)) {
    if ((fcntl(*given, F_GETFL) & O_ACCMODE) == O_RDONLY) fail(EBADF);
    descriptor_ = dup(*given);
  } else if (is_stream(name)) {
    descriptor_ = open(name.c_str(), O_WRONLY);
  } else {
    file_.emplace(name);
    return;
  }
  if (descriptor_ < 0) fail(errno);
}

Output::~Output() {
  if (descriptor_ >= 0) close(descriptor_);
}

void Output::write(std::string_view bytes) {
  if (!file_) {
    erase_status();
  } else if (descriptor_ < 0) {
    descriptor_ = open(file_->draft().c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (descriptor_ < 0) fail(errno);
  }
  for (std::string_view left = bytes; !left.empty();) {
    const ssize_t written = ::write(descriptor_, left.data(), left.size());
    if (written >= 0) {
      left.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EPIPE) {
      end_by_signal(SIGPIPE);
    } else if (errno == EAGAIN) {
      pollfd full{descriptor_, POLLOUT, 0};
      poll(&full, 1, -1);
    } else if (const int cause = errno; cause != EINTR) {
      // Half a row would read as wrong numbers.
      if (file_ && ftruncate(descriptor_, static_cast<off_t>(whole_bytes_)) != 0) fail(errno);
      fail(cause);
    }
  }
  whole_bytes_ += bytes.size();
}

void Output::write_row(std::string_view bytes) {
  write(bytes);
  if (file_) file_->keep_rows();
}

void Output::end_if_unread() const {
  pollfd pipe{descriptor_, 0, 0};
  if (!file_ && poll(&pipe, 1, 0) > 0 && (pipe.revents & (POLLERR | POLLHUP)) != 0) end_by_signal(SIGPIPE);
}

void Output::finish() {
  if (close(std::exchange(descriptor_, -1)) != 0) fail(errno);
  if (file_) file_->finish();
}

void Output::fail(int cause) const {
  if (!name_.empty()) refuse_write(name_, cause);
  throw InputError("error.write", {{"name", "stdout"}, {"cause", std::strerror(cause)}});
}

}  // namespace ionfront
