// Put before each shader that colours a slice. They interpolate by hand, because filtering float textures fails
// silently on iOS.
uniform highp sampler2D ionised_cells;
uniform highp sampler2D value_cells;
uniform int colouring;     // 0 lit gas, whose value is the density contrast; 1 a linear value, 2 a logarithmic one
uniform vec2 range;        // of the value, or of its log2
uniform vec2 part_of_map;  // that the range spans
uniform bool outline_cells;
uniform float ring_step;   // 0 for none
uniform sampler2D neutral_stops;

// Beyond the grid: the gas as it began.
uniform highp sampler2D surroundings;
uniform ivec2 surroundings_size;
uniform float surroundings_radius;
uniform vec2 undisturbed;  // the value is x times the contrast to the power y
uniform float undisturbed_ionised;

in vec2 place;
out vec4 colour;

vec2 on_scale(vec2 values) { return clamp(colouring != 1 ? log2(max(values, 1e-30)) : values, range.x, range.y); }

// Nothing else decides a colour, so that the key, which has the same maps, is true of every pixel.
vec3 colour_of(float value, float ionised) {
  float share = mix(part_of_map.x, part_of_map.y, (value - range.x) / (range.y - range.x));
  vec3 shade = colour_in(stops, share);
  return colouring == 0 ? mix(colour_in(neutral_stops, share), shade, ionised) : shade;
}

// The column is under three turns, and a remainder is slow where there is no GPU.
int wrapped(int column, int columns) {
  column -= column >= columns ? columns : 0;
  return column - (column >= columns ? columns : 0);
}

float surrounding_contrast(float radius) {
  if (surroundings_size.y == 1) return 1.0;
  float ray = (atan(place.y, place.x) / (2.0 * pi) + 1.0) * float(surroundings_size.y);
  float position = clamp(radius / surroundings_radius * float(surroundings_size.x) - 0.5, 0.0, float(surroundings_size.x) - 1.001);
  ivec2 inner = ivec2(wrapped(int(ray), surroundings_size.y), wrapped(int(ray) + 1, surroundings_size.y)) * surroundings_size.x + int(position);
  vec2 near = vec2(fetch(surroundings, inner.x), fetch(surroundings, inner.y));
  vec2 far = vec2(fetch(surroundings, inner.x + 1), fetch(surroundings, inner.y + 1));
  vec2 pair = mix(near, far, fract(position));
  return mix(pair.x, pair.y, fract(ray));
}

vec3 undisturbed_colour(float radius) {
  float value = undisturbed.x;
  if (undisturbed.y != 0.0) value *= pow(surrounding_contrast(radius), undisturbed.y);
  return colour_of(on_scale(vec2(value)).x, undisturbed_ionised);
}

vec3 hatching() {
  float stripe = coverage((fract((gl_FragCoord.x + gl_FragCoord.y) / (12.0 * point)) - 0.5) * 8.5 * point, 1.2 * point);
  return vec3(0.13 + 0.13 * stripe);
}

vec3 outlined(vec3 shade, float outline) {
  return mix(shade, dot(shade, vec3(1.0)) > 1.2 ? vec3(0.1) : vec3(0.8), 0.35 * outline);
}

vec3 with_rings(vec3 shade, float radius) {
  if (ring_step <= 0.0 || radius <= 0.5 * ring_step) return shade;
  float to_ring = (fract(radius / ring_step + 0.5) - 0.5) * ring_step * scale.y;
  return mix(shade, vec3(1.0), 0.2 * coverage(to_ring, point));
}
