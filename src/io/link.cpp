#include "link.hpp"

#include <algorithm>
#include <cctype>

#include "packing.hpp"
#include "scenario/input_warnings.hpp"
#include "scenario/limits.hpp"
#include "scenario/moments.hpp"
#include "scenario/presets.hpp"
#include "scenario/scenario_json.hpp"
#include "text/catalogue.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

constexpr char link_version = '1';

using Pairs = std::vector<std::pair<std::string, std::string>>;

/// A + is a space, except in an exponent such as 2.4e+51.
std::string percent_decoded(std::string_view source) {
  const auto is = [&](int (*test)(int), std::size_t at) {
    return at < source.size() && test(static_cast<unsigned char>(source[at])) != 0;
  };
  std::string out;
  for (std::size_t at = 0; at < source.size(); ++at) {
    if (source[at] == '%' && is(std::isxdigit, at + 1) && is(std::isxdigit, at + 2)) {
      out += static_cast<char>(std::stoi(std::string(source.substr(at + 1, 2)), nullptr, 16));
      at += 2;
    } else if (source[at] == '+') {
      const bool exponent = at >= 2 && (source[at - 1] | 0x20) == 'e' && is(std::isdigit, at - 2);
      out += exponent ? '+' : ' ';
    } else {
      out += source[at];
    }
  }
  return out;
}

Pairs read_pairs(std::string_view address) {
  address = trim(address.substr(std::min(address.find_first_of("?#"), address.size())));
  limits::link_length.check(static_cast<double>(address.size()), text("link"));
  Pairs pairs;
  for (const std::string& part :
       split(replace_all(replace_all(std::string(address), "#", "&"), "?", "&"), '&')) {
    if (part.empty()) continue;
    const auto equals = std::min(part.find('='), part.size());
    std::string key = percent_decoded(part.substr(0, equals));
    if (std::any_of(pairs.begin(), pairs.end(), [&](const auto& pair) { return pair.first == key; })) {
      throw InputError("error.repeated_key", {{"name", text("link")}, {"key", quote(key)}});
    }
    pairs.emplace_back(std::move(key), percent_decoded(part.substr(std::min(equals + 1, part.size()))));
  }
  return pairs;
}

std::optional<std::string> take(Pairs& pairs, std::string_view key) {
  const auto found =
      std::find_if(pairs.begin(), pairs.end(), [&](const auto& pair) { return pair.first == key; });
  if (found == pairs.end()) return std::nullopt;
  std::string value = std::move(found->second);
  pairs.erase(found);
  return value;
}

SavedState unpack_state(const std::string& packed) {
  if (packed.empty() || std::isdigit(static_cast<unsigned char>(packed[0])) == 0)
    throw InputError("error.link_damaged");
  if (packed[0] != link_version) throw InputError("error.link_version", {{"value", packed.substr(0, 1)}});
  return read_state(unpack(packed.substr(1)), text("link"));
}

/// Mail and course systems add keys of their own, so only one that looks like a slip for ours is refused.
void refuse_if_misspelt(const std::string& key) {
  std::vector<std::string> known{"preset", "time", "play", "lesson", "lang", "kiosk"};
  for (const Table table : {scenario_table(), view_table()}) {
    for (const Parameter& row : table) known.emplace_back(row.key);
  }
  if (key.size() > 3 && !nearest_word(key, known).empty()) refuse_key("", key, known);
}

}  // namespace

std::string link_fragment(const SavedState& state) {
  const std::string json = write_state(state);
  const std::size_t room = limits::link_length.most - 200;  // the rest is for settings added by hand
  std::string fragment =
      json.size() > limits::link_bytes.most ? "" : std::string("#s=") + link_version + pack(json);
  if (fragment.empty() || fragment.size() > room) {
    throw InputError("error.link_too_big", {{"most", std::to_string(limits::link_length.most)}});
  }
  return fragment;
}

Link read_link(std::string_view address) {
  Pairs pairs = read_pairs(address);
  const auto packed = take(pairs, "s");
  const std::string preset_name = take(pairs, "preset").value_or(preset_names()[0]);
  Link link{packed ? unpack_state(*packed) : preset_state(preset_name), packed.has_value()};
  SavedState& state = link.state;
  const auto time = take(pairs, "time");
  if (time) {
    state.playing = false;
    link.names_time = true;
  }
  if (const auto play = take(pairs, "play")) {
    state.playing = parse_value({.kind = Kind::flag}, *play, "play").text == "true";
    link.names_time = true;
  }
  link.lesson = take(pairs, "lesson").value_or("");
  parse_value({.kind = Kind::flag}, take(pairs, "kiosk").value_or("false"), "kiosk");  // the page acts on it
  take(pairs, "lang");  // the page reads it first, so that messages about the rest are in that language

  for (const auto& [key, value] : pairs) {
    if (key.starts_with("view.")) {
      state.view.set(key, value);
    } else if (key == "stars" || key.find('.') != std::string::npos) {
      set_value(state.document.scenario, key, value);
    } else {
      refuse_if_misspelt(key);
    }
  }
  if (time) {
    // Only a redshift needs the settings. The scenario's own faults are left to whoever opens it.
    const Value moment = is_redshift(*time) ? parse_moment(resolve(state.document.scenario), *time, "time")
                                            : parse_value(moment_row(), *time, "time");
    add_doubt(link.doubts, "time", moment);
    state.time = moment.number;
  }
  return link;
}

}  // namespace ionfront
