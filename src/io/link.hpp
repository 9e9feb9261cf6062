// Links: a packed state after the #, settings written by hand after the ?, or both. See docs/embedding.md.
#pragma once

#include "scenario/saved_state.hpp"
#include "text/catalogue.hpp"

namespace ionfront {

/// "#s=1…". Throws InputError, which offers the file instead, if it would be over the limit.
std::string link_fragment(const SavedState& state);

struct Link {
  SavedState state;
  bool names_time = false;  // or whether to play
  std::string lesson;
  Notes doubts;  // about its time
};

/// Takes a whole address, or its part from the ? or #. Throws InputError.
Link read_link(std::string_view address);

}  // namespace ionfront
