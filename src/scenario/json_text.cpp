#include "json_text.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "limits.hpp"
#include "text/catalogue.hpp"
#include "text/decoding.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

/// The index just past the string or comment that starts at `at`, or `at` itself if none does.
std::size_t skip_string_or_comment(const std::string& source, std::size_t at) {
  const auto past = [&](std::string_view end) {
    const auto found = source.find(end, at + 2);
    return found == std::string::npos ? source.size() : found + end.size();
  };
  if (source.compare(at, 2, "//") == 0) return past("\n");
  if (source.compare(at, 2, "/*") == 0) return past("*/");
  if (source[at] != '"') return at;
  for (++at; at < source.size() && source[at] != '"'; ++at) {
    if (source[at] == '\\') ++at;
  }
  return at + 1;
}

/// Puts spaces in their place, so that the parser's line and column numbers stay right.
void blank_trailing_commas(std::string& source) {
  auto comma = std::string::npos;
  for (std::size_t at = 0; at < source.size();) {
    const char letter = source[at];
    if ((letter == '}' || letter == ']') && comma != std::string::npos) source[comma] = ' ';
    if (letter != ' ' && letter != '\n' && letter != '\t' && letter != '/')
      comma = letter == ',' ? at : std::string::npos;
    at = std::max(skip_string_or_comment(source, at), at + 1);
  }
}

void write_pretty(const Json& json, const std::string& indent, std::string& out) {
  const bool nested =
      std::any_of(json.begin(), json.end(), [](const Json& item) { return item.is_structured(); });
  if (!json.is_structured() || json.empty() || (json.is_array() && !nested)) {
    out += json.dump();
    return;
  }
  const std::string inner = indent + "  ";
  out += json.is_array() ? "[" : "{";
  for (auto item = json.begin(); item != json.end(); ++item) {
    out.append(item == json.begin() ? "\n" : ",\n").append(inner);
    if (json.is_object()) out.append(Json(item.key()).dump()).append(": ");
    write_pretty(*item, inner, out);
  }
  out.append("\n").append(indent).append(json.is_array() ? "]" : "}");
}

}  // namespace

Json parse_json(std::string_view bytes, std::string_view label) {
  limits::file_bytes.check(static_cast<double>(bytes.size()), label);
  std::string source = decode_text(bytes);
  blank_trailing_commas(source);

  std::vector<std::set<std::string>> keys_seen;
  const auto watch = [&](int depth, Json::parse_event_t event, Json& parsed) {
    limits::nesting.check(depth, label);
    if (event == Json::parse_event_t::object_start) keys_seen.emplace_back();
    if (event == Json::parse_event_t::object_end) keys_seen.pop_back();
    if (event == Json::parse_event_t::key) {
      const auto& key = parsed.get_ref<const std::string&>();
      if (!keys_seen.back().insert(key).second) {
        throw InputError("error.repeated_key", {{"name", std::string(label)}, {"key", quote(key)}});
      }
      limits::keys.check(static_cast<double>(keys_seen.back().size()), label);
    }
    return true;
  };
  try {
    return Json::parse(source, watch, true, true);
  } catch (const Json::exception& error) {
    // Keeps "line 3, column 5: syntax error …" and drops the library's code and its copy of the input.
    std::string detail = error.what();
    detail = replace_all(detail.substr(detail.find("] ") + 2), "parse error at ", "");
    detail = detail.substr(0, std::min<std::size_t>(detail.find("; last read"), 200));
    throw InputError("error.json", {{"name", std::string(label)}, {"detail", detail}});
  }
}

std::string pretty_json(const Json& json) {
  std::string out;
  write_pretty(json, "", out);
  return out + "\n";
}

}  // namespace ionfront
