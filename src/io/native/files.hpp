// Reading and writing whole files. Failures throw InputError, naming the file and the cause.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "scenario/limits.hpp"
#include "scenario/scenario_json.hpp"

namespace ionfront {

std::string read_file(const std::filesystem::path& path, const Limit& limit = limits::file_bytes);

/// If anything fails, the old file is left whole.
void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Fetches a scenario's files relative to `folder`.
FileLoader file_loader(const std::filesystem::path& folder);

/// A preset's name, or else a scenario file's path. The files that it names are left to read_files().
Scenario open_scenario(const std::string& name);

}  // namespace ionfront
