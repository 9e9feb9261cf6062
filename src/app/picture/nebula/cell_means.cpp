#include "cell_means.hpp"

namespace ionfront {

Grid grid_within(Grid grid, int side) {
  for (int* cells : {&grid.radial, &grid.azimuthal, &grid.polar}) *cells = std::min(*cells, side);
  grid.adaptive = false;
  return grid;
}

CellMeans::CellMeans(const Grid& from, int side, std::size_t channels)
    : from_(from),
      to_(grid_within(from, side)),
      channels_(channels),
      overlaps_{overlaps(from.radial, to_.radial, radially),
                overlaps(from.azimuthal, to_.azimuthal, in_azimuth),
                overlaps(from.polar, to_.polar, in_latitude)} {
  means_.reserve(to_.cells() * channels);
}

std::vector<CellMeans::Overlap> CellMeans::overlaps(int from, int to, Axis axis) {
  const double shift = axis == in_azimuth ? 0.5 : 0;  // the first cell is centred on 0°
  const auto volume = [&](double start, double end) {
    return axis == radially ? end * end * end - start * start * start : end - start;
  };
  std::vector<Overlap> all;
  for (int cell = 0; cell < from; ++cell) {
    const double start = (cell - shift) * to / from + shift;
    const double end = (cell + 1 - shift) * to / from + shift;
    const auto first = static_cast<int>(start);
    const double between = std::min(end, first + 1.0);
    all.push_back({{first % to, (first + 1) % to},
                   {static_cast<float>(volume(start, between) / volume(first, first + 1)),
                    static_cast<float>(volume(between, end) / volume(first + 1, first + 2))}});
  }
  return all;
}

void CellMeans::add_tile(int tile, std::size_t channel, const float* values) {
  for (int lane = 0; lane < rays_in_tile(from_, tile); ++lane) {
    const int ray = tile * tile_width + lane;
    const Overlap& around = overlaps_[in_azimuth][static_cast<std::size_t>(ray % from_.azimuthal)];
    const Overlap& up = overlaps_[in_latitude][static_cast<std::size_t>(ray / from_.azimuthal)];
    for (std::size_t corner = 0; corner < 4; ++corner) {
      const float share = around.shares[corner % 2] * up.shares[corner / 2];
      if (share == 0) continue;
      float* means = rays(to_.ray(around.cells[corner % 2], up.cells[corner / 2])).data() + channel;
      const float* value = values + lane;
      for (const auto& [shells, shares] : overlaps_[radially]) {
        means[static_cast<std::size_t>(shells[0]) * channels_] += share * shares[0] * *value;
        if (shares[1] > 0) means[static_cast<std::size_t>(shells[1]) * channels_] += share * shares[1] * *value;
        value += tile_width;
      }
    }
  }
}

std::span<float> CellMeans::rays(int first, int count) {
  const std::size_t length = static_cast<std::size_t>(to_.radial) * channels_;
  const std::size_t end = static_cast<std::size_t>(first + count) * length;
  if (means_.size() < end) means_.resize(end);  // as it is needed, so that no frame clears it all
  return std::span(means_).subspan(static_cast<std::size_t>(first) * length,
                                   static_cast<std::size_t>(count) * length);
}

}  // namespace ionfront
