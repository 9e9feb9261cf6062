uniform vec4 area;  // left, top, right, bottom
out vec2 place;
out vec2 across;  // the area, from 0 to 1 and from the bottom

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  vec2 pixel = mix(area.xy, area.zw, corner);
  place = (pixel - origin) / scale * vec2(1.0, -1.0);
  across = vec2(corner.x, 1.0 - corner.y);
  gl_Position = clip_position(pixel, 0.0);
}
