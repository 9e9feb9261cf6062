// All the pyramids advance by one slab together. Those of different depths are then in different planes, and
// different rows of a plane are apart too, so threads can share the work with no cell met by two of them.
#include "pyramids.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace ionfront {
namespace {

constexpr int cells_in_job = 8192;

/// Only ever grows, and keeps old values: the kernel needs those beyond a row to be finite, and no more.
void shape_maps(BeamMaps& maps, int distance, int pitch, std::size_t count) {
  maps.distance = distance;
  maps.pitch = pitch;
  const std::size_t size = maps.start_of(static_cast<int>(count)) + lane_room;
  if (maps.values.size() < size) maps.values.resize(size);
}

}  // namespace

void Pyramids::start(CubeFace face, const std::vector<Apex>& apexes) {
  face_ = face;
  pyramids_.clear();
  shape_maps(maps_, 0, 1, apexes.size());
  for (const Apex& apex : apexes) {
    const int map = static_cast<int>(pyramids_.size());
    pyramids_.push_back({apex.cell[face.axis], apex.cell[face.row_axis()], apex.cell[face.column_axis()], map,
                         apex.emitted / 6, apex.left / 6});
    maps_.values[maps_.start_of(map)] = apex.left / 6;
  }
}

double Pyramids::photons_left() const {
  double sum = 0;
  for (const Pyramid& pyramid : pyramids_) sum += pyramid.left;
  return sum;
}

void Pyramids::plan_advance(int distance, BeamWorkshop& workshop, Agenda& agenda) {
  const int side = workshop.cells.side();
  agenda.then(pyramids_.size(), [this, side] {
    sort_by_counting(pyramids_, side, [](const Pyramid& pyramid) { return pyramid.depth; });
  });
  for (int slab = maps_.distance; slab < distance; ++slab) {
    agenda.then(0, [this, &workshop, &agenda] { plan_slab(workshop, agenda); });
  }
  if (distance < side) {
    agenda.then(2 * pyramids_.size(), [this, &workshop, &agenda] { plan_merging(workshop, agenda); });
  }
}

void Pyramids::plan_slab(BeamWorkshop& workshop, Agenda& agenda) {
  if (empty()) return;
  const int side = workshop.cells.side();
  const int distance = maps_.distance + 1;
  const int width = 2 * distance + 1;
  const int count = static_cast<int>(pyramids_.size());
  SlabTable& table = workshop.tables[distance];
  if (table.paths.empty()) agenda.then(8 * width * width, [&table, distance] { table = SlabTable(distance); });

  // A vector may be stored past its row's end, which matters only if the next row is another job's.
  const int bands = std::clamp(width * width / (cells_in_job / 2), 1, side);
  shape_maps(workshop.spare, distance, bands > 1 ? width + lane_room : width, count);
  workshop.left.resize(static_cast<std::size_t>(bands) * count);
  workshop.jobs.clear();
  const int batch = std::max(cells_in_job / (width * width), 1);
  for (int first = 0, last = 0; first < count; first = last) {
    last = std::min(first + batch, count);
    while (last < count && pyramids_[last].depth == pyramids_[last - 1].depth) ++last;
    for (int band = 0; band < bands; ++band) {
      workshop.jobs.push_back(
          {first, last, band * side / bands, (band + 1) * side / bands, &workshop.left[band * count]});
    }
  }

  Capacities& cells = workshop.cells;
  const bool upright = face_.axis == 2;
  const SlabCrossing crossing{.cells = &cells,
                              .depth_stride = upright ? cells.plane_stride() : cells.row_stride(),
                              .row_stride = upright ? cells.row_stride() : cells.plane_stride(),
                              .direction = face_.direction,
                              .table = &table,
                              .before = &maps_,
                              .after = &workshop.spare};
  const std::size_t jobs = workshop.jobs.size();
  agenda.share(static_cast<int>(jobs), pyramids_.size() * width * width / jobs,
               [this, crossing, &workshop](int job) { cross_slabs(crossing, pyramids_, workshop.jobs[job]); });
  agenda.then(count, [this, bands, &workshop] { end_slab(bands, workshop); });
}

void Pyramids::end_slab(int bands, BeamWorkshop& workshop) {
  for (const SlabJob& job : workshop.jobs) workshop.discarded += job.discarded;
  const std::size_t count = pyramids_.size();
  std::size_t lit = 0;
  for (std::size_t index = 0; index < count; ++index) {
    double left = 0;
    for (int band = 0; band < bands; ++band) left += workshop.left[band * count + index];
    pyramids_[lit] = pyramids_[index];
    pyramids_[lit].map = static_cast<int>(index);
    pyramids_[lit].left = static_cast<float>(left);
    if (left > 0) ++lit;
  }
  pyramids_.resize(lit);
  std::swap(maps_, workshop.spare);
}

