// Doubts about what the user has typed: a spelling with two readings, or a key that has no effect.
#pragma once

#include <optional>

#include "scenario.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

/// About the keys that have been set since forget_typed(), as the scenario now stands.
Notes input_warnings(const Scenario& scenario);
Notes input_warnings(const Record& view);

/// Adds the value's doubt, if it has one that `notes` lacks.
void add_doubt(Notes& notes, std::string_view key, const Value& value);

void forget_typed(Scenario& scenario);

/// For a file that has just been read: its keys earn no warning if a later change takes their effect away. The
/// keys of a saved one, which lists them all, earn none for having no effect now.
void excuse_file(Scenario& scenario, bool is_saved);

/// The warnings about the keys that earn one in every run of a sweep.
class CommonWarnings {
 public:
  struct Warning {
    std::string key;  // with a "?" for a doubt about its spelling
    std::string message;
  };

  void add(const Scenario& scenario);
  Notes notes() const;

 private:
  std::optional<std::vector<Warning>> common_;
};

}  // namespace ionfront
