#include "sheet.hpp"

#include <algorithm>

namespace ionfront {
namespace {

Point place(const Sheet& sheet, double column, double radius_in_cells) {
  const double radius = radius_in_cells / sheet.radial;
  if (!sheet.request.cut) return {time_share(column, sheet.columns), radius};
  const double angle = sheet.request.cut->angle(column, sheet.columns);
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

/// Enough straight pieces between two columns that an arc looks round, even zoomed in.
int pieces_per_link(const Sheet& sheet) {
  if (!sheet.request.cut) return 1;
  return std::max(1, (sheet.columns == 1 ? 2048 : 720) / sheet.columns);
}

}  // namespace

SheetBuilder::SheetBuilder(SheetRequest request, const Settings& settings, int columns)
    : densities_{settings.density, settings.density} {
  sheet_.request = std::move(request);
  sheet_.columns = columns;
  sheet_.radial = settings.grid.radial;
  sheet_.radius = settings.grid.radius;
  sheet_.value_unit = sheet_.request.quantity->range(settings, densities_).max;
  const std::size_t cells = static_cast<std::size_t>(columns) * static_cast<std::size_t>(sheet_.radial);
  sheet_.ionised.reserve(cells);
  sheet_.values.reserve(cells);
  for (const ContourLevel& level : sheet_.request.levels) sheet_.contours.push_back({level, {}});
}

void SheetBuilder::add_column(const Solution& solution, int ray) {
  const auto radial = static_cast<std::size_t>(sheet_.radial);
  sheet_.ionised.resize(sheet_.ionised.size() + radial);
  const std::span<float> ionised = std::span(sheet_.ionised).last(radial);
  const float* packed = solution.state.fractions.tile(ray / tile_width) + ray % tile_width;
  for (std::size_t shell = 0; shell < radial; ++shell)
    ionised[shell] = unpack_ionised(packed[shell * tile_width]);
  add_values(solution, ray);

  std::vector<float> helium;
  const auto crossings_at = [&](double level, Front front) {
    const double horizon =
        std::min<double>(light_horizon(solution, level) / solution.grid().cell_width(), sheet_.radial);
    helium.resize(front == Front::h_ii ? 0 : radial);
    for (std::size_t shell = 0; shell < helium.size(); ++shell)
      helium[shell] = fraction_behind(solution.state, front, static_cast<int>(shell), ray);
    return find_crossings(helium.empty() ? ionised : helium, static_cast<float>(level),
                          static_cast<float>(horizon));
  };
  const Crossings front = crossings_at(0.5, Front::h_ii);
  std::vector<Crossings> crossings;
  for (const ContourLevel& level : sheet_.request.levels) {
    crossings.push_back(
        level.level == 0.5 && level.front == Front::h_ii ? front : crossings_at(level.level, level.front));
  }
  if (columns_done() == 0) {
    first_ = crossings;
  } else {
    join(columns_done() - 1, last_, crossings);
  }
  last_ = std::move(crossings);
  sheet_.fronts.push_back(front.last_fall());
}

void SheetBuilder::add_values(const Solution& solution, int ray) {
  const auto radial = static_cast<std::size_t>(sheet_.radial);
  sheet_.values.resize(sheet_.values.size() + radial);
  const std::span<float> values = std::span(sheet_.values).last(radial);
  const Quantity& quantity = *sheet_.request.quantity;
  if (quantity.name == "ionised") {
    const float* contrast = solution.contrast->tile(ray / tile_width) + ray % tile_width;
    for (std::size_t shell = 0; shell < radial; ++shell) values[shell] = contrast[shell * tile_width];
    return;
  }
  quantity.read(solution, ray, scratch_);
  const double scale = 1 / sheet_.value_unit;
  for (std::size_t shell = 0; shell < radial; ++shell)
    values[shell] = static_cast<float>(std::clamp(scratch_[shell] * scale, -1e30, 1e30));
  if (quantity.name != "density") return;
  const auto [least, most] = std::minmax_element(scratch_.begin(), scratch_.end());
  densities_ = {std::min(densities_.min, *least), std::max(densities_.max, *most)};
}

void SheetBuilder::join(int column, const std::vector<Crossings>& first, const std::vector<Crossings>& second) {
  const int pieces = pieces_per_link(sheet_);
  std::vector<ContourLink> links;
  for (std::size_t i = 0; i < first.size(); ++i) {
    links.clear();
    link_crossings(first[i], second[i], static_cast<float>(sheet_.radial), links);
    for (const auto& [from, to] : links) {
      Point start = place(sheet_, column + double{from.across}, from.radius);
      for (int piece = 1; piece <= pieces; ++piece) {
        const double share = static_cast<double>(piece) / pieces;
        const Point end = place(sheet_, column + std::lerp(double{from.across}, double{to.across}, share),
                                std::lerp(double{from.radius}, double{to.radius}, share));
        sheet_.contours[i].segments.push_back({static_cast<float>(start.x), static_cast<float>(start.y),
                                               static_cast<float>(end.x), static_cast<float>(end.y)});
        start = end;
      }
    }
  }
}

Sheet SheetBuilder::finish(const Settings& settings) {
  static std::uint64_t sheets_made = 0;
  if (sheet_.request.cut) join(sheet_.columns - 1, last_, first_);
  sheet_.range = sheet_.request.quantity->range(settings, densities_);
  sheet_.serial = ++sheets_made;
  return std::move(sheet_);
}

}  // namespace ionfront
