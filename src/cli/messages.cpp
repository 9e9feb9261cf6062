#include "messages.hpp"

#include <sys/uio.h>
#include <unistd.h>

#include <array>
#include <atomic>

#include "text/catalogue.hpp"

namespace ionfront {
namespace {

std::atomic<bool> status_shown = false;

/// In one write, so that programs which share a log do not break into each other's lines.
void write_to_stderr(std::string_view words, std::string_view ending) {
  const std::array<iovec, 2> parts{
      {{const_cast<char*>(words.data()), words.size()}, {const_cast<char*>(ending.data()), ending.size()}}};
  [[maybe_unused]] const auto written = writev(STDERR_FILENO, parts.data(), parts.size());
}

}  // namespace

void show_status(std::string_view line) {
  status_shown = true;
  // The cursor goes back, so that a row which arrives late through a pipe covers the line.
  write_to_stderr(line, "\033[K\r");
}

void erase_status() {
  if (status_shown.exchange(false)) write_to_stderr("\r", "\033[K");
}

void print_message(std::string_view line) {
  erase_status();
  write_to_stderr(line, "\n");
}

void print_warning(std::string_view where, std::string_view warning) {
  print_message(text("cli.warning", {{"where", std::string(where)}, {"warning", std::string(warning)}}));
}

}  // namespace ionfront
