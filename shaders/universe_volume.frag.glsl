// Looks through the universe's cube, which runs from -1 to 1. Ionised and neutral gas each get one colour from
// their map, which is brighter for gas that is denser, deeper, nearer or turned to the lamp.
uniform mediump sampler3D gas;  // the ionised fraction, and the density's place on the colour maps
uniform sampler2D neutral_stops;
uniform mat3 orientation;  // the picture's right and up, and the way to the eye
uniform float eye_distance;
uniform float stride;
uniform float mean_ionised;

in vec2 place;
out vec4 colour;

const vec3 lamp = vec3(-0.48, 0.62, 0.62);  // from the upper left

vec2 gas_at(vec3 spot) { return textureLod(gas, 0.5 + 0.5 * spot, 0.0).rg; }

// Of ionised gas and of neutral gas: how much of the pixel each fills, and that times its place on its map.
vec2 filled = vec2(0.0);
vec2 levels = vec2(0.0);

void add(vec2 opacity, float level) {
  vec2 more = (1.0 - filled.x - filled.y) * opacity;
  filled += more;
  levels += more * level;
}

void main() {
  colour = vec4(0.0);
  vec3 eye = orientation[2] * eye_distance;
  vec3 way = normalize(orientation * vec3(place, -eye_distance)) + 1e-7;
  vec3 middle = -eye / way;
  vec3 near = middle - 1.0 / abs(way);
  vec3 far = middle + 1.0 / abs(way);
  float start = max(near.x, max(near.y, near.z));
  float end = min(far.x, min(far.y, far.z));
  if (start >= end) return;

  // The more of the box is ionised, the clearer that gas is drawn, and the more solid the gas that is left.
  float late = smoothstep(0.35, 0.9, mean_ionised);
  float glow = 0.9 / (mean_ionised + 0.08);
  float haze = mix(0.3, 6.0, late * late);
  vec3 light = orientation * lamp;
  float last = smoothstep(0.1, 0.9, gas_at(eye + start * way).x);
  for (float gone = start; gone < end && filled.x + filled.y < 0.97; gone += stride) {
    float span = min(stride, end - gone);
    vec3 spot = eye + (gone + span) * way;
    vec2 here = gas_at(spot);
    float ionised = smoothstep(0.1, 0.9, here.x);
    float crossed = ionised - last;
    last = ionised;
    float nearness = 0.24 * (eye_distance - gone);
    // A wall is as opaque as the change across it, so that it does not show the steps.
    if (abs(crossed) > 0.02) {
      vec3 wall = spot - 0.5 * span * way;
      float lit = (gas_at(wall - 0.04 * light).x - gas_at(wall + 0.04 * light).x) * sign(crossed);
      vec2 opacity = max(vec2(crossed, -crossed), 0.0) * vec2(mix(0.5, 0.1, late), 0.7 * late);
      add(opacity, 0.3 + 0.5 * lit + nearness + 0.25 * late);
    }
    float shine = min(span * glow * exp2(9.0 * (here.y - 0.62)), 1.0);
    add(vec2(ionised * shine, 0.0), 0.45 + 1.9 * (here.y - 0.6) + nearness);
    add(vec2(0.0, (1.0 - ionised) * span * haze), here.y + nearness);
  }
  vec2 level = clamp(levels / max(filled, 1e-4) * vec2(0.1 + mix(0.98, 1.35, late) * filled.x, 1.0), 0.0, 1.0);
  // A little glow goes a long way, or faint orange would look brown.
  float warm = filled.x + (1.0 - filled.x - filled.y) * min(1.5 * filled.x, 1.0);
  colour = vec4(warm * colour_in(stops, level.x) + filled.y * colour_in(neutral_stops, level.y), warm + filled.y);
}
