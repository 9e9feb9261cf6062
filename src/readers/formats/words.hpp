// A heading or a comment as plain words, however its signs and powers were spelt.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

struct Word {
  std::string letters;        // in lower case; Å, µ, λ, ν and ρ are spelt out
  int power = 1;              // as in cm2, s^-1, s**-1 and cm⁻³
  bool is_divisor = false;    // it comes after "/" or "per"
  bool after_number = false;  // as a unit does in "912 A"

  /// Takes words between bars.
  bool is_among(std::string_view choices) const;
};

using Words = std::vector<Word>;

Words words_of(std::string_view phrase);

bool has_any(const Words& words, std::string_view choices);

/// Whether it tells where the numbers came from, and so may not tell what they are.
bool tells_history(const Words& words);

/// 10 for "log flux", e for "ln flux", and 0 for a plain "flux".
double logarithm_base(const Words& words);

/// The number before a heading's unit, as in "ν (10^15 Hz)" or "[0.1 nm]", or else 1.
double unit_factor(std::string_view heading);

}  // namespace ionfront
