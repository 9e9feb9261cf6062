// The front's surface, coloured by its distance from the star and lit from the upper left.
uniform vec2 range;
in vec3 facing;
in float radius;
out vec4 colour;

void main() {
  vec3 normal = normalize(facing + vec3(0.0, 0.0, 1e-6));
  vec3 lamp = normalize(vec3(-0.45, 0.6, 0.66));
  float light = 0.3 + 0.8 * max(0.85 * dot(normal, lamp) + 0.15, 0.0);
  float sheen = 0.16 * pow(max(dot(normal, normalize(lamp + vec3(0.0, 0.0, 1.0))), 0.0), 30.0);
  float rim = 0.3 * pow(1.0 - min(abs(normal.z), 1.0), 3.0);
  colour = vec4(colour_map((radius - range.x) / (range.y - range.x)) * light + sheen + rim * vec3(0.4, 0.6, 1.0), 1.0);
}
