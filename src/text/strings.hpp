// Small string tools. All strings are UTF-8.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

/// Drops spaces from both ends, the no-break space among them.
std::string_view trim(std::string_view string);
std::string lower_case(std::string_view string);  // ASCII letters only
std::string capitalised(std::string string);      // likewise
std::string replace_all(std::string string, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view string, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// Turns spaces into line breaks, so that only a line of one word can be wider than `width`.
std::string broken_at_spaces(std::string_view string, float width,
                             const std::function<float(std::string_view)>& width_of);

/// The length of the valid UTF-8 character that `bytes` starts with, or 0.
std::size_t utf8_length(std::string_view bytes);

/// Users' text, fit for a message: in quotes, cut short, and with no control characters or broken bytes.
std::string quote(std::string_view string);

/// The candidate that `word` is most likely a slip for, or empty if none is close.
std::string nearest_word(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace ionfront
