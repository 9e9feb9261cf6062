// Colours a PolarImage.
uniform highp sampler2D fronts;
uniform ivec2 size;        // radial cells, columns
uniform int projection;    // 0 equatorial, 1 meridional, 2 against time
uniform bool value_follows_front;
uniform bool own_cells;    // adaptive cells, as cell_numbers has them
uniform highp sampler2D cell_numbers;
uniform vec2 circles;      // the Strömgren radius and the light's; 0 for none
uniform vec3 accent;
uniform float starlight;   // 1 while the star shines
uniform float star_shrink;
uniform highp sampler2D unsolved;  // for each column, whether the gas beyond the grid may have changed

float ionised_at(int column, float radius) {
  float position = clamp(radius - 0.5, 0.0, float(size.x) - 1.001);
  int inner = column * size.x + int(position);
  return mix(fetch(ionised_cells, inner), fetch(ionised_cells, inner + 1), fract(position));
}

float value_at(int column, float radius) {
  float position = clamp(radius - 0.5, 0.0, float(size.x) - 1.001);
  int inner = column * size.x + int(position);
  vec2 pair = on_scale(vec2(fetch(value_cells, inner), fetch(value_cells, inner + 1)));
  return mix(pair.x, pair.y, fract(position));
}

// The inverse of column_angle and of time_share.
float column_at(float radius) {
  float columns = float(size.y);
  if (projection == 2) return sqrt(clamp(place.x, 0.0, 0.99999)) * (columns - 1.0);
  if (projection == 0) return (atan(place.y, place.x) / (2.0 * pi) + 1.0) * columns;
  float up = place.y / radius;
  return (place.x >= 0.0 ? 5.0 + up : 7.0 - up) * columns / 4.0 - 0.5;
}

vec3 cell_colour(float radius) {
  float column = column_at(radius);
  float cells = radius * float(size.x);
  float cell_pixels = scale.y / float(size.x);
  float along = cells;
  float ray_pixels = 2.0 * pi * radius * scale.y / float(size.y);
  if (projection == 1) ray_pixels *= 2.0 / pi / max(abs(place.x) / radius, 0.1);
  float to_ray_edge = abs(fract(column) - 0.5) * ray_pixels;
  if (outline_cells) {
    column = floor(column + 0.5);
    cells = floor(cells) + 0.5;
  }
  int first = wrapped(int(column), size.y);
  int second = first + 1 < size.y ? first + 1 : 0;
  float across = fract(column);

  // Near the front, each ray is read at the same distance from its own front. A thin, slanting front then
  // stays sharp and lies under its contour, where plain interpolation would draw a staircase.
  vec2 front = vec2(fetch(fronts, first), fetch(fronts, second));
  float gap = min(front.x, front.y) < 0.0 ? 0.0 : front.y - front.x;
  float pull = max(1.0 - abs(cells - mix(front.x, front.y, across)) / (2.0 * abs(gap) + 1e-6), 0.0);
  vec2 radii = cells + pull * gap * vec2(-across, 1.0 - across);
  vec2 value_radii = value_follows_front ? radii : vec2(cells);
  float value = mix(value_at(first, value_radii.x), value_at(second, value_radii.y), across);

  float ionised = 0.0;
  if (colouring == 0) ionised = mix(ionised_at(first, radii.x), ionised_at(second, radii.y), across);
  vec3 shade = colour_of(value, ionised);
  if (!outline_cells) return shade;
  if (own_cells) {
    float position = clamp(along - 0.5, 0.0, float(size.x) - 1.001);
    int inner = first * size.x + int(position);
    vec2 numbers = vec2(fetch(cell_numbers, inner), fetch(cell_numbers, inner + 1));
    along = mix(numbers.x, numbers.y, fract(position));
    cell_pixels /= numbers.y - numbers.x;
  }
  vec2 to_edge = vec2((0.5 - abs(fract(along) - 0.5)) * cell_pixels, to_ray_edge);
  vec2 visible = smoothstep(2.5, 7.0, vec2(cell_pixels, size.y > 1 ? ray_pixels : 0.0) / point);
  float outline = max(visible.x * coverage(to_edge.x, point), visible.y * coverage(to_edge.y, point));
  return outlined(shade, outline);
}

float dashed_circle(float radius, float circle, float width, float dash) {
  float line = coverage((radius - circle) * scale.y, width * point);
  if (line == 0.0) return 0.0;
  float dashes = ceil(2.0 * pi * circle * scale.y / (dash * point));
  return line * step(fract(atan(place.y, place.x) / (2.0 * pi) * dashes), 0.6);
}

void main() {
  if (projection == 2) {
    colour = vec4(cell_colour(place.y), 1.0);
    return;
  }
  float radius = max(length(place), 1e-9);
  vec3 shade;
  if (radius < 1.0) {
    shade = cell_colour(min(radius, 0.999999));
  } else {
    shade = fetch(unsolved, wrapped(int(column_at(radius) + 0.5), size.y)) > 0.5 ? hatching() : undisturbed_colour(radius);
  }
  shade = with_rings(shade, radius);
  // The star is a mark of a few points, smaller on a small picture so as not to hide a young bubble.
  float from_star = radius * scale.y / point * star_shrink;
  if (from_star < 40.0) {
    shade = mix(shade, vec3(1.0, 1.0, 0.86), starlight * exp(-from_star * from_star / 150.0));
    shade = mix(shade, vec3(1.0), mix(0.6, 1.0, starlight) * coverage(from_star * point, mix(4.0, 10.0, starlight) * point));
  }
  if (circles.y > 0.0) shade = mix(shade, vec3(1.0, 1.0, 0.8), 0.9 * dashed_circle(radius, circles.y, 1.4, 5.0));
  if (circles.x > 0.0) shade = mix(shade, accent, dashed_circle(radius, circles.x, 1.8, 14.0));
  colour = vec4(shade, 1.0);
}
