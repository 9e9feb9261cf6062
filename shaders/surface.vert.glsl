layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat3 orientation;  // its columns are the picture's right and up, and the way to the viewer
out vec3 facing;

void main() {
  vec3 seen = position * orientation;
  facing = normal * orientation;
  gl_Position = clip_position(pixel_of(seen.xy), -0.5 * seen.z);
}
