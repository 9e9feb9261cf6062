#include "cosmic_run.hpp"

#include <cstring>

#include "app/picture/image/image.hpp"

namespace ionfront {
namespace {

constexpr int preview_side = 32;
constexpr std::size_t most_kept_steps = 128;
constexpr std::size_t cube_checkpoint_memory = std::size_t{64} << 20;  // bytes
constexpr std::size_t cube_piece = 16 * Budget::piece;                 // enough to share among threads

Settings in_detail(Settings settings, CosmicRun::Detail detail) {
  if (detail == CosmicRun::Detail::full) return settings;
  settings.universe.cells = std::min(settings.universe.cells, preview_side);
  settings.step = 0;
  return settings;
}

/// The start, the first step to reach `end`, and as many between as are allowed.
std::vector<double> steps_to_keep(std::span<const double> times, double end, std::size_t most) {
  const auto last =
      static_cast<std::size_t>(std::lower_bound(times.begin(), times.end() - 1, end) - times.begin());
  const std::size_t gaps = std::clamp<std::size_t>(most, 2, last + 1) - 1;
  std::vector<double> stops;
  for (std::size_t stop = 0; stop <= gaps; ++stop) stops.push_back(times[stop * last / gaps]);
  return stops;
}

/// This keeps the smaller of the two fractions to 1 part in 256, however small it is.
std::uint16_t upper_half(float packed) {
  std::uint32_t bits = 0;
  std::memcpy(&bits, &packed, sizeof bits);
  return static_cast<std::uint16_t>((bits + 0x8000) >> 16);
}

float from_upper_half(std::uint16_t half) {
  const std::uint32_t bits = std::uint32_t{half} << 16;
  float packed = 0;
  std::memcpy(&packed, &bits, sizeof bits);
  return packed;
}

}  // namespace

CosmicRun::CosmicRun(std::shared_ptr<const Settings> wanted, Detail detail, std::size_t memory)
    : made_for_(std::move(wanted)),
      simulation_(in_detail(*made_for_, detail)),
      is_rough_(detail == Detail::preview && (made_for_->universe.cells > preview_side || made_for_->step > 0)),
      stops_(steps_to_keep(simulation_.step_times(), made_for_->end_time,
                           std::min(memory / (grid().cells() * sizeof(std::uint16_t)), most_kept_steps))),
      edition_(next_image_serial()) {
  simulation_.limit_checkpoint_memory(cube_checkpoint_memory);
}

bool CosmicRun::reach(double time, const Budget& budget) {
  simulation_.seek(time);
  while (!simulation_.work(cube_piece)) {
    if (budget.spent()) return false;
  }
  return true;
}

void CosmicRun::walk(double time, const Budget& budget) {
  while (!covers(time) && !is_complete()) {
    // The Thomson depth may need steps beyond the run's end.
    const bool keeps = kept_.size() < stops_.size();
    if (!reach(keeps ? stops_[kept_.size()] : simulation_.step_times()[history().size()], budget)) return;
    if (keeps) keep_step();
    if (keeps || is_complete()) edition_ = next_image_serial();
    if (budget.spent()) return;
  }
}

void CosmicRun::keep_step() {
  if (kept_.empty()) {
    galaxies_.assign(simulation_.galaxies().begin(), simulation_.galaxies().end());
    std::sort(galaxies_.begin(), galaxies_.end(),
              [](const Galaxy& a, const Galaxy& b) { return a.light > b.light; });
  }
  const SquareSolution& solution = simulation_.solution();
  KeptStep& step = kept_.emplace_back(KeptStep{solution.time, history().back().ionised});
  step.fractions.resize(solution.fractions.size());
  std::transform(solution.fractions.begin(), solution.fractions.end(), step.fractions.begin(), upper_half);
}

double CosmicRun::progress(double time) const {
  if (covers(time)) return simulation_.progress();
  const auto stops = static_cast<double>(std::lower_bound(stops_.begin(), stops_.end(), time) - stops_.begin());
  return static_cast<double>(kept_.size()) / (stops + 2);
}

std::shared_ptr<const SquareSolution> CosmicRun::solve(double time, const Budget& budget) {
  return reach(time, budget) ? std::make_shared<const SquareSolution>(simulation_.solution()) : nullptr;
}

CosmicRun::Between CosmicRun::steps_around(double time) const {
  const auto later = std::partition_point(kept_.begin(), kept_.end() - 1,
                                          [&](const KeptStep& step) { return step.time < time; });
  if (later == kept_.begin()) return {*later, *later, 0};
  const KeptStep& earlier = *(later - 1);
  return {earlier, *later, static_cast<float>((time - earlier.time) / (later->time - earlier.time))};
}

inline float CosmicRun::Between::fractions(std::size_t cell) const {
  const float from = from_upper_half(earlier.fractions[cell]);
  const float to = from_upper_half(later.fractions[cell]);
  return pack_fractions((1 - share) * unpack_ionised(from) + share * unpack_ionised(to),
                        (1 - share) * unpack_neutral(from) + share * unpack_neutral(to));
}

SquareSolution CosmicRun::without_cells(double time) const {
  const SquareSolution& last = simulation_.solution();
  const double redshift = std::max(redshift_at_time(time), 0.0);
  return {last.settings, last.grid, time, redshift, density_at_redshift(redshift, DensityLaw::planck),
          last.contrast};
}

SquareSolution CosmicRun::blend(double time) const {
  const Between between = steps_around(time);
  SquareSolution blended = without_cells(time);
  blended.fractions.resize(grid().cells());
  float* const fractions = blended.fractions.data();
  for (std::size_t cell = 0, count = grid().cells(); cell < count; ++cell)
    fractions[cell] = between.fractions(cell);
  return blended;
}

SquareSolution CosmicRun::blend(double time, std::span<const std::size_t> cells) const {
  const Between between = steps_around(time);
  SquareSolution blended = without_cells(time);
  std::vector<float> contrast;
  contrast.reserve(cells.size());
  blended.fractions.reserve(cells.size());
  for (const std::size_t cell : cells) {
    blended.fractions.push_back(between.fractions(cell));
    contrast.push_back((*blended.contrast)[cell]);
  }
  blended.contrast = std::make_shared<const std::vector<float>>(std::move(contrast));
  return blended;
}

MeanIonised CosmicRun::blended_mean(double time) const {
  const auto [earlier, later, share] = steps_around(time);
  return {std::lerp(earlier.mean.volume, later.mean.volume, double{share}),
          std::lerp(earlier.mean.mass, later.mean.mass, double{share})};
}

}  // namespace ionfront