/// Pyramids whose apexes share a block, as wide as their slabs, go on as one.
void Pyramids::plan_merging(BeamWorkshop& workshop, Agenda& agenda) {
  if (pyramids_.size() < 2) return;
  const int side = workshop.cells.side();
  const int blocks = std::max((side + maps_.distance) / (2 * maps_.distance), 1);
  std::vector<int> block_of(side);
  for (int cell = 0; cell < side; ++cell) block_of[cell] = cell * blocks / side;
  std::vector<int> starts = sort_by_counting(pyramids_, blocks * blocks * blocks, [&](const Pyramid& pyramid) {
    return (block_of[pyramid.depth] * blocks + block_of[pyramid.row]) * blocks + block_of[pyramid.column];
  });
  starts.erase(std::unique(starts.begin(), starts.end()), starts.end());

  const int count = static_cast<int>(starts.size()) - 1;
  const auto merged = std::make_shared<std::vector<Pyramid>>(count);
  const int width = maps_.width();
  shape_maps(workshop.spare, maps_.distance, width, count);
  agenda.share(count, (1 + pyramids_.size() / count) * width * width,
               [this, starts = std::move(starts), merged, &workshop](int block) {
                 const auto members =
                     std::span(pyramids_).subspan(starts[block], starts[block + 1] - starts[block]);
                 (*merged)[block] = merge(members, block, workshop);
               });
  agenda.then(0, [this, merged, &workshop] {
    pyramids_.swap(*merged);
    std::swap(maps_, workshop.spare);
  });
}

Pyramid Pyramids::merge(std::span<const Pyramid> members, int map, BeamWorkshop& workshop) const {
  const int width = maps_.width();
  float* sum = &workshop.spare.values[workshop.spare.start_of(map)];
  std::fill_n(sum, width * width, 0);
  double emitted = 0;
  double left = 0;
  std::array<double, 3> moments{};
  for (const Pyramid& member : members) {
    const float* beams = &maps_.values[maps_.start_of(member.map)];
    for (int j = 0; j < width; ++j) {
      for (int i = 0; i < width; ++i) sum[j * width + i] += beams[j * maps_.pitch + i];
    }
    const double light = member.left;
    emitted += member.emitted;
    left += light;
    moments[0] += light * member.depth;
    moments[1] += light * member.row;
    moments[2] += light * member.column;
  }
  const auto centre = [&](int axis) { return static_cast<int>(std::floor(moments[axis] / left + 0.5)); };
  const Pyramid merged{
      centre(0), centre(1), centre(2), map, static_cast<float>(emitted), static_cast<float>(left)};
  if (members.size() > 1) favour_clear_cells(merged, workshop);
  return merged;
}

/// Moving the apex may put beams behind neutral cells, where they would draw streaks. So their photons go to
/// the beams that now start from ionised cells.
void Pyramids::favour_clear_cells(const Pyramid& merged, BeamWorkshop& workshop) const {
  constexpr float least_weight = 1e-4F;
  const Capacities& cells = workshop.cells;
  const int side = cells.side();
  const int distance = maps_.distance;
  const int width = maps_.width();
  const auto depth = static_cast<float>(workshop.gas.step->depth);
  const auto next = [side](int cell) { return cell + 1 == side ? 0 : cell + 1; };
  const std::array<int, 3> strides{1, side, side * side};
  const int column_stride = strides[face_.column_axis()];
  const int plane = (merged.depth + face_.direction * distance + side) % side;
  const int first_column = (merged.column - distance + side) % side;
  float* beams = &workshop.spare.values[workshop.spare.start_of(merged.map)];

  double weighted = 0;
  for (int j = 0, row = (merged.row - distance + side) % side; j < width; ++j, row = next(row)) {
    const float* contrast =
        workshop.gas.contrast + plane * strides[face_.axis] + row * strides[face_.row_axis()];
    const float* start = face_.axis == 2 ? cells.row(row, plane) : cells.row(plane, row);
    const float* room = start + Capacities::first_room * cells.member_stride();
    const float* taken = start + Capacities::taken * cells.member_stride();
    for (int i = 0, column = first_column; i < width; ++i, column = next(column)) {
      const float neutral = (room[column] - taken[column]) / (depth * contrast[column * column_stride]);
      weighted += beams[j * width + i] *= std::max(least_weight, 1 - 2 * neutral);
    }
  }
  const auto scale = static_cast<float>(weighted > 0 ? merged.left / weighted : 0);
  for (int beam = 0; beam < width * width; ++beam) beams[beam] *= scale;
}

}  // namespace ionfront
