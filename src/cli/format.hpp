// What a file's name says that it holds.
#pragma once

#include <string>
#include <string_view>

namespace ionfront {

/// "csv", "tsv", "json" or "fits"; the extension of some other well-known format; or else empty, as for ".txt".
std::string format_of_name(const std::string& name);

/// Warns if `name` promises anything but `format`. `advice` is the catalogue's key for what to do.
void warn_if_misnamed(const std::string& name, std::string_view format, std::string_view advice);

/// Lines of CSV, none of whose cells has a comma, as "csv" or "tsv".
std::string divided_as(std::string_view format, std::string csv);

}  // namespace ionfront
