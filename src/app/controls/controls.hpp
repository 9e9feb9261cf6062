// A parameter as a control shows it. The ImGui widgets and the HTML controls are both drawn from these.
#pragma once

#include "offered.hpp"

namespace ionfront {

struct Choice {
  std::string word;
  std::string label;
};

struct Control {
  std::string key;
  Kind kind = Kind::quantity;
  std::string label;
  std::string help;          // what the parameter is
  std::string caption;       // what its value means, in plain words; the help if there is no more to say
  std::string value;         // as the scenario holds it
  std::string shown;         // for the screen
  std::string typed;         // for a text box to start with
  bool digits_only = false;  // a numeric keyboard is enough to type it

  double position = 0;     // on a slider, from 0 to 1
  bool has_handle = true;  // not for a word that stands for no number
  bool can_reset = false;  // whether it ever has a `reset_word`
  std::string reset_word;  // such as "auto", if a number now stands in its place
  std::vector<Choice> choices;
};

inline constexpr auto control_groups =
    std::to_array<std::string_view>({"star", "gas", "physics", "numerics", "display"});

Control describe_control(const Experiment& experiment, std::string_view key);

/// "1.2 billion years after the Big Bang".
std::string age_in_words(double redshift);

/// Says what a value means for the universe, where there is more to say than its help.
void add_universe_words(const Experiment& experiment, Control& control);

// These three are for gas with metals, and are in nebula/.

void add_nebula_words(const Experiment& experiment, Control& control);

/// Brings metals_against_sun() to `value` by scaling medium.metals and every abundance that overrides it.
Notes scale_metals(Experiment& experiment, std::string_view value);

std::vector<std::string> keys_of_feature(const Experiment& experiment, std::size_t index);

/// "Cloud 2".
std::string feature_title(const Experiment& experiment, std::size_t index);

/// It says so if a preset has been changed.
std::string scenario_title(const Experiment& experiment);

/// As its control showed it, the one value that has changed since `before`. Empty if not just one.
std::string value_before(const Experiment& experiment, const Setup& before);

// These throw InputError, and return warnings, that name each control by its label.

Notes set_control(Experiment& experiment, std::string_view key, std::string_view value);

void slide_control(Experiment& experiment, std::string_view key, double position);

/// Moves a slider by about a fiftieth of its length, and by at least one of the values that it offers.
void nudge_control(Experiment& experiment, std::string_view key, int direction);

/// As set_control, but a bare number takes the unit on show.
Notes type_into_control(Experiment& experiment, std::string_view key, std::string_view typed);

}  // namespace ionfront
