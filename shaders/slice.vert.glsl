uniform vec4 area;  // left, top, right, bottom
out vec2 place;

void main() {
  vec2 pixel = mix(area.xy, area.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1));
  place = (pixel - origin) / scale * vec2(1.0, -1.0);
  gl_Position = clip_position(pixel, 0.0);
}
