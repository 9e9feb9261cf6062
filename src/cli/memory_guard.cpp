#include "memory_guard.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cctype>
#include <cmath>
#include <cstdlib>
#include <new>

#include "engine/simulation.hpp"
#include "messages.hpp"
#include "pending_file.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

// Made beforehand, while there is memory to make it with.
std::string shortage_message;

double thread_stack_bytes() {
  if (const char* given = std::getenv("OMP_STACKSIZE")) {
    char* unit = nullptr;
    const double number = std::strtod(given, &unit);
    while (*unit == ' ') ++unit;
    const std::size_t power = std::string_view("BKMG").find(static_cast<char>(std::toupper(*unit)));
    if (number > 0) return number * std::pow(1024, power == std::string_view::npos ? 1 : power);
  }
  rlimit stack{};
  const bool limited = getrlimit(RLIMIT_STACK, &stack) == 0 && stack.rlim_cur != RLIM_INFINITY;
  return limited ? static_cast<double>(stack.rlim_cur) : 8 << 20;
}

/// OpenMP cannot recover from a thread that fails to start, and their number never changes a result.
void fit_threads_into(double spare_addresses) {
  constexpr double thread_heap_bytes = 128 << 20;  // glibc reserves this much to make one
  set_thread_count(0);
  const double room = 1 + std::max(spare_addresses, 0.0) / (thread_stack_bytes() + thread_heap_bytes);
  if (room < thread_count()) set_thread_count(static_cast<int>(room));
}

}  // namespace

void end_when_memory_runs_out() {
  std::set_new_handler(end_for_lack_of_memory);
  shortage_message = "ionfront: " + text("error.memory");
}

void end_for_lack_of_memory() {
  static std::atomic<bool> ending = false;
  while (ending.exchange(true)) pause();  // another thread has run out too, and is telling
  print_message(shortage_message.empty() ? std::string_view("ionfront: Out of memory.") : shortage_message);
  PendingFile::abandon_all();
  std::_Exit(1);
}

void MemoryGuard::check(const Settings& settings, const MemoryNeed& need, const std::string& context) {
  const auto words = [&](std::string_view key, double room) {
    return text(key, {{"size", memory_text(room)}}) + " " + memory_advice(settings, need);
  };
  const double most = std::min(room_.most, room_.addresses);
  if (need.least > most) throw std::runtime_error(context + words("error.memory.foreseen", most));
  const double unused = std::min(room_.most, room_.unused);
  if (need.likely <= unused || warned_) return;
  warned_ = true;
  print_warning(text("cli.memory"), context + words("warning.memory", unused));
}

void MemoryGuard::begin(const Settings& settings, const MemoryNeed& need, const std::string& context) const {
  shortage_message = "ionfront: " + context + text("error.memory.run") + " " + memory_advice(settings, need);
  fit_threads_into(room_.addresses - 1.5 * need.likely);
}

}  // namespace ionfront
