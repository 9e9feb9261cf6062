#include "words.hpp"

#include <algorithm>
#include <numbers>

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::string spelt_out(std::string_view phrase) {
  std::string plain(phrase.substr(0, 400));
  // clang-format off
  for (const auto& [sign, letters] : std::initializer_list<std::pair<const char*, const char*>>{
           {"Ångström", "angstrom"}, {"ångström", "angstrom"}, {"\u00C5", " angstrom"}, {"\u212B", " angstrom"},
           {"µ", "u"}, {"μ", "u"}, {"\\mu ", "u"}, {"λ", " lambda"}, {"ν", " nu"}, {"ρ", " rho"}, {"⁻", "-"}, {"−", "-"},
           {"¹", "1"}, {"²", "2"}, {"³", "3"}, {"**", "^"}, {"^(", "^"}, {"×", "*"}, {"A\u030A", " angstrom"},
           {"{", ""}, {"}", ""}, {"$", ""}}) {
    plain = replace_all(std::move(plain), sign, letters);
  }
  // clang-format on
  return lower_case(plain);
}

}  // namespace

bool Word::is_among(std::string_view choices) const {
  for (std::size_t start = 0, end = 0; start < choices.size(); start = end + 1) {
    end = std::min(choices.find('|', start), choices.size());
    if (choices.substr(start, end - start) == letters) return true;
  }
  return false;
}

Words words_of(std::string_view phrase) {
  const std::string plain = spelt_out(phrase);
  const auto within = [&](std::size_t at, char low, char high) {
    return at < plain.size() && plain[at] >= low && plain[at] <= high;
  };
  // Accented letters and combining accents take two bytes, and must not break a word.
  const auto letter_size = [&](std::size_t at) -> std::size_t {
    return within(at, 'a', 'z') ? 1 : within(at, '\xC3', '\xC5') || within(at, '\xCC', '\xCC') ? 2 : 0;
  };
  Words words;
  Word next;
  for (std::size_t at = 0; at < plain.size();) {
    if (letter_size(at) == 0) {
      next.is_divisor = (next.is_divisor || plain[at] == '/') && plain[at] != ',' && plain[at] != ']';
      next.after_number = within(at, '0', '9') || (next.after_number && plain[at] == ' ');
      ++at;
      continue;
    }
    Word word = next;
    for (; letter_size(at) > 0; at += letter_size(at)) word.letters += plain.substr(at, letter_size(at));
    const std::size_t sign = at + (within(at, '^', '^') ? 1 : 0);
    const std::size_t digit = sign + (within(sign, '-', '-') ? 1 : 0);
    const bool is_exponent_mark = word.after_number && word.letters == "e";  // 1e3
    if (within(digit, '0', '9') && !is_exponent_mark) {
      word.power = (digit > sign ? -1 : 1) * (plain[digit] - '0');
      for (at = digit; within(at, '0', '9');) ++at;
    }
    next.after_number = false;
    next.is_divisor = next.is_divisor || word.letters == "per";
    if (word.letters != "per" && !is_exponent_mark) words.push_back(std::move(word));
  }
  return words;
}

bool has_any(const Words& words, std::string_view choices) {
  return std::any_of(words.begin(), words.end(), [&](const Word& word) { return word.is_among(choices); });
}

bool tells_history(const Words& words) {
  return has_any(words,
                 "convert|converted|conversion|original|originally|was|were|formerly|previously|not|instead");
}

double logarithm_base(const Words& words) {
  for (const Word& word : words) {
    if (word.letters == "ln") return std::numbers::e;
    if (word.is_among("lg|dex") || (word.letters.starts_with("log") && word.letters != "logg")) return 10;
  }
  return 0;
}

double unit_factor(std::string_view heading) {
  for (std::size_t at = heading.find_first_of("([/"); at != std::string_view::npos;
       at = heading.find_first_of("([/", at + 1)) {
    std::string_view rest = trim(heading.substr(at + 1));
    for (const std::string_view times : {"x", "×", "*"}) {
      if (rest.starts_with(times)) rest.remove_prefix(times.size());
    }
    const auto number = read_leading_number(replace_all(std::string(rest), "**", "^"));
    if (number && number->value > 0 && !words_of(number->rest).empty()) return number->value;
  }
  return 1;
}

}  // namespace ionfront
