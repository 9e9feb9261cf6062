// A scenario on screen, with the workers that keep its picture and plots up to date.
#pragma once

#include "history.hpp"
#include "scenario/saved_state.hpp"
#include "solver.hpp"

namespace ionfront {

/// A document that is known to run.
struct Setup {
  /// Throws InputError if it cannot, or is too large for the screen.
  explicit Setup(Document given);

  Document document;
  std::shared_ptr<const Settings> settings;
  Record resolved;  // the scenario's values, with numbers for those left automatic
  bool is_changed;  // from its preset
};

struct Run {
  explicit Run(Setup given) : setup(std::move(given)) {}

  Setup setup;
  Solver solver;
  Historian historian;

  const Settings& settings() const { return *setup.settings; }
  const Picture* picture() const { return solver.picture(); }
  const History* history() const { return historian.history(); }
};

}  // namespace ionfront
