// The light at the probe, as a file.
#include "app/controls/exports.hpp"
#include "app/experiment/sky.hpp"
#include "io/csv.hpp"

namespace ionfront {

std::string probed_spectrum_csv(const Experiment& experiment) {
  const Picture& picture = *experiment.seen_picture();
  const SeenLight light = light_along(picture.solution, probed_sight_line(experiment, picture));
  std::string csv = csv_line({"ion", "wavelength_angstrom", "line_seen_erg_s_cm2", "line_emitted_erg_s_cm2",
                              "continuum_seen_erg_s_cm2_angstrom", "continuum_emitted_erg_s_cm2_angstrom"});
  for (std::size_t i = 0; i < spectral_lines().size(); ++i) {
    const SpectralLine& line = spectral_lines()[i];
    csv += csv_line({std::string(line.ion), csv_number(line.wavelength), csv_number(light.seen.lines[i]),
                     csv_number(light.emitted.lines[i]), "", ""});
  }
  for (std::size_t i = 0; i < continuum_wavelengths().size(); ++i) {
    csv += csv_line({"continuum", csv_number(continuum_wavelengths()[i]), "", "",
                     csv_number(light.seen.continuum[i]), csv_number(light.emitted.continuum[i])});
  }
  return with_scenario_column(csv, experiment.document());
}

}  // namespace ionfront
