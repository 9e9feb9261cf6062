#include "dialogs.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <vector>

#include "text/catalogue.hpp"

extern char** environ;  // macOS declares it in no header

namespace ionfront {
namespace {

using Arguments = std::vector<std::string>;

/// What the program printed, or nothing if it could not be started. No shell sees the arguments.
std::optional<std::string> output_of(Arguments arguments) {
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return std::nullopt;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  std::vector<char*> pointers;
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);
  pid_t child = 0;
  const bool started = posix_spawnp(&child, pointers[0], &actions, nullptr, pointers.data(), environ) == 0;
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);

  std::string output;
  std::array<char, 512> block{};
  for (ssize_t count = 0; (count = read(ends[0], block.data(), block.size())) > 0;) {
    output.append(block.data(), static_cast<std::size_t>(count));
  }
  close(ends[0]);
  if (!started) return std::nullopt;
  waitpid(child, nullptr, 0);
  return output;
}

std::optional<std::string> ask(const std::vector<Arguments>& programs) {
  for (const Arguments& arguments : programs) {
    auto path = output_of(arguments);
    if (!path) continue;
    if (path->ends_with('\n')) path->pop_back();
    return path->empty() ? std::nullopt : path;
  }
  throw InputError("error.no_dialog");
}

}  // namespace

std::optional<std::string> ask_file_to_open() {
  return ask({{"zenity", "--file-selection"},
              {"kdialog", "--getopenfilename"},
              {"osascript", "-e", "POSIX path of (choose file)"}});
}

std::optional<std::string> ask_file_to_save(const std::string& suggested_name) {
  return ask(
      {{"zenity", "--file-selection", "--save", "--confirm-overwrite", "--filename=" + suggested_name},
       {"kdialog", "--getsavefilename", suggested_name},
       {"osascript", "-e", "on run names", "-e",
        "POSIX path of (choose file name default name (item 1 of names))", "-e", "end run", suggested_name}});
}

}  // namespace ionfront
