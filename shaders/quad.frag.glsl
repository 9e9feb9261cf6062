// Put before each shader that fills a rectangle.

// A cubic B-spline takes four texels each way, which two filtered fetches can give. `at` is in texels, from the
// first one's middle. Sets where to fetch, in texels from the edge, and returns the second fetch's weight.
vec2 spline_pairs(vec2 at, out vec4 pairs) {
  vec2 whole = floor(at);
  vec2 after = at - whole;
  vec2 before = 1.0 - after;
  vec2 first = before * before * before / 6.0;
  vec2 second = 2.0 / 3.0 - after * after * (1.0 - 0.5 * after);
  vec2 fourth = after * after * after / 6.0;
  vec2 share = 1.0 - first - second;
  pairs = whole.xyxy + vec4(second / (first + second) - 0.5, fourth / share + 1.5);
  return share;
}
