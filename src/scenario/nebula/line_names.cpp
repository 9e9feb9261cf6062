#include "line_names.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "text/catalogue.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

constexpr auto line_signs = std::to_array<Spelling>({{" ", ""},
                                                     {"_", ""},
                                                     {"-", ""},
                                                     {"[", ""},
                                                     {"]", ""},
                                                     {"λ", ""},
                                                     {"α", "alpha"},
                                                     {"β", "beta"},
                                                     {"γ", "gamma"},
                                                     {"δ", "delta"},
                                                     {"µ", "u"},
                                                     {"μ", "u"},
                                                     {"Å", "a"},
                                                     {"å", "a"},
                                                     {"lyman", "ly"},
                                                     {"paschen", "pa"}});

constexpr auto hydrogen_names = std::to_array<Spelling>({{"halpha", "hi6563"},
                                                         {"ha", "hi6563"},
                                                         {"hbeta", "hi4861"},
                                                         {"hb", "hi4861"},
                                                         {"hgamma", "hi4340"},
                                                         {"hdelta", "hi4102"},
                                                         {"lyalpha", "hi1216"},
                                                         {"lya", "hi1216"},
                                                         {"paalpha", "hi18751"}});

struct WavelengthUnit {
  std::string_view symbol;
  double angstroms;
  double tolerance;  // infrared lines go by two digits, as 52 µm for 51.8
};

constexpr auto wavelength_units = std::to_array<WavelengthUnit>({{"", 1, 1e-3},
                                                                 {"a", 1, 1e-3},
                                                                 {"angstrom", 1, 1e-3},
                                                                 {"nm", 10, 1e-3},
                                                                 {"um", 1e4, 0.01},
                                                                 {"micron", 1e4, 0.01}});

/// "o3 5007", as codes write it, becomes "oiii 5007".
std::string with_roman_stage(std::string name) {
  constexpr std::array stages{"i", "ii", "iii", "iv", "v", "vi"};
  const std::size_t digit = name.find_first_of("0123456789");
  if (digit == 0 || digit == std::string::npos || name[digit] < '1' || name[digit] > '6') return name;
  const std::size_t wavelength = name.find_first_not_of(" _]", digit + 1);
  const bool is_stage = wavelength > digit + 1 && wavelength != std::string::npos && name[wavelength] >= '0' &&
                        name[wavelength] <= '9';
  return is_stage ? name.replace(digit, 1, stages[static_cast<std::size_t>(name[digit] - '1')]) : name;
}

std::string bare_line_name(std::string_view name) {
  std::string bare = with_roman_stage(lower_case(name));
  for (const auto& [sign, plain] : line_signs) bare = replace_all(std::move(bare), sign, plain);
  for (const auto& [known, meant] : hydrogen_names) {
    if (bare == known) return std::string(meant);
  }
  return bare;
}

/// Whole, unless the ion has another line close by.
std::string written_angstroms(std::size_t place) {
  const SpectralLine& line = spectral_lines()[place];
  const auto close_by =
      std::count_if(spectral_lines().begin(), spectral_lines().end(), [&](const SpectralLine& other) {
        return other.ion == line.ion && std::abs(other.wavelength - line.wavelength) < 2.1;
      });
  return close_by > 1 ? plain_number(line.wavelength, 7) : whole_wavelength(line);
}

/// The ion's lines, nearest first. With no ion, every line.
std::vector<std::size_t> lines_near(std::string_view ion, double wavelength) {
  std::vector<std::size_t> places;
  for (std::size_t place = 0; place < spectral_lines().size(); ++place) {
    if (ion.empty() || bare_line_name(spectral_lines()[place].ion) == ion) places.push_back(place);
  }
  std::stable_sort(places.begin(), places.end(), [&](std::size_t a, std::size_t b) {
    return std::abs(spectral_lines()[a].wavelength - wavelength) <
           std::abs(spectral_lines()[b].wavelength - wavelength);
  });
  return places;
}

