// Turns the summed light into a picture, and adds the stars. Lengths are in the grid's radius.
uniform sampler2D plate;    // as telescope_sum gives it, with white at 1
uniform vec2 plate_corner;
uniform vec2 plate_span;
uniform bool is_round;      // it is then one column, against the distance from the star
uniform float sharpening;   // the width of the blur that is taken away
uniform float brightness;
uniform bool true_colour;
uniform vec3 starlight;     // the share that comes through the dust
uniform bool background_stars;
uniform vec2 view_middle;
uniform float view_side;    // the shorter

in vec2 place;
out vec4 colour;

vec2 on_plate(vec2 spot) { return ((is_round ? vec2(0.0, length(spot)) : spot) - plate_corner) / plate_span; }

float mean(vec3 light) { return (light.r + light.g + light.b) / 3.0; }

vec4 light_here() {
  vec2 at = on_plate(place);
  if (max(abs(at.x - 0.5), abs(at.y - 0.5)) > 0.5) return vec4(0.0, 0.0, 0.0, 1.0);
  vec2 size = vec2(textureSize(plate, 0));
  if (size.y > 0.7 * plate_span.y * scale.y) return textureLod(plate, at, 0.0);
  vec4 pairs;
  vec2 share = spline_pairs(at * size - 0.5, pairs);
  pairs /= size.xyxy;
  return mix(mix(textureLod(plate, pairs.xy, 0.0), textureLod(plate, pairs.zy, 0.0), share.x),
             mix(textureLod(plate, pairs.xw, 0.0), textureLod(plate, pairs.zw, 0.0), share.x), share.y);
}

// A Gaussian, from two rings that have its variance.
float blurred_level() {
  float sum = 0.0;
  for (int tap = 0; tap < 10; ++tap) {
    float angle = float(tap) * pi / 5.0;
    vec2 offset = ((tap & 1) == 0 ? 0.77 : 1.85) * vec2(cos(angle), sin(angle));
    sum += mean(textureLod(plate, on_plate(place + sharpening * offset), 0.0).rgb);
  }
  return sum / 10.0;
}

vec3 toned(vec3 light) {
  float level = mean(light);
  if (level < 1e-5) return vec3(0.0);
  // A colour beyond sRGB is mixed with grey until it is within it.
  vec3 hue = light / level;
  hue = max(mix(vec3(1.0), hue, 1.0 / max(1.0 - min(hue.r, min(hue.g, hue.b)), 1.0)), 1e-9);
  if (!true_colour) hue = pow(hue, vec3(1.2));
  level *= brightness * pow(clamp(level / max(blurred_level(), 1e-6), 0.5, 2.0), 0.6);
  return hue / mean(hue) * 0.8 * pow(asinh(5.0 * level) / asinh(5.0) + 1e-9, 1.45);
}

vec3 star() {
  // It is a point, so its size is the picture's and not the nebula's.
  float width = max(view_side / 500.0, 1.0 / scale.y);
  float out_squared = dot(place, place) / (width * width);
  float core = 1.0 + out_squared;
  return starlight * (8.0 / (core * core) + 0.5 * pow(1.0 + out_squared / 25.0, -1.4));
}

vec4 dice(ivec2 square, uint seed) {
  uvec4 bits = uvec4(uvec2(square + 4096), seed, 7u) * 1664525u + 1013904223u;
  for (int pass = 0; pass < 2; ++pass) {
    bits += bits.yzxy * bits.wxyz;
    bits.xw += bits.zy * bits.yx;
    bits ^= bits >> 16u;
  }
  return vec4(bits >> 8u) / 16777216.0;
}

// One in each of `count` squares across the view, with many faint ones for each that is bright.
vec3 far_stars(float count, float brightest) {
  vec2 at = (place - view_middle) / view_side * count;
  vec4 luck = dice(ivec2(floor(at)), uint(count));
  float power = brightest * 0.012 / (luck.z + 0.012);
  float own_width = (1.0 + 0.7 * sqrt(power)) * count / 1300.0;
  float width = max(own_width, 0.55 * count / (view_side * scale.y));
  vec2 gap = (fract(at) - mix(vec2(0.12), vec2(0.88), luck.xy)) / width;
  vec3 tint = mix(vec3(1.0, 0.85, 0.68), vec3(0.8, 0.88, 1.0), luck.w);
  return tint * power * own_width * own_width / (width * width) * exp(-0.5 * dot(gap, gap));
}

vec3 softened(vec3 light) { return min(light, 0.6) + 0.4 * tanh(clamp((light - 0.6) / 0.4, 0.0, 8.0)); }

void main() {
  vec4 seen = light_here();
  vec3 light = toned(seen.rgb) + star();
  if (background_stars) light += seen.a * (far_stars(11.0, 3.0) + far_stars(29.0, 0.5));
  // Softening each channel on its own would change the colour.
  vec3 most = true_colour ? vec3(max(light.r, max(light.g, light.b))) : light;
  light *= softened(most) / max(most, 1e-9);
  colour = vec4(mix(12.92 * light, 1.055 * pow(light + 1e-9, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light)), 1.0);
}
