// Numbers as people type and read them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ionfront {

/// What a comma between digits means. In a table, the other cells can settle it.
enum class Comma { unknown, decimal };

struct LeadingNumber {
  double value = 0;
  std::string rest;                    // in ASCII where there is a plain spelling: "cm⁻³" is "cm^-3"
  bool ambiguous = false;              // "1,000": one or a thousand
  std::optional<double> as_thousands;  // if its one comma or point could mark them
};

/// Reads 2.4e51, 2.4×10⁵¹, 10^48.5, 10**49, −3, 2,7, 25 000 or 1,500.5 from the start of `string`. Never
/// infinite or NaN.
std::optional<LeadingNumber> read_leading_number(std::string_view string, Comma comma = Comma::unknown);

/// The shortest ASCII that reads back as the same double, such as "2.4e51".
std::string exact_number(double value);

/// ASCII with at most `digits` significant digits.
std::string plain_number(double value, int digits);

/// Gives ASCII such as "-12345.6" the signs of the language in use.
std::string localised(std::string number);

/// For the screen, localised: "4.82", "1690", "2.4×10⁵¹". With `steady`, zeros are kept so that the width holds
/// still.
std::string readable_number(double value, int digits = 3, bool steady = false);

/// "97%" for 0.97.
std::string percent(double share, int digits = 2);

/// "10⁻⁴".
std::string power_of_ten(int exponent);

double round_to_digits(double value, int digits);

}  // namespace ionfront
