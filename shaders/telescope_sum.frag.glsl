// Sums a nebula's light along parallel lines of sight, through its dust. Lengths are in the grid's radius.
// It gives red, green and blue, and the share of green light that comes through from behind.
uniform highp sampler3D light_cells;  // radius, azimuth, sin(latitude)
uniform highp sampler3D dust_cells;
uniform vec2 light_rays;   // in azimuth and in latitude
uniform float dust_turn;   // half of one of its cells in azimuth, as a share of a turn
uniform bool is_round;     // whether every ray is the same
uniform vec2 lit_radii;    // between which there is light
uniform bool has_dust;
uniform bool sees_behind;  // whether the dust behind the light is wanted
uniform vec3 gain;         // for each unit of length, at a value of 1
uniform vec3 opacity;
uniform mat3 orientation;  // the picture's right and up, and the way to the viewer
uniform float cut_depth;   // gas nearer to the viewer is left out
uniform vec2 strides;      // the shortest through light, and through dust alone
uniform vec2 growths;      // far out, a stride is this share of the radius

in vec2 place;
out vec4 colour;

vec3 light = vec3(0.0);
vec3 clear = vec3(1.0);

vec3 coordinates(float depth) {
  vec3 spot = orientation * vec3(place, depth);
  float radius = length(spot) + 1e-12;
  if (is_round) return vec3(radius, 0.5, 0.5);
  return vec3(radius, atan(spot.y, spot.x + 1e-12) / (2.0 * pi), 0.5 + 0.5 * spot.z / radius);
}

// By a cubic B-spline in both angles, since straight lines between the rays would show as blocks.
vec3 light_at(vec3 at) {
  if (is_round) return textureLod(light_cells, at, 0.0).rgb;
  vec4 pairs;
  vec2 share = spline_pairs(at.yz * light_rays - vec2(0.0, 0.5), pairs);
  pairs /= light_rays.xyxy;
  vec3 south = mix(textureLod(light_cells, vec3(at.x, pairs.xy), 0.0).rgb, textureLod(light_cells, vec3(at.x, pairs.zy), 0.0).rgb, share.x);
  vec3 north = mix(textureLod(light_cells, vec3(at.x, pairs.xw), 0.0).rgb, textureLod(light_cells, vec3(at.x, pairs.zw), 0.0).rgb, share.x);
  return mix(south, north, share.y);
}

float dust_at(vec3 at) { return textureLod(dust_cells, at + vec3(0.0, dust_turn, 0.0), 0.0).r; }

float stride_at(float depth, float shortest, float growth) { return max(shortest, growth * length(vec3(place, depth))); }

void pass_through_dust(float near, float far) {
  float column = 0.0;
  for (float depth = min(near, cut_depth); depth > far;) {
    float next = max(depth - stride_at(depth, strides.y, growths.y), far);
    column += (depth - next) * dust_at(coordinates(0.5 * (depth + next)));
    depth = next;
  }
  clear *= exp(-opacity * column);
}

void pass_through_light(float near, float far) {
  for (float depth = min(near, cut_depth); depth > far && clear.r > 1e-6;) {
    float next = max(depth - stride_at(depth, strides.x, growths.x), far);
    vec3 at = coordinates(0.5 * (depth + next));
    vec3 given = vec3(0.0);
    if (at.x > lit_radii.x) given = (depth - next) * clear * light_at(at);
    if (has_dust) {
      vec3 thickness = (depth - next) * dust_at(at) * opacity;
      vec3 through = exp(-thickness);
      // The quotient loses its digits in thin dust.
      given *= mix(1.0 - 0.5 * thickness, (1.0 - through) / max(thickness, 0.02), step(0.02, thickness));
      clear *= through;
    }
    light += given;
    depth = next;
  }
}

void main() {
  vec2 half_chords = sqrt(max(vec2(lit_radii.y * lit_radii.y, 1.0) - dot(place, place), 0.0));
  if (has_dust) pass_through_dust(half_chords.y, half_chords.x);
  pass_through_light(half_chords.x, -half_chords.x);
  if (has_dust && sees_behind) pass_through_dust(-half_chords.x, -half_chords.y);
  colour = vec4(clamp(gain * light, -6e4, 6e4), clear.g);
}
