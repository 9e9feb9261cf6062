// The system's own file dialogs, through zenity, kdialog or AppleScript, whichever is installed.
#pragma once

#include <optional>
#include <string>

namespace ionfront {

/// Empty if the user cancels. Throws InputError if there is no program to show a dialog.
std::optional<std::string> ask_file_to_open();
std::optional<std::string> ask_file_to_save(const std::string& suggested_name);

}  // namespace ionfront
