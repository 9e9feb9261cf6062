// The visible light that arrives along one line of sight, as a spectrograph would sort it.
#pragma once

#include "app/charts/readouts.hpp"
#include "app/experiment/sky.hpp"

namespace ionfront {

inline constexpr Range spectrograph_range{3600, 6950};  // Å
inline constexpr double faintest_shown = 1e-4;          // against Hβ

/// Each strength is against Hβ's of the same kind.
struct SeenLine {
  SpectralLine line;
  double seen = 0;
  double before_dust = 0;
};

struct SeenSpectrum {
  /// With under a ten-thousandth of the light that comes from the star's direction, it is dark or hidden.
  enum class Light { lit, dark, hidden_by_dust };

  SeenLight light;
  Light state = Light::dark;
  bool has_dust = false;

  // These are empty unless it is lit.
  std::vector<SeenLine> lines;   // within the spectrograph's range, by rising wavelength
  std::vector<Point> continuum;  // in each Å, against Hβ as seen
  double strongest = 1;          // of the lines as seen
};

SeenSpectrum spectrum_along(const Solution& solution, const SightLine& sight);

/// Keeps the spectrum at the probe until the picture or the probe changes.
class Spectrograph {
 public:
  const SeenSpectrum& at_probe(const Experiment& experiment, const Picture& picture);

  /// How many it has had to work out.
  int exposures() const { return exposures_; }

 private:
  std::pair<std::uint64_t, std::array<double, 6>> taken_for_{};
  SeenSpectrum spectrum_;
  int exposures_ = 0;
};

/// Where the probe's spectrum is taken, and what to bear in mind in reading it.
std::string spectrum_note(const Experiment& experiment, const Picture& picture, const SeenSpectrum& spectrum);

/// Why one that is not lit has nothing to show.
const std::string& why_unlit(const SeenSpectrum& spectrum);

/// Its name, its wavelength and its strength.
std::vector<Readout> line_readouts(const SeenSpectrum& spectrum, const SeenLine& line);

}  // namespace ionfront