/// A wavelength between a doublet's two, as in [O II] 3727, names neither.
bool names_first(const std::vector<std::size_t>& near, double wavelength, double tolerance) {
  const auto gap = [&](std::size_t rank) {
    return std::abs(spectral_lines()[near[rank]].wavelength - wavelength);
  };
  return !near.empty() && gap(0) <= tolerance * wavelength && (near.size() == 1 || gap(1) > 3 * gap(0));
}

[[noreturn]] void refuse_line(std::string_view name, std::string_view label, std::vector<std::size_t> near) {
  near.resize(std::min<std::size_t>(near.size(), 3));
  std::vector<std::string> names;
  names.reserve(near.size());
  for (const std::size_t place : near) names.push_back(NamedLine{{place}}.label());
  throw InputError(near.empty() ? "error.line" : "error.line_near",
                   {{"key", std::string(label)}, {"value", quote(name)}, {"nearest", join(names, ", ")}});
}

NamedLine parse_line(std::string_view name, std::string_view label) {
  const std::string bare = bare_line_name(name);
  const std::size_t digit = std::min(bare.find_first_of("0123456789"), bare.size());
  std::string ion = bare.substr(0, digit);
  const std::size_t unit_start = std::max(bare.find_last_of("0123456789") + 1, digit);
  const auto unit =
      std::find_if(wavelength_units.begin(), wavelength_units.end(),
                   [&](const WavelengthUnit& each) { return each.symbol == bare.substr(unit_start); });
  if (digit == bare.size())
    refuse_line(name, label, ion.empty() ? std::vector<std::size_t>{} : lines_near(ion, 5500));

  NamedLine line;
  for (const std::string& written : split(bare.substr(digit, unit_start - digit), '+')) {
    const auto number = read_leading_number(written);
    if (!number || !number->rest.empty() || unit == wavelength_units.end()) refuse_line(name, label, {});
    const double wavelength = number->value * unit->angstroms;
    const std::vector<std::size_t> near = lines_near(ion, wavelength);
    if (!names_first(near, wavelength, unit->tolerance))
      refuse_line(name, label, near.empty() ? lines_near("", wavelength) : near);
    if (std::find(line.places.begin(), line.places.end(), near[0]) == line.places.end())
      line.places.push_back(near[0]);
    ion = bare_line_name(line.first().ion);
  }
  return line;
}

}  // namespace

double NamedLine::power_in(const NebulaLight& light) const {
  return std::accumulate(places.begin(), places.end(), 0.0,
                         [&](double sum, std::size_t place) { return sum + light.lines[place]; });
}

std::string NamedLine::label() const {
  const bool in_microns = first().wavelength > 2e4;
  std::vector<std::string> wavelengths;
  wavelengths.reserve(places.size());
  for (const std::size_t place : places)
    wavelengths.push_back(in_microns ? plain_number(spectral_lines()[place].wavelength / 1e4, 4)
                                     : written_angstroms(place));
  const std::string ion(first().ion);
  return (first().forbidden ? "[" + ion + "]" : ion) + " " + join(wavelengths, "+") + (in_microns ? " um" : "");
}

std::string NamedLine::key() const {
  std::string key = ion_key(first().ion);
  for (const std::size_t place : places) key += "_" + written_angstroms(place);
  return key;
}

std::vector<NamedLine> parse_lines(std::string_view list, std::string_view label) {
  std::vector<NamedLine> lines;
  for (const std::string& name : split(list, ',')) {
    NamedLine line = parse_line(trim(name), label);
    if (std::find(lines.begin(), lines.end(), line) == lines.end()) lines.push_back(std::move(line));
  }
  return lines;
}

std::vector<NamedLine> chief_lines() {
  return parse_lines(
      "O II 3726+3729, Ne III 3869, O III 4363, He II 4686, O III 5007, He I 5876, O I 6300, Halpha, N II "
      "6583, S II 6716, S II 6731",
      "");
}

std::string whole_wavelength(const SpectralLine& line) {
  return std::to_string(std::lround(line.wavelength - 0.01));
}

std::string ion_key(std::string_view ion) { return replace_all(lower_case(ion), " ", "_"); }

double ratio_to_h_beta(const NebulaLight& light, double power) {
  return light.h_beta() > 0 ? power / light.h_beta() : 0;
}

}  // namespace ionfront
