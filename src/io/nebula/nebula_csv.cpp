#include "nebula_csv.hpp"

#include "scenario/nebula/line_power.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

std::vector<std::size_t> ions_in(const Abundances& abundances) {
  std::vector<std::size_t> ions;
  for (std::size_t metal = 0; metal < metal_count; ++metal) {
    if (abundances.of(static_cast<Metal>(metal)) == 0) continue;
    for (std::size_t ion = first_ion[metal]; ion < first_ion[metal + 1]; ++ion) ions.push_back(ion);
  }
  return ions;
}

}  // namespace

std::vector<std::string> spectrum_header() {
  return {"time_s", "ion", "wavelength_angstrom", "ratio", "power_erg_s"};
}

std::string spectrum_rows(const Nebula& nebula, double time) {
  std::string rows;
  for (std::size_t place = 0; place < spectral_lines().size(); ++place) {
    const SpectralLine& line = spectral_lines()[place];
    const double power = nebula.light.lines[place];
    rows += csv_line({csv_number(time), std::string(line.ion), csv_number(line.wavelength),
                      csv_number(ratio_to_h_beta(nebula.light, power)), csv_number(power)});
  }
  return rows;
}

std::vector<std::string> nebula_header(std::span<const NamedLine> lines) {
  std::vector<std::string> header{"h_beta_erg_s", "mean_temperature_k", "chromaticity_x", "chromaticity_y"};
  for (const NamedLine& line : lines) header.push_back(line.key() + "_ratio");
  return header;
}

std::vector<std::string> nebula_cells(const Nebula& nebula, std::span<const NamedLine> lines) {
  const NebulaLight& light = nebula.light;
  const auto [x, y] = light.chromaticity();
  std::vector<std::string> cells{csv_number(light.h_beta()), csv_number(nebula.mean_temperature), csv_number(x),
                                 csv_number(y)};
  for (const NamedLine& line : lines) cells.push_back(csv_number(ratio_to_h_beta(light, line.power_in(light))));
  return cells;
}

std::vector<std::string> nebula_profile_header(const Settings& settings, std::span<const NamedLine> lines) {
  std::vector<std::string> header = profile_header(settings);
  for (const std::size_t ion : ions_in(settings.abundances))
    header.push_back(ion_key(metal_ions[ion]) + "_fraction");
  for (const NamedLine& line : lines) header.push_back(line.key() + "_erg_cm3_s");
  return header;
}

std::string nebula_profile_rows(const Solution& solution, int ray, std::span<const NamedLine> lines) {
  std::vector<std::vector<double>> columns;
  for (const std::size_t ion : ions_in(solution.settings->abundances))
    ray_ion_fractions(solution, ray, ion, columns.emplace_back());
  for (const NamedLine& line : lines) columns.push_back(ray_line_power(solution, line, ray));

  const std::vector<double> radii = ray_profile(solution, ray).radius;
  const std::vector<std::string> plain_rows = split(profile_lines(solution, ray), '\n');
  std::string rows;
  for (std::size_t cell = 0; cell < radii.size(); ++cell) {
    const auto shell = static_cast<std::size_t>(solution.grid().shell_at(radii[cell]));
    rows += plain_rows[cell];
    for (const std::vector<double>& column : columns) rows += "," + csv_number(column[shell]);
    rows += "\n";
  }
  return rows;
}

}  // namespace ionfront
