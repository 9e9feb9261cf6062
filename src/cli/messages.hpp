// What goes to stderr. A status line shares it with messages, and often shares the terminal with stdout.
#pragma once

#include <string_view>

namespace ionfront {

/// Stands until the next is shown, or until it is erased.
void show_status(std::string_view line);

/// These two allocate nothing, and may be called from a signal handler.
void erase_status();
void print_message(std::string_view line);

void print_warning(std::string_view where, std::string_view warning);

}  // namespace ionfront
