#include "scenario/scenario_json.hpp"
#include "support/refusals.hpp"
#include "support/scenes.hpp"
#include "text/numbers.hpp"

namespace ionfront::testing {
namespace {

double read_as(const char* key, const char* typed) {
  Record values(scenario_table());
  values.set(key, typed);
  return values.number(key);
}

TEST_CASE("A number may be written in any usual way") {
  for (const char* typed : {"2.4e51 eV/s", "2.4E+51eV/s", "2.4×10^51 eV/s", "2.4 x 10^51 ev/s",
                            "2.4×10⁵¹ eV s⁻¹", "2,4e51 eV/s", " +2.4e51\u00A0eV/s "}) {
    CAPTURE(typed);
    CHECK(read_as("source.luminosity", typed) == within(1e-12, 2.4e51 * 1.602176634e-12));
  }
  for (const char* typed : {"1e-3 cm^-3", "1e−3 cm-3", "0.001 /cm3", "10⁻³ cm⁻³", "1000 m^-3", ".001cm^-3"}) {
    CAPTURE(typed);
    CHECK(read_as("medium.density", typed) == within(1e-12, 1e-3));
  }
  for (const char* typed : {"2.7 Myr", "2,7 Myr", "2.7myr", "2700 kyr", "2.7e6 years"}) {
    CAPTURE(typed);
    CHECK(read_as("time.end", typed) == within(1e-12, 2.7e6 * 365.25 * 86400));
  }
}

TEST_CASE("Units have the IAU's and SI's sizes") {
  CHECK(read_as("source.luminosity", "1e32 W") == within(1e-12, 1e39));
  CHECK(read_as("source.luminosity", "1e39 erg/s") == within(1e-12, 1e39));
  CHECK(read_as("source.luminosity", "1e6 Lsun") == within(1e-12, 3.828e39));
  CHECK(read_as("grid.radius", "1 pc") == within(1e-9, 3.0856775815e18));
  CHECK(read_as("grid.radius", "1 ly") == within(1e-9, 9.4607304726e17));
}

TEST_CASE("A bad value is refused by key, value and what is allowed") {
  check_refusal([] { read_as("medium.redshift", "-1"); }, {"medium.redshift", "\"-1\"", "from 0 to 1100"});
  check_refusal([] { read_as("time.end", "3"); }, {"time.end", "needs a unit", "Myr"});
  check_refusal([] { read_as("time.end", "3 kpc"); }, {"time.end", "3 kpc", "a time"});
  check_refusal([] { read_as("grid.polar", "1,000"); }, {"grid.polar", "thousands or decimals"});
  check_refusal([] { read_as("grid.radial", "10.5"); }, {"grid.radial", "whole"});
  check_refusal([] { read_as("physics.scheme", "fast"); }, {"physics.scheme", "fast", "conservative, paper"});
  check_refusal([] { read_as("medium.redshfit", "1"); }, {"Did you mean medium.redshift"});
  for (const char* typed : {"nan", "inf", "1e999", "", "0x10", "5 5"}) {
    check_refusal([&] { read_as("medium.redshift", typed); }, {"medium.redshift"});
  }
}

TEST_CASE("Numbers are shown to their significant digits, in full while that is short") {
  const auto [value, trimmed, steady] = GENERATE(table<double, std::string, std::string>({
      {4.8, "4.8", "4.80"},
      {-0.0012345, "−0.00123", "−0.00123"},
      {0.5, "0.5", "0.500"},
      {99.96, "100", "100"},
      {-168'830, "−169,000", "−169,000"},
      {999'900, "10⁶", "1.00×10⁶"},
      {2.4e-4, "2.4×10⁻⁴", "2.40×10⁻⁴"},
  }));
  CHECK(readable_number(value) == trimmed);
  CHECK(readable_number(value, 3, true) == steady);
  CHECK(plain_number(-7, 1) == "-7");
}

}  // namespace
}  // namespace ionfront::testing
