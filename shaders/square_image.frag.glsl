// Colours a SquareImage.
uniform int side;
uniform bool periodic;
uniform vec4 unsolved;  // 1 beyond the right, top, left or bottom edge, if the gas there may have changed

vec3 cell_colour() {
  vec2 cells = (place + 1.0) * 0.5 * float(side);
  vec2 position = outline_cells ? floor(cells) : cells - 0.5;
  ivec2 low = ivec2(floor(position));
  ivec4 near = ivec4(low, low + 1);
  near = periodic ? (near + side) % side : clamp(near, 0, side - 1);
  ivec4 at = near.yyww * side + near.xzxz;
  vec2 across = fract(position);

  vec2 values = mix(on_scale(vec2(fetch(value_cells, at.x), fetch(value_cells, at.y))),
                    on_scale(vec2(fetch(value_cells, at.z), fetch(value_cells, at.w))), across.y);
  vec2 ionised = vec2(0.0);
  if (colouring == 0) {
    ionised = mix(vec2(fetch(ionised_cells, at.x), fetch(ionised_cells, at.y)),
                  vec2(fetch(ionised_cells, at.z), fetch(ionised_cells, at.w)), across.y);
  }
  vec3 shade = colour_of(mix(values.x, values.y, across.x), mix(ionised.x, ionised.y, across.x));
  if (!outline_cells) return shade;
  float cell_pixels = 2.0 * scale.y / float(side);
  vec2 to_edge = (0.5 - abs(fract(cells) - 0.5)) * cell_pixels;
  return outlined(shade, smoothstep(2.5, 7.0, cell_pixels / point) * coverage(min(to_edge.x, to_edge.y), point));
}

void main() {
  vec4 beyond = step(1.0, vec4(place, -place));
  float radius = max(length(place), 1e-9);
  vec3 shade = beyond == vec4(0.0)            ? cell_colour()
               : periodic                     ? vec3(14.0, 20.0, 41.0) / 510.0
               : dot(beyond, unsolved) > 0.0  ? hatching()
                                              : undisturbed_colour(radius);
  colour = vec4(with_rings(shade, radius), 1.0);
}
