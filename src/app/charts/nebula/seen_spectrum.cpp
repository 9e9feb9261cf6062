#include "seen_spectrum.hpp"

#include "line_names.hpp"
#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace ionfront {
namespace {

bool is_in_spectrograph(double wavelength) {
  return wavelength >= spectrograph_range.min && wavelength <= spectrograph_range.max;
}

double power_in_spectrograph(const NebulaLight& light) {
  double power = 0;
  for (std::size_t i = 0; i < light.lines.size(); ++i)
    power += is_in_spectrograph(spectral_lines()[i].wavelength) ? light.lines[i] : 0;
  return power;
}

/// A spectrum is drawn against its own Hβ, so the merest trace of ions would otherwise look like a nebula.
SeenSpectrum::Light state_of(const SeenLight& here, const SeenLight& through_star) {
  const auto is_lit = [&](NebulaLight SeenLight::*kind) {
    return std::isnormal((here.*kind).h_beta()) &&
           power_in_spectrograph(here.*kind) > 1e-4 * power_in_spectrograph(through_star.*kind);
  };
  using Light = SeenSpectrum::Light;
  return is_lit(&SeenLight::seen)      ? Light::lit
         : is_lit(&SeenLight::emitted) ? Light::hidden_by_dust
                                       : Light::dark;
}

std::string strength_text(double ratio) { return readable_number(ratio, ratio < 0.1 ? 2 : 3); }

std::vector<Readout> strongest_lines(std::vector<SeenLine> lines) {
  std::sort(lines.begin(), lines.end(), [](const SeenLine& a, const SeenLine& b) { return a.seen > b.seen; });
  lines.resize(std::min<std::size_t>(lines.size(), 3));
  std::vector<Readout> rows;
  rows.reserve(lines.size());
  for (const SeenLine& line : lines) rows.push_back({line_title(line.line), strength_text(line.seen)});
  return rows;
}

}  // namespace

SeenSpectrum spectrum_along(const Solution& solution, const SightLine& sight) {
  SeenSpectrum spectrum{.light = light_along(solution, sight), .has_dust = solution.settings->dust > 0};
  spectrum.state = state_of(spectrum.light, light_along(solution, {{}, sight.towards}));
  if (spectrum.state != SeenSpectrum::Light::lit) return spectrum;

  const NebulaLight& seen = spectrum.light.seen;
  const NebulaLight& emitted = spectrum.light.emitted;
  const double seen_h_beta = seen.h_beta();
  const double emitted_h_beta = emitted.h_beta();
  for (std::size_t i = 0; i < seen.lines.size(); ++i) {
    const SeenLine line{spectral_lines()[i], seen.lines[i] / seen_h_beta, emitted.lines[i] / emitted_h_beta};
    if (!is_in_spectrograph(line.line.wavelength) || line.seen < 1.5 * faintest_shown) continue;
    spectrum.lines.push_back(line);
    spectrum.strongest = std::max(spectrum.strongest, line.seen);
  }
  for (std::size_t i = 0; i < seen.continuum.size(); ++i)
    spectrum.continuum.push_back({continuum_wavelengths()[i], seen.continuum[i] / seen_h_beta});
  return spectrum;
}

const SeenSpectrum& Spectrograph::at_probe(const Experiment& experiment, const Picture& picture) {
  const SightLine sight = probed_sight_line(experiment, picture);
  const auto [through, towards] = sight;
  const std::pair wanted(picture.image().serial,
                         std::array{through.x, through.y, through.z, towards.x, towards.y, towards.z});
  if (wanted != taken_for_) {
    spectrum_ = spectrum_along(picture.solution, sight);
    taken_for_ = wanted;
    ++exposures_;
  }
  return spectrum_;
}

std::string spectrum_note(const Experiment& experiment, const Picture& picture, const SeenSpectrum& spectrum) {
  const std::string where =
      text(spectrum.has_dust ? "lines.where_with_dust" : "lines.where",
           {{"distance", readable(experiment.probe_distance(picture), Dimension::length, 2)}});
  if (picture.is_preview) return where + " " + text("lines.rough");
  return spectrum.lines.empty() ? where : where + " " + text("lines.apart");
}

const std::string& why_unlit(const SeenSpectrum& spectrum) {
  return text(spectrum.state == SeenSpectrum::Light::dark ? "lines.dark" : "lines.hidden");
}

std::vector<Readout> line_readouts(const SeenSpectrum& spectrum, const SeenLine& line) {
  std::vector<Readout> rows{
      {line_name(line.line), whole_wavelength(line.line) + " Å"},
      {text(spectrum.has_dust ? "lines.seen" : "lines.strength"), strength_text(line.seen)}};
  if (spectrum.has_dust) rows.push_back({text("lines.before_dust"), strength_text(line.before_dust)});
  return rows;
}

std::vector<Readout> sky_readouts(const Experiment& experiment, const Picture& picture, Point place) {
  const Orientation sky = sky_orientation(experiment);
  const SeenSpectrum spectrum =
      spectrum_along(picture.solution, {place.x * sky.right + place.y * sky.up, sky.towards});
  if (spectrum.lines.empty()) return {{why_unlit(spectrum)}};

  std::vector<Readout> rows{
      {text("lines.temperature"), temperature_text(picture, spectrum.light.mean_temperature)}};
  if (spectrum.has_dust)
    rows.push_back(
        {text("lines.through_dust"), percent(spectrum.light.seen.h_beta() / spectrum.light.emitted.h_beta())});
  rows.push_back({text("lines.strongest")});
  for (Readout& line : strongest_lines(spectrum.lines)) rows.push_back(std::move(line));
  return rows;
}

std::string describe_spectrum(const Experiment& experiment) {
  const Picture* picture = experiment.seen_picture();
  if (picture == nullptr || picture->square) return text("plot.working");
  static Spectrograph spectrograph;  // the page asks for these words again after any frame
  const SeenSpectrum& spectrum = spectrograph.at_probe(experiment, *picture);
  std::vector<std::string> lines;
  for (const Readout& line : strongest_lines(spectrum.lines)) lines.push_back(line.label + ": " + line.value);
  return spectrum_note(experiment, *picture, spectrum) + " " +
         (lines.empty() ? why_unlit(spectrum) : text("lines.strongest") + " " + join(lines, "; ") + ".");
}

}  // namespace ionfront
