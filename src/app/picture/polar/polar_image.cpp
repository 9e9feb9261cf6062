#include "polar_image.hpp"

#include <algorithm>

#include "ray_samples.hpp"

namespace ionfront {
namespace {

bool falls_sharply(std::span<const float> ionised, float front) {
  const auto at = [&](float radius) {
    return ionised[static_cast<std::size_t>(std::clamp(radius, 0.0F, static_cast<float>(ionised.size() - 1)))];
  };
  const float span = std::max(2.0F, 0.03F * front);
  return at(front - span) - at(front + span) > 0.15F;
}

Point heading(const PolarImage& image, double column) {
  const double angle = column_angle(*image.request.plane, column, image.columns);
  return {std::cos(angle), std::sin(angle)};
}

/// Enough straight pieces between two columns that an arc looks round, even zoomed in.
int pieces_per_link(const PolarImage& image) {
  return std::max(1, (image.columns == 1 ? 2048 : 720) / image.columns);
}

Segment segment_between(Point start, Point end) {
  return {static_cast<float>(start.x), static_cast<float>(start.y), static_cast<float>(end.x),
          static_cast<float>(end.y)};
}

/// On an image against time, a link is straight.
Segment line_of(const PolarImage& image, int column, const ContourLink& link) {
  const auto place = [&](ContourPoint point) {
    return Point{time_share(column + double{point.across}, image.columns), double{point.radius} / image.radial};
  };
  return segment_between(place(link.from), place(link.to));
}

/// On a plane, it is an arc.
void add_arc(const PolarImage& image, int column, const ContourLink& link, std::vector<Segment>& segments) {
  const int pieces = pieces_per_link(image);
  const double first = column + double{link.from.across};
  const double across = (double{link.to.across} - link.from.across) / pieces;
  const double outward = (double{link.to.radius} - link.from.radius) / pieces;
  // The equator's angles are evenly spaced, so one small turn, repeated, saves thousands of sines.
  const bool turns_evenly = pieces > 2 && !image.request.plane->meridional;
  const Point turn = turns_evenly ? heading(image, across) : Point{};
  Point way = heading(image, first);
  const auto place = [&](int piece) {
    const double radius = (link.from.radius + piece * outward) / image.radial;
    return Point{radius * way.x, radius * way.y};
  };
  Point start = place(0);
  for (int piece = 1; piece <= pieces; ++piece) {
    way = turns_evenly ? Point{way.x * turn.x - way.y * turn.y, way.x * turn.y + way.y * turn.x}
                       : heading(image, first + piece * across);
    const Point end = place(piece);
    segments.push_back(segment_between(start, end));
    start = end;
  }
}

}  // namespace

FrontOutline front_outline(const PolarImage& image, std::string_view name) {
  FrontOutline outline{{.request = image.request, .radius = image.radius, .contours = {{{name}, {}}}}};
  outline.radius_towards = [plane = *image.request.plane, fronts = image.fronts, radius = image.radius,
                            radial = image.radial](double angle) {
    return fronts[static_cast<std::size_t>(column_towards(plane, angle, static_cast<int>(fronts.size())))] *
           radius / radial;
  };
  for (std::size_t column = 0; column < image.fronts.size(); ++column) {
    const ContourLink link{{0, image.fronts[column]}, {1, image.fronts[(column + 1) % image.fronts.size()]}};
    if (std::min(link.from.radius, link.to.radius) > 0)
      add_arc(image, static_cast<int>(column), link, outline.contours[0].segments);
  }
  return outline;
}

PolarImageBuilder::PolarImageBuilder(ImageRequest request, const Settings& settings, int columns) {
  image_.request = std::move(request);
  image_.columns = columns;
  image_.radial = settings.grid.radial;
  const double most_samples = image_.request.own_cells ? 1 << 21 : 1 << 17;
  while (settings.grid.adaptive && image_.radial < 1 << 14 && 2.0 * image_.radial * columns <= most_samples)
    image_.radial *= 2;
  image_.radius = settings.grid.radius;
  image_.value_unit =
      image_.request.quantity == &lit_gas() ? 1 : image_.request.quantity->range(settings, {1, 1}).max;
  image_.found = {std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
  const std::size_t cells = static_cast<std::size_t>(columns) * static_cast<std::size_t>(image_.radial);
  image_.ionised.reserve(cells);
  image_.values.reserve(cells);
  for (const ContourLevel& level : image_.request.levels) image_.contours.push_back({level, {}});
}

void PolarImageBuilder::add_column(const Solution& solution, int ray) {
  const auto radial = static_cast<std::size_t>(image_.radial);
  for (std::vector<float>* list : {&image_.ionised, &image_.values}) list->resize(list->size() + radial);
  const std::span<float> ionised = std::span(image_.ionised).last(radial);
  const std::span<float> values = std::span(image_.values).last(radial);
  std::vector<Crossings> crossings = solution.grid().adaptive
                                         ? add_adaptive_cells(solution, ray, ionised, values)
                                         : add_even_cells(solution, ray, ionised, values);
  if (image_.request.quantity != &lit_gas()) {
    const auto [least, most] = std::minmax_element(values.begin(), values.end());
    image_.found = {std::min(image_.found.min, *least * image_.value_unit),
                    std::max(image_.found.max, *most * image_.value_unit)};
  }
  if (image_.request.plane) image_.unsolved.push_back(is_disturbed_at_edge(solution, ray) ? 1 : 0);

  const float front = crossings.front().last_fall();
  crossings.erase(crossings.begin());
  if (columns_done() == 0) {
    first_ = crossings;
  } else {
    join(columns_done() - 1, last_, crossings);
  }
  last_ = std::move(crossings);
  image_.fronts.push_back(front);
  image_.sharp_fronts.push_back(falls_sharply(ionised, front) ? front : -1);
}

/// Whatever leaves the grid only weakens beyond it, so gas that looks untouched at the edge does so farther
/// out.
bool PolarImageBuilder::is_disturbed_at_edge(const Solution& solution, int ray) const {
  constexpr double stirring = 2e4;  // cm/s
  const int edge = solution.grid().radial - 1;
  return std::abs(solution.velocity(edge, ray)) > stirring ||
         looks_disturbed(image_, solution, solution.state.ionised_fraction(edge, ray),
                         solution.contrast->at(edge, ray), image_.values.back());
}

float PolarImageBuilder::horizon(const Solution& solution, double level) const {
  return static_cast<float>(std::min(light_horizon(solution, level) / image_.radius, 1.0) * image_.radial);
}

std::vector<Crossings> PolarImageBuilder::add_even_cells(const Solution& solution, int ray,
                                                         std::span<float> ionised, std::span<float> values) {
  const float* packed = solution.state.fractions.tile(ray / tile_width) + ray % tile_width;
  for (std::size_t shell = 0; shell < ionised.size(); ++shell)
    ionised[shell] = unpack_ionised(packed[shell * tile_width]);
  const Quantity& quantity = *image_.request.quantity;
  if (quantity.values == &Profile::ionised_fraction) {
    std::copy(ionised.begin(), ionised.end(), values.begin());
  } else if (&quantity == &lit_gas()) {
    const float* contrast = solution.contrast->tile(ray / tile_width) + ray % tile_width;
    for (std::size_t shell = 0; shell < values.size(); ++shell) values[shell] = contrast[shell * tile_width];
  } else if (quantity.ion) {
    fill_with_ion(solution, ray, *quantity.ion, values);
  } else {
    ray_column(solution, ray, quantity.values, scratch_);
    const double scale = 1 / (image_.value_unit * quantity.unit_size);
    for (std::size_t shell = 0; shell < values.size(); ++shell)
      values[shell] = static_cast<float>(std::clamp(scratch_[shell] * scale, -1e30, 1e30));
  }

  std::vector<Crossings> crossings{find_crossings(ionised, 0.5F, horizon(solution, 0.5))};
  std::vector<float> helium;
  for (const auto& [name, level, front] : image_.request.levels) {
    helium.resize(front == Front::h_ii ? 0 : ionised.size());
    for (std::size_t shell = 0; shell < helium.size(); ++shell)
      helium[shell] = fraction_behind(solution.state, front, static_cast<int>(shell), ray);
    const bool is_front = level == 0.5 && helium.empty();
    crossings.push_back(is_front ? crossings.front()
                                 : find_crossings(helium.empty() ? ionised : helium, static_cast<float>(level),
                                                  horizon(solution, level)));
  }
  return crossings;
}

std::vector<Crossings> PolarImageBuilder::add_adaptive_cells(const Solution& solution, int ray,
                                                             std::span<float> ionised,
                                                             std::span<float> values) {
  const RaySamples samples(solution, ray, ionised.size(), image_.request.own_cells);
  const Profile& profile = samples.profile();
  const Quantity& quantity = *image_.request.quantity;
  samples.fill(profile.ionised_fraction, 1, ionised);
  if (&quantity == &lit_gas()) {
    samples.fill(profile.density, std::pow(solution.scale_factor, 3) / solution.settings->density, values);
  } else if (quantity.ion) {
    fill_with_ion(solution, ray, *quantity.ion, values);
  } else {
    samples.fill(profile.*quantity.values, 1 / (image_.value_unit * quantity.unit_size), values);
  }
  if (image_.request.own_cells)
    image_.cell_numbers.insert(image_.cell_numbers.end(), samples.cell_numbers().begin(),
                               samples.cell_numbers().end());

  std::vector<Crossings> crossings{samples.crossings(Front::h_ii, 0.5F, horizon(solution, 0.5))};
  for (const auto& [name, level, front] : image_.request.levels)
    crossings.push_back(samples.crossings(front, static_cast<float>(level), horizon(solution, level)));
  return crossings;
}

void PolarImageBuilder::join(int column, const std::vector<Crossings>& first,
                             const std::vector<Crossings>& second) {
  std::vector<ContourLink> links;
  for (std::size_t i = 0; i < first.size(); ++i) {
    links.clear();
    link_crossings(first[i], second[i], static_cast<float>(image_.radial), links);
    std::vector<Segment>& segments = image_.contours[i].segments;
    for (const ContourLink& link : links) {
      if (segments.size() > most_segments) break;
      if (image_.request.plane) {
        add_arc(image_, column, link, segments);
      } else {
        segments.push_back(line_of(image_, column, link));
      }
    }
  }
}

PolarImage PolarImageBuilder::finish(const Settings& settings) {
  if (image_.request.plane) join(image_.columns - 1, last_, first_);
  image_.range = image_.request.quantity->range(settings, image_.found);
  image_.serial = next_image_serial();
  return std::move(image_);
}

}  // namespace ionfront
