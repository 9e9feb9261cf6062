#include <array>

#include "engine/settings.hpp"
#include "limits.hpp"
#include "tables.hpp"

namespace ionfront {
namespace {

using D = Dimension;
constexpr Range durations{1e-6, 2e10 * year};
constexpr Range step_lengths{1e-9, 2e10 * year};
constexpr Slider duration_slider{{1e3 * year, 1e9 * year}, true};

constexpr std::string_view for_hydrogen = "medium.type=hydrogen";
constexpr std::string_view for_table = "source.spectrum.type=table";
constexpr std::string_view for_universe = "medium.type=universe";
constexpr std::string_view for_sources = "medium.type!=universe";
constexpr std::string_view for_other = "medium.type=other";

constexpr Parameter abundance_row(std::string_view key) {
  return {.key = key,
          .initial = "auto",
          .range = {0, 0.02},
          .words = "auto",
          .slider = {{1e-6, 3e-3}, true},
          .group = "gas",
          .applies = for_hydrogen};
}

// clang-format off
constexpr auto scenario_rows = std::to_array<Parameter>({
    {.key = "source.star", .kind = Kind::choice, .initial = "custom", .words = "custom|population_iii|o_star|quasar",
     .group = "star", .applies = for_hydrogen, .notation = Notation::star},
    {.key = "source.mass", .initial = "120", .range = {5, 500}, .slider = {.logarithmic = true}, .group = "star",
     .applies = "source.star=population_iii", .notation = Notation::solar_masses},
    {.key = "source.o_type", .initial = "7", .range = {3, 9.5}, .group = "star", .applies = "source.star=o_star",
     .notation = Notation::o_type},
    {.key = "source.luminosity", .dimension = D::luminosity, .initial = "2.4e51 eV/s",
     .range = {1e42 * electron_volt, 1e61 * electron_volt}, .slider = {{1e48 * electron_volt, 1e54 * electron_volt}, true},
     .applies = for_hydrogen, .overridden_by = "source.photon_rate"},
    {.key = "source.photon_rate", .dimension = D::rate, .initial = "auto", .range = {1e37, 1e60}, .words = "auto",
     .slider = {{1e46, 1e58}, true}, .group = "star", .applies = for_hydrogen},
    {.key = "source.lifetime", .dimension = D::time, .initial = "forever", .range = durations, .words = "forever",
     .slider = duration_slider, .group = "star", .applies = for_sources},
    {.key = "source.spectrum.type", .kind = Kind::choice, .initial = "line", .words = "line|blackbody|power_law|table",
     .group = "star", .applies = for_hydrogen},
    {.key = "source.spectrum.energy", .dimension = D::energy, .initial = "13.6 eV",
     .range = {13.6 * electron_volt, 5e4 * electron_volt}, .slider = {{13.6 * electron_volt, 200 * electron_volt}, true},
     .group = "star", .applies = "source.spectrum.type=line"},
    {.key = "source.spectrum.temperature", .dimension = D::temperature, .initial = "1e5 K", .range = {3e3, 1e8},
     .slider = {{2e4, 3e5}, true}, .group = "star", .applies = "source.spectrum.type=blackbody"},
    {.key = "source.spectrum.he_i_step", .initial = "1", .range = {0, 1000}, .slider = {{0, 2}}, .group = "star",
     .applies = "source.spectrum.type=blackbody"},
    {.key = "source.spectrum.he_ii_step", .initial = "1", .range = {0, 1000}, .slider = {{0, 2}}, .group = "star",
     .applies = "source.spectrum.type=blackbody"},
    {.key = "source.spectrum.index", .initial = "-1.5", .range = {-10, 10}, .slider = {{-3, 0}}, .group = "star",
     .applies = "source.spectrum.type=power_law"},
    {.key = "source.spectrum.cutoff", .dimension = D::energy, .initial = "2 keV", .range = {14 * electron_volt, 5e4 * electron_volt},
     .slider = {{20 * electron_volt, 1e4 * electron_volt}, true}, .group = "star", .applies = "source.spectrum.type=power_law"},
    {.key = "source.spectrum.axis", .kind = Kind::choice, .initial = "auto", .words = "auto|eV|keV|Ry|Hz|angstrom|nm|um",
     .applies = for_table, .reads_file = true},
    {.key = "source.spectrum.flux", .kind = Kind::choice, .initial = "auto", .words = "auto|f_nu|f_lambda|nu_f_nu|photons",
     .applies = for_table, .reads_file = true},
    {.key = "source.spectrum.logarithms", .kind = Kind::choice, .initial = "auto", .words = "auto|none|axis|flux|both",
     .applies = for_table, .reads_file = true},
    {.key = "source.spectrum.column", .kind = Kind::label, .initial = "auto", .applies = for_table, .reads_file = true},
    {.key = "source.spectrum.age", .dimension = D::time, .initial = "auto", .range = {0, 2e11 * year}, .words = "auto",
     .applies = for_table, .reads_file = true},

    {.key = "medium.type", .kind = Kind::choice, .initial = "hydrogen", .words = "hydrogen|other|universe", .group = "gas"},
    {.key = "medium.redshift", .initial = "5", .range = {0, 1100}, .slider = {{0, 30}}, .applies = for_hydrogen,
     .notation = Notation::redshift},
    {.key = "medium.density", .dimension = D::density, .initial = "auto", .range = {1e-8, 1e6}, .words = "auto",
     .slider = {{1e-6, 1e4}, true}, .group = "gas", .applies = for_hydrogen},
    {.key = "medium.density_law", .kind = Kind::choice, .initial = "paper", .words = "paper|planck", .group = "gas",
     .applies = "medium.density=auto"},
    {.key = "medium.temperature", .dimension = D::temperature, .initial = "1e4 K", .range = {1, 1e8},
     .slider = {{10, 1e5}, true}, .group = "gas", .applies = for_hydrogen},
    {.key = "medium.ionised_fraction", .initial = "0", .range = {0, 1}, .group = "gas", .applies = for_sources},
    {.key = "medium.helium", .initial = "0", .range = {0, 1}, .slider = {{0, 0.2}}, .group = "gas", .applies = for_hydrogen},
    {.key = "medium.metals", .initial = "0", .range = {0, 30}, .slider = {{0, 3}}, .group = "gas", .applies = for_hydrogen},
    abundance_row("medium.abundances.carbon"), abundance_row("medium.abundances.nitrogen"),
    abundance_row("medium.abundances.oxygen"), abundance_row("medium.abundances.neon"),
    abundance_row("medium.abundances.sulphur"),
    {.key = "medium.dust", .initial = "0", .range = {0, 30}, .slider = {{0, 3}}, .group = "gas", .applies = for_hydrogen},
    {.key = "medium.cavity", .dimension = D::length, .initial = "0 pc", .range = {0, 1e10 * parsec}, .group = "gas",
     .applies = for_sources},

    {.key = "grid.radius", .dimension = D::length, .initial = "auto", .range = {1e-4, 1e10 * parsec},
     .words = "auto", .slider = {{parsec, 1e7 * parsec}, true}, .group = "numerics", .applies = for_sources},
    {.key = "grid.radial", .kind = Kind::whole, .initial = "256", .range = {2, limits::radial_cells.most},
     .slider = {{8, 1024}, true}, .applies = for_sources, .overridden_by = "grid.cell_size"},
    {.key = "grid.cell_size", .dimension = D::length, .initial = "auto", .range = {1e-8, 1e10 * parsec},
     .words = "auto", .slider = {{parsec, 1e3 * parsec}, true}, .group = "numerics", .applies = for_sources},
    {.key = "grid.azimuthal", .kind = Kind::whole, .initial = "auto", .range = {1, 16384}, .words = "auto",
     .slider = {{1, 2048}, true}, .group = "numerics", .applies = for_sources},
    {.key = "grid.polar", .kind = Kind::whole, .initial = "1", .range = {1, 4096}, .slider = {{1, 96}, true},
     .group = "numerics", .applies = for_sources},
    {.key = "grid.adaptive", .kind = Kind::flag, .initial = "false", .group = "numerics", .applies = for_sources},

    {.key = "time.end", .dimension = D::time, .initial = "2.7 Myr", .range = durations, .slider = duration_slider,
     .group = "physics", .applies = for_sources},
    {.key = "time.step", .dimension = D::time, .initial = "auto", .range = step_lengths, .words = "auto",
     .slider = {{100 * year, 1e8 * year}, true}, .group = "numerics"},
    {.key = "time.paper_step", .dimension = D::time, .initial = "auto", .range = step_lengths, .words = "auto",
     .slider = {{100 * year, 1e6 * year}, true}, .group = "numerics", .applies = "physics.scheme=paper&time.step=auto"},

    {.key = "physics.scheme", .kind = Kind::choice, .initial = "conservative", .words = "conservative|paper",
     .group = "numerics", .applies = for_sources},
    {.key = "physics.light_speed", .kind = Kind::choice, .initial = "finite", .words = "finite|infinite",
     .group = "physics", .applies = for_sources},
    {.key = "physics.recombination_coefficient", .dimension = D::volume_rate, .initial = "auto", .range = {1e-20, 1e-9},
     .words = "auto", .slider = {{1e-14, 1e-11}, true}, .group = "physics", .applies = for_hydrogen},
    {.key = "physics.temperature", .kind = Kind::choice, .initial = "fixed", .words = "fixed|two_phase|evolving",
     .group = "physics", .applies = for_hydrogen},
    {.key = "physics.yield", .kind = Kind::choice, .initial = "single", .words = "single|paper|secondary",
     .group = "physics", .applies = for_hydrogen},
    {.key = "physics.expansion", .kind = Kind::flag, .initial = "false", .group = "physics", .applies = for_hydrogen},
    {.key = "physics.lyman_alpha", .initial = "0", .range = {0, 1e4}, .slider = {{0, 5}}, .group = "physics", .applies = for_hydrogen},
    {.key = "physics.gas_motion", .kind = Kind::flag, .initial = "false", .group = "physics", .applies = for_hydrogen},
    {.key = "physics.diffuse", .kind = Kind::flag, .initial = "false", .group = "physics", .applies = for_sources},
    {.key = "physics.albedo", .initial = "0", .range = {0, 0.99}, .group = "physics", .applies = "physics.diffuse=true"},
    {.key = "physics.frequency_bins", .kind = Kind::whole, .initial = "auto", .range = {6, 1024}, .words = "auto",
     .slider = {{6, 100}, true}, .group = "numerics", .applies = "source.spectrum.type!=line"},

    // The defaults in three dimensions are those of hydrogen, so that choosing another medium changes nothing at first.
    {.key = "other.dimensions", .kind = Kind::choice, .initial = "3", .words = "3|2", .group = "gas", .applies = for_other},
    {.key = "other.rate", .dimension = D::rate, .initial = "1.765e50 /s", .range = {1e-6, 1e60},
     .slider = {{0.1, 1e3}, true}, .applies = for_other},
    {.key = "other.speed", .dimension = D::speed, .initial = "1 c", .range = {1e-6, light_speed},
     .slider = {{0.01, 100}, true}, .group = "star", .applies = "medium.type=other&physics.light_speed=finite"},
    {.key = "other.density", .dimension = D::density, .initial = "0.00108 cm^-3", .range = {1e-12, 1e24},
     .slider = {{1e-4, 1}, true}, .applies = "other.dimensions=3"},
    {.key = "other.area_density", .dimension = D::area_density, .initial = "1 cm^-2", .range = {1e-12, 1e24},
     .slider = {{1e-3, 10}, true}, .applies = "other.dimensions=2"},
    {.key = "other.cross_section", .dimension = D::area, .initial = "6.3e-18 cm^2", .range = {1e-24, 1e8},
     .slider = {{1e-19, 1e-15}, true}, .group = "gas", .applies = "other.dimensions=3"},
    {.key = "other.width", .dimension = D::length, .initial = "1 cm", .range = {1e-10, 1e6},
     .slider = {{0.01, 100}, true}, .group = "gas", .applies = "other.dimensions=2"},
    {.key = "other.yield", .initial = "1", .range = {1e-6, 1e6}, .slider = {{0.01, 100}, true}, .group = "gas",
     .applies = for_other},
    {.key = "other.reversal", .kind = Kind::choice, .initial = "second", .words = "none|first|second", .group = "gas",
     .applies = for_other},
    {.key = "other.reversal_rate", .dimension = D::rate, .initial = "0.01 /s", .range = {1e-20, 1e9},
     .slider = {{1e-5, 1}, true}, .group = "gas", .applies = "other.reversal=first"},
    {.key = "other.reversal_coefficient", .dimension = D::volume_rate, .initial = "2.6e-13 cm^3/s", .range = {1e-30, 1e6},
     .slider = {{1e-15, 1e-11}, true}, .group = "gas", .applies = "other.reversal=second&other.dimensions=3"},
    {.key = "other.area_reversal_coefficient", .dimension = D::area_rate, .initial = "0.001 cm^2/s", .range = {1e-30, 1e6},
     .slider = {{1e-5, 0.1}, true}, .group = "gas", .applies = "other.reversal=second&other.dimensions=2"},
    {.key = "other.labels.quanta", .kind = Kind::label, .initial = "quanta", .group = "display", .applies = for_other},
    {.key = "other.labels.absorbers", .kind = Kind::label, .initial = "absorbers", .group = "display", .applies = for_other},
    {.key = "other.labels.converted", .kind = Kind::label, .initial = "Converted", .group = "display", .applies = for_other},
    {.key = "other.labels.length", .kind = Kind::choice, .initial = "auto", .words = "auto|um|mm|cm|m|km",
     .group = "display", .applies = for_other},
    {.key = "other.labels.time", .kind = Kind::choice, .initial = "auto", .words = "auto|ms|s|min|h|d|yr",
     .group = "display", .applies = for_other},

    {.key = "universe.size", .dimension = D::length, .initial = "64 Mpc", .range = {least_universe_size, greatest_universe_size},
     .slider = {{1e7 * parsec, 3e8 * parsec}, true}, .group = "gas", .applies = for_universe},
    {.key = "universe.cells", .kind = Kind::whole, .initial = "64", .range = {least_universe_cells, most_universe_cells},
     .slider = {{16, 96}}, .applies = for_universe},
    {.key = "universe.galaxies", .kind = Kind::whole, .initial = "2000", .range = {1, most_galaxies},
     .slider = {{10, 20000}, true}, .applies = for_universe},
    {.key = "universe.escape_fraction", .initial = "0.2", .range = {0, 1}, .slider = {{0.02, 1}, true}, .applies = for_universe},
    {.key = "universe.clumping", .initial = "3", .range = {0, 100}, .slider = {{1, 20}, true}, .group = "physics",
     .applies = for_universe},
    {.key = "universe.fluctuations", .initial = "1", .range = {0, 3}, .slider = {{0, 2}}, .group = "gas", .applies = for_universe},
    {.key = "universe.seed", .kind = Kind::whole, .initial = "1", .range = {0, 4294967295.0}, .slider = {{1, 100}},
     .group = "gas", .applies = for_universe},
    {.key = "universe.end_redshift", .initial = "5", .range = {0, Universe::first_redshift - 1}, .slider = {{2, 10}},
     .group = "physics", .applies = for_universe, .notation = Notation::redshift},
});

constexpr Range star_range{-1e10 * parsec, 1e10 * parsec};

constexpr auto star_rows = std::to_array<Parameter>({
    {.key = "x", .dimension = D::length, .initial = "0 pc", .range = star_range},
    {.key = "y", .dimension = D::length, .initial = "0 pc", .range = star_range},
    {.key = "photon_rate", .dimension = D::rate, .initial = "auto", .range = {1e37, 1e60}, .words = "auto",
     .slider = {{1e47, 1e52}, true}},
    {.key = "birth", .dimension = D::time, .initial = "0 yr", .range = {0, durations.max}, .slider = {{0, 10 * megayear}}},
    {.key = "lifetime", .dimension = D::time, .initial = "auto", .range = {year, durations.max}, .words = "auto|forever",
     .slider = duration_slider},
});
// clang-format on

}  // namespace

Table scenario_table() { return scenario_rows; }

Table star_table() { return star_rows; }

Parameter moment_row() { return {.dimension = D::time, .range = {0, durations.max}}; }

double parse_time(std::string_view given, std::string_view label) {
  return parse_value(moment_row(), given, label).number;
}

double parse_azimuth(std::string_view given, std::string_view label) {
  return parse_value({.dimension = D::angle, .range = {-2 * pi, 2 * pi}}, given, label).number;
}

}  // namespace ionfront
