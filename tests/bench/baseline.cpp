#include "baseline.hpp"

#include <algorithm>
#include <cmath>

namespace ionfront::bench {

Baseline::Baseline(const Solution& start) : settings_(*start.settings) {
  const Grid& grid = settings_.grid;
  for (int shell = 0; shell < grid.radial; ++shell) volume_.push_back(grid.cell_volume(shell));
  for (int ray = 0; ray < grid.rays(); ++ray) {
    for (int shell = 0; shell < grid.radial; ++shell) {
      density_.push_back(start.density(shell, ray));
      ionised_.push_back(start.state.ionised_fraction(shell, ray));
    }
  }
}

void Baseline::step(double duration) {
  const Grid& grid = settings_.grid;
  const double emitted = settings_.photon_rate * duration / grid.rays();
  const double depth_per_density = settings_.cross_section * grid.cell_width();
  const double recombination = settings_.recombination_coefficient * duration;
  std::size_t cell = 0;
  for (int ray = 0; ray < grid.rays(); ++ray) {
    double photons = emitted;
    for (const double volume : volume_) {
      const double density = density_[cell];
      const double x = ionised_[cell];
      const double absorbed = photons * (1 - std::exp(-depth_per_density * density * (1 - x)));
      const double gained = std::min(absorbed / (density * volume), 1 - x);
      ionised_[cell++] = x + gained - recombination * density * x * x;
      photons -= absorbed;
    }
  }
}

double Baseline::front() const {
  int shells = settings_.grid.radial;
  while (shells > 0 && ionised_[static_cast<std::size_t>(shells - 1)] < 0.5) --shells;
  return shells * settings_.grid.cell_width();
}

}  // namespace ionfront::bench
