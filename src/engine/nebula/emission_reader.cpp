#include <algorithm>
#include <stdexcept>

#include "light_tally.hpp"

namespace ionfront {

struct EmissionReader::Work {
  LightTally tally;
  Grid grid;
};

EmissionReader::EmissionReader(const Solution& solution, const Bands& bands)
    : work_(std::make_unique<Work>(Work{LightTally(solution), solution.grid()})) {
  work_->tally.count_in(bands);
}

EmissionReader::EmissionReader(EmissionReader&& other) noexcept = default;
EmissionReader& EmissionReader::operator=(EmissionReader&& other) noexcept = default;
EmissionReader::~EmissionReader() = default;

void EmissionReader::read_tile(int tile, const std::array<std::span<float>, 3>& power) {
  if (tile < 0 || tile >= tile_count(work_->grid)) throw std::invalid_argument("The grid has no such tile.");
  const std::size_t cells = static_cast<std::size_t>(work_->grid.radial) * tile_width;
  for (const std::span<float> band : power) {
    if (band.size() < cells) throw std::invalid_argument("A band's power needs room for a whole tile.");
    std::fill_n(band.begin(), cells, 0.0F);
  }
  work_->tally.read_tile(tile, &power);
}

double EmissionReader::unit() const { return work_->tally.unit(); }

Nebula EmissionReader::nebula() const { return work_->tally.nebula(); }

Nebula nebula_of(const Solution& solution) {
  LightTally tally(solution);
  for (int tile = 0; tile < tile_count(solution.grid()); ++tile) tally.read_tile(tile, nullptr);
  return tally.nebula();
}

}  // namespace ionfront
