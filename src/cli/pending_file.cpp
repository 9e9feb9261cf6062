#include "pending_file.hpp"

#include <unistd.h>

#include <csignal>
#include <cstdlib>

#include "messages.hpp"
#include "text/catalogue.hpp"

namespace ionfront {
namespace {

// They are local variables, and so form a stack.
std::atomic<PendingFile*> latest_pending = nullptr;

}  // namespace

PendingFile::PendingFile(const std::string& name)
    : name_(name),
      draft_(name),
      kept_message_(text("cli.rows_kept", {{"name", draft_.path().string()}})),
      earlier_(latest_pending) {
  latest_pending = this;
}

PendingFile::~PendingFile() {
  abandon();
  latest_pending = earlier_;
}

void PendingFile::keep_rows() {
  draft_.keep();
  fate_ = Fate::kept;
}

void PendingFile::finish() {
  draft_.put_in_place();
  fate_ = Fate::finished;
}

void PendingFile::abandon() {
  const Fate fate = fate_.exchange(Fate::finished);
  if (fate == Fate::removed) unlink(draft().c_str());
  if (fate == Fate::kept) print_message(kept_message_);
}

void PendingFile::abandon_all() {
  for (PendingFile* file = latest_pending; file != nullptr; file = file->earlier_) file->abandon();
}

void end_by_signal(int signal) {
  PendingFile::abandon_all();
  erase_status();
  std::signal(signal, SIG_DFL);
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, signal);
  pthread_sigmask(SIG_UNBLOCK, &signals, nullptr);
  std::raise(signal);
  std::_Exit(128 + signal);  // a container's first process outlives its own signals
}

void tidy_up_at_any_end() {
  for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE, SIGXCPU, SIGXFSZ}) {
    // One that was ignored stays so, as nohup intends.
    if (std::signal(signal, SIG_IGN) != SIG_IGN) std::signal(signal, end_by_signal);
  }
  std::atexit(PendingFile::abandon_all);  // OpenMP calls exit() if it cannot start a thread
}

}  // namespace ionfront
