#include "frequency_bins.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace ionfront {
namespace {

using Samples = std::span<const PhotonSample>;

// Lines weaker than this are dropped: they change nothing, and would underflow a float.
constexpr double least_share = 1e-12;

/// A two-point rule's error goes as the fifth power of its width, so equal sums of this give equal errors.
double need_for_bins(const PhotonSample& sample) {
  return sample.width * std::pow(sample.share / sample.width, 0.2);
}

/// A line for the photons of `samples` that lie between the shares `skipped` and `skipped + share`.
void add_line(const Settings& settings, Samples samples, double energy, double skipped, double share,
              FrequencyBins& bins) {
  if (share < least_share) return;
  FrequencyBin bin{energy, share};
  for (const Absorber i : absorbers) {
    bin.cross_section[i] = cross_section_of(i, energy);
    if (settings.yield != Yield::paper_floor) continue;
    // The floor is a staircase, so it is averaged over the photons and not read at the line.
    double below = 0;
    for (const PhotonSample& sample : samples) {
      const double overlap = std::min(below + sample.share, skipped + share) - std::max(below, skipped);
      const double extra = floor_yield(i, sample.energy) - 1;
      if (overlap > 0 && extra > 0) bin.extra_ionisations[i] += extra * overlap / share;
      below += sample.share;
    }
  }
  bins.push_back(bin);
}

/// The two lines that share the first four moments of ln(energy) with `samples`.
void add_pair(const Settings& settings, Samples samples, FrequencyBins& bins) {
  const double origin = samples.front().energy;
  double share = 0;
  double mean = 0;
  for (const PhotonSample& sample : samples) {
    share += sample.share;
    mean += sample.share * std::log(sample.energy / origin);
  }
  if (share < least_share) return;
  mean /= share;
  double variance = 0;
  double third_moment = 0;
  for (const PhotonSample& sample : samples) {
    const double offset = std::log(sample.energy / origin) - mean;
    variance += sample.share / share * offset * offset;
    third_moment += sample.share / share * offset * offset * offset;
  }
  if (variance < 1e-12) return add_line(settings, samples, origin * std::exp(mean), 0, share, bins);
  const double lean = third_moment / (2 * variance);
  const double half_gap = std::sqrt(variance + lean * lean);
  const double lower_share = share * (half_gap + lean) / (2 * half_gap);
  add_line(settings, samples, origin * std::exp(mean + lean - half_gap), 0, lower_share, bins);
  add_line(settings, samples, origin * std::exp(mean + lean + half_gap), lower_share, share - lower_share,
           bins);
}

void add_interval(const Settings& settings, Samples samples, FrequencyBins& bins) {
  const std::size_t first = bins.size();
  add_pair(settings, samples, bins);
  if (bins.size() > first && (settings.dust > 0 || settings.abundances.any()))
    average_nebula_cross_sections(settings, samples, std::span(bins).subspan(first));
}

/// The photons between two thresholds.
struct Band {
  Samples samples;
  double need = 0;
  int pairs = 1;
};

std::vector<Band> bands_of(Samples samples, bool helium) {
  std::vector<Band> bands;
  for (const Absorber i : absorbers) {
    const double top = helium && i != he_ii ? ionisation_energy[i + 1] : greatest_photon_energy;
    Band band;
    std::size_t count = 0;
    for (; count < samples.size() && samples[count].energy < top; ++count)
      band.need += need_for_bins(samples[count]);
    band.samples = samples.first(count);
    samples = samples.subspan(count);
    if (count > 0) bands.push_back(band);
  }
  return bands;
}

/// Enough for the range of energies that holds all but a thousandth of the photons.
int automatic_pairs(Samples samples) {
  double harder = 0;
  std::size_t last = samples.size() - 1;
  while (last > 0 && (harder += samples[last].share) < 1e-3) --last;
  const double width = std::log(samples[last].energy / samples.front().energy);
  return std::max(static_cast<int>(std::lround(2.5 * width)), 5);
}

}  // namespace

FrequencyBins frequency_bins(const Settings& settings) {
  const std::vector<PhotonSample> samples = sample_photons(settings.spectrum);
  FrequencyBins bins;
  if (settings.spectrum.shape == SpectrumShape::line) {
    add_interval(settings, samples, bins);
    bins[0].cross_section[h_i] = line_cross_section(settings);
    return bins;
  }

  const int wanted = settings.frequency_bins > 0 ? settings.frequency_bins / 2 : automatic_pairs(samples);
  std::vector<Band> bands = bands_of(samples, settings.helium > 0);
  for (auto pairs = static_cast<int>(bands.size()); pairs < wanted; ++pairs) {
    ++std::max_element(bands.begin(), bands.end(), [](const Band& a, const Band& b) {
        return a.need / a.pairs < b.need / b.pairs;
      })->pairs;
  }
  for (const Band& band : bands) {
    std::size_t first = 0;
    double need = 0;
    int done = 0;
    for (std::size_t end = 1; end <= band.samples.size(); ++end) {
      need += need_for_bins(band.samples[end - 1]);
      const bool full = done + 1 < band.pairs && need >= band.need * (done + 1) / band.pairs;
      if (!full && end < band.samples.size()) continue;
      add_interval(settings, band.samples.subspan(first, end - first), bins);
      first = end;
      ++done;
    }
  }
  return bins;
}

}  // namespace ionfront
