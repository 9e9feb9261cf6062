// Text made short and safe for a URL: zlib, then base64url without padding.
#pragma once

#include <string>
#include <string_view>

namespace ionfront {

std::string pack(std::string_view bytes);

/// Throws InputError if it was cut short or changed, or would unpack to more than the limit.
std::string unpack(std::string_view packed);

}  // namespace ionfront
