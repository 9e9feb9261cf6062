// Each segment is one instance: a box that the fragment shader rounds into a capsule.
layout(location = 0) in vec4 segment;
uniform float width;  // pixels
out vec2 offset;      // pixels along and across, from the segment's start
flat out float span;

void main() {
  vec2 start = pixel_of(segment.xy);
  vec2 line = pixel_of(segment.zw) - start;
  span = length(line);
  vec2 along = span > 1e-4 ? line / span : vec2(1.0, 0.0);
  float margin = 0.5 * width + 1.0;
  offset = vec2((gl_VertexID & 1) == 0 ? -margin : span + margin, gl_VertexID < 2 ? -margin : margin);
  gl_Position = clip_position(start + offset.x * along + offset.y * vec2(-along.y, along.x), 0.0);
}
