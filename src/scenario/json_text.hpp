// JSON as people write it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>

namespace ionfront {

using Json = nlohmann::ordered_json;

/// Takes any encoding that decode_text does, comments, and trailing commas. Throws InputError, naming `label`,
/// for anything else, for a repeated key, and for input beyond the limits.
Json parse_json(std::string_view bytes, std::string_view label);

/// Indented, with each list of plain values kept on one line.
std::string pretty_json(const Json& json);

}  // namespace ionfront
