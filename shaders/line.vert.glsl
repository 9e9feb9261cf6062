// Each segment is two triangles: a box that the fragment shader rounds into a capsule. Instancing would be
// neater, but without a GPU it costs a draw call for each.
uniform highp sampler2D segments;
uniform float width;  // pixels
out vec2 offset;      // pixels along and across, from the segment's start
flat out float span;

void main() {
  int at = 4 * (gl_VertexID / 6);
  int corner = gl_VertexID % 6;
  corner -= corner > 2 ? 2 : 0;
  vec4 segment = vec4(fetch(segments, at), fetch(segments, at + 1), fetch(segments, at + 2), fetch(segments, at + 3));
  vec2 start = pixel_of(segment.xy);
  vec2 line = pixel_of(segment.zw) - start;
  span = length(line);
  vec2 along = span > 1e-4 ? line / span : vec2(1.0, 0.0);
  float margin = 0.5 * width + 1.0;
  offset = vec2((corner & 1) == 0 ? -margin : span + margin, corner < 2 ? -margin : margin);
  gl_Position = clip_position(start + offset.x * along + offset.y * vec2(-along.y, along.x), 0.0);
}
