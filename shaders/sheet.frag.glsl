// Colours a Sheet. It interpolates by hand, because filtering float textures fails silently on iOS.
uniform highp sampler2D ionised_cells;
uniform highp sampler2D value_cells;
uniform highp sampler2D fronts;
uniform ivec2 size;        // radial cells, columns
uniform int projection;    // 0 equatorial, 1 meridional, 2 against time
uniform int colouring;     // 0 ionised gas over neutral, 1 a linear value, 2 a logarithmic one
uniform vec2 range;        // of the value, or of its log2
uniform bool value_follows_front;
uniform bool outline_cells;
uniform bool own_cells;    // adaptive cells, as cell_numbers has them
uniform highp sampler2D cell_numbers;
uniform float ring_step;   // 0 for none
uniform vec2 circles;      // the Strömgren radius and the light's; negative for none
uniform vec3 accent;
uniform float starlight;   // 1 while the star shines
uniform vec3 neutral_stops[4];
uniform float glow_gain;

in vec2 place;
out vec4 colour;

float ionised_at(int column, float radius) {
  float position = clamp(radius - 0.5, 0.0, float(size.x) - 1.001);
  int inner = column * size.x + int(position);
  return mix(fetch(ionised_cells, inner), fetch(ionised_cells, inner + 1), fract(position));
}

float value_at(int column, float radius) {
  float position = clamp(radius - 0.5, 0.0, float(size.x) - 1.001);
  int inner = column * size.x + int(position);
  vec2 pair = vec2(fetch(value_cells, inner), fetch(value_cells, inner + 1));
  if (colouring != 1) pair = log2(max(pair, 1e-30));
  pair = clamp(pair, range.x, range.y);
  return mix(pair.x, pair.y, fract(position));
}

// The inverse of Cut::angle and of time_share.
float column_at(float radius) {
  float columns = float(size.y);
  if (projection == 2) return sqrt(clamp(place.x, 0.0, 0.99999)) * (columns - 1.0);
  if (projection == 0) return (atan(place.y, place.x) / (2.0 * pi) + 1.0) * columns;
  float up = place.y / radius;
  return (place.x >= 0.0 ? 5.0 + up : 7.0 - up) * columns / 4.0 - 0.5;
}

vec3 gas_colour(float ionised, float log2_contrast, float radius) {
  float decades = 0.30103 * log2_contrast;
  vec3 neutral = mix(neutral_stops[0], neutral_stops[1], clamp(decades / 0.6 + 1.0, 0.0, 1.0));
  neutral = mix(neutral, neutral_stops[2], clamp(decades / 0.5, 0.0, 1.0));
  neutral = mix(neutral, neutral_stops[3], clamp(decades - 0.5, 0.0, 1.0));
  float nearness = projection == 2 ? 0.1 : -0.105 * log2((radius + 0.05) / 0.85);
  // Partly ionised gas slides down the colour map. A plain mixture with the blue would be grey.
  vec3 glow = colour_map(mix(0.25, max(0.55 + 0.36 * (decades + glow_gain) + nearness, 0.36), ionised));
  return mix(neutral, glow, ionised * (2.0 - ionised));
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
  // The column is under three turns, and a remainder is slow where there is no GPU.
  int first = int(column);
  first -= first >= size.y ? size.y : 0;
  first -= first >= size.y ? size.y : 0;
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

  vec3 shade = colouring == 0
      ? gas_colour(mix(ionised_at(first, radii.x), ionised_at(second, radii.y), across), value, radius)
      : colour_map((value - range.x) / (range.y - range.x));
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
  return mix(shade, dot(shade, vec3(1.0)) > 1.2 ? vec3(0.1) : vec3(0.8), 0.35 * outline);
}

// Colours are premultiplied by their alpha.
vec4 over(vec4 below, vec3 above, float alpha) { return mix(below, vec4(above, 1.0), alpha); }

float dashed_circle(float radius, float circle, float width, float dash) {
  float line = coverage((radius - circle) * scale.y, width * point);
  if (circle <= 0.0 || line == 0.0) return 0.0;
  float dashes = ceil(2.0 * pi * circle * scale.y / (dash * point));
  return line * step(fract(atan(place.y, place.x) / (2.0 * pi) * dashes), 0.6);
}

void main() {
  if (projection == 2) {
    colour = vec4(cell_colour(place.y), 1.0);
    return;
  }
  float radius = max(length(place), 1e-9);
  float inside = clamp((1.0 - radius) * scale.y + 0.5, 0.0, 1.0);
  colour = vec4(0.0);
  if (inside > 0.0) {
    colour = vec4(cell_colour(min(radius, 0.999999)), 1.0);
    if (ring_step > 0.0 && radius > 0.5 * ring_step) {
      float to_ring = (fract(radius / ring_step + 0.5) - 0.5) * ring_step * scale.y;
      colour = over(colour, vec3(1.0), 0.2 * coverage(to_ring, point));
    }
    // In points on a large picture. On a small one the star shrinks, so as not to hide a young bubble.
    float from_star = radius * max(scale.y / point, 330.0);
    float glare = (colouring == 0 ? 0.75 : 0.0) * exp(-from_star / 20.0) + exp(-from_star * from_star / 130.0);
    colour = over(colour, vec3(1.0, 1.0, 0.86), starlight * min(glare, 1.0));
    colour = over(colour, vec3(1.0), mix(0.6, 1.0, starlight) * coverage(from_star * point, mix(4.0, 10.0, starlight) * point));
    colour = over(colour, vec3(1.0, 1.0, 0.8), 0.9 * dashed_circle(radius, circles.y, 1.4, 5.0));
    colour *= inside;
  }
  colour = over(colour, accent, dashed_circle(radius, circles.x, 1.8, 14.0));
}
