// Work as a list of small jobs, so that it can pause after any of them and share them among threads.
#pragma once

#include <cstddef>
#include <functional>
#include <list>

namespace ionfront {

/// Chores run in the order given. Those that a chore adds come straight after it. `cells` is a job's cost.
class Agenda {
 public:
  /// Threads share only about a millisecond of work or more: on a busy machine, waiting for one takes as long.
  Agenda() = default;
  explicit Agenda(std::size_t worth_sharing) : worth_sharing_(worth_sharing) {}

  /// Calls `job` with each number below `count`, in any order and on any thread. It may not add chores.
  void share(int count, std::size_t cells, std::function<void(int)> job);

  /// The same, in rising order on one thread.
  void in_turn(int count, std::size_t cells, std::function<void(int)> job);

  void then(std::size_t cells, std::function<void()> job);

  /// Does jobs of the first chore: as many as fit in `cells`, or else one. Returns their cost.
  std::size_t work(std::size_t cells);

  void finish();
  bool empty() const { return waiting_.empty() && added_.empty(); }

 private:
  struct Chore {
    int next;
    int count;
    std::size_t cells;
    bool shared;
    std::function<void(int)> job;
  };

  std::size_t worth_sharing_ = 200'000;  // cells
  std::list<Chore> waiting_;
  std::list<Chore> added_;
};

}  // namespace ionfront
