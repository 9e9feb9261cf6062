#include "strings.hpp"

#include <algorithm>
#include <numeric>

namespace ionfront {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

std::string_view last_part(std::string_view key) { return key.substr(key.rfind('.') + 1); }

}  // namespace

std::string_view trim(std::string_view string) {
  for (std::size_t before = string.size() + 1; string.size() < before;) {
    before = string.size();
    for (const std::string_view space : {" ", "\t", "\r", "\n", "\u00A0"}) {
      if (string.starts_with(space)) string.remove_prefix(space.size());
      if (string.ends_with(space)) string.remove_suffix(space.size());
    }
  }
  return string;
}

std::string lower_case(std::string_view string) {
  std::string result(string);
  for (char& letter : result) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return result;
}

std::string capitalised(std::string string) {
  if (!string.empty() && string[0] >= 'a' && string[0] <= 'z') string[0] -= 'a' - 'A';
  return string;
}

std::string replace_all(std::string string, std::string_view from, std::string_view to) {
  std::string result;
  std::size_t done = 0;
  for (auto at = string.find(from); at != std::string::npos; at = string.find(from, done)) {
    result.append(string, done, at - done).append(to);
    done = at + from.size();
  }
  return done == 0 ? std::move(string) : std::move(result.append(string, done));
}

std::vector<std::string> split(std::string_view string, char separator) {
  std::vector<std::string> parts(1);
  for (const char letter : string) {
    if (letter == separator) {
      parts.emplace_back();
    } else {
      parts.back() += letter;
    }
  }
  return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const std::string& part : parts) result.append(&part == parts.data() ? "" : separator).append(part);
  return result;
}

std::string broken_at_spaces(std::string_view string, float width,
                             const std::function<float(std::string_view)>& width_of) {
  std::string lines(string);
  const float space = width_of(" ");
  float used = 0;
  for (std::size_t start = 0, end = 0; start < string.size(); start = end + 1) {
    end = std::min(string.find_first_of(" \n", start), string.size());
    const float word = width_of(string.substr(start, end - start));
    const bool follows = start > 0 && string[start - 1] == ' ';
    const bool fits = follows && used + space + word <= width;
    if (follows && !fits) lines[start - 1] = '\n';
    used = fits ? used + space + word : word;
  }
  return lines;
}

std::size_t utf8_length(std::string_view bytes) {
  const unsigned first = static_cast<unsigned char>(bytes[0]);
  if (first < 0x80) return 1;
  const std::size_t size = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
  if (first < 0xC2 || first > 0xF4 || bytes.size() < size) return 0;
  unsigned code = first & (0x7FU >> size);
  for (std::size_t i = 1; i < size; ++i) {
    if ((bytes[i] & 0xC0) != 0x80) return 0;
    code = code << 6 | (bytes[i] & 0x3F);
  }
  const bool overlong = code < (size == 4 ? 0x10000U : size == 3 ? 0x800U : 0x80U);
  return overlong || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000) ? 0 : size;
}

std::string quote(std::string_view string) {
  constexpr std::size_t longest = 120;
  std::string result = "\"";
  while (!string.empty() && result.size() <= longest) {
    const std::size_t size = utf8_length(string);
    const bool printable = size > 1 || (size == 1 && string[0] >= ' ' && string[0] != '\x7F');
    result += printable ? string.substr(0, size) : "?";
    string.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return result + (string.empty() ? "\"" : "…\"");
}

std::string nearest_word(std::string_view word, const std::vector<std::string>& candidates) {
  const std::string lowered = lower_case(word.substr(0, 100));
  std::string best;
  std::size_t least = 2 + last_part(lowered).size() / 3;
  for (const std::string& candidate : candidates) {
    // The right name in the wrong section counts as one slip.
    const std::size_t distance = std::min(edit_distance(lowered, candidate),
                                          1 + edit_distance(last_part(lowered), last_part(candidate)));
    if (distance < least) {
      least = distance;
      best = candidate;
    }
  }
  return best;
}

}  // namespace ionfront
