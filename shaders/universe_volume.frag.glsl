// Looks through the universe's cube, which runs from -1 to 1. Its colours are those of the lit gas in a slice.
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

void add(vec3 shade, float opacity) { colour += (1.0 - colour.a) * opacity * vec4(shade, 1.0); }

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
  float glow = 1.1 / (mean_ionised + 0.08);
  float haze = mix(0.12, 5.0, late * late);
  vec3 light = orientation * lamp;
  float last = smoothstep(0.15, 0.85, gas_at(eye + start * way).x);
  for (float gone = start; gone < end && colour.a < 0.97; gone += stride) {
    float span = min(stride, end - gone);
    vec3 spot = eye + (gone + span) * way;
    vec2 here = gas_at(spot);
    float ionised = smoothstep(0.15, 0.85, here.x);
    float fade = 1.0 - 0.5 * smoothstep(-1.2, 1.6, gone - eye_distance);
    float crossed = ionised - last;
    last = ionised;
    vec3 warm = colour_in(stops, here.y) * fade;
    vec3 cold = colour_in(neutral_stops, here.y) * fade;
    // A wall is as opaque as the change across it, so that it does not show the steps.
    if (abs(crossed) > 0.02) {
      vec3 wall = spot - 0.5 * span * way;
      float slope = gas_at(wall - stride * light).x - gas_at(wall + stride * light).x;
      float lit = 0.5 + 0.6 * slope * sign(crossed);
      if (crossed > 0.0) {
        add(colour_in(stops, clamp(0.75 * lit, 0.0, 1.0)) * fade, crossed * mix(0.6, 0.1, late));
      } else {
        add(colour_in(neutral_stops, clamp(lit, 0.0, 1.0)) * fade, -crossed * 0.7 * late);
      }
    }
    add(warm, min(ionised * span * glow * exp2(7.0 * (here.y - 0.62)), 1.0));
    add(cold, (1.0 - ionised) * span * haze);
  }
}
