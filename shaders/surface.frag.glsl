// The front's surface, lit from the upper left. Its colours show only its shape.
in vec3 facing;
out vec4 colour;

void main() {
  vec3 normal = normalize(facing + vec3(0.0, 0.0, 1e-6));
  vec3 lamp = normalize(vec3(-0.45, 0.6, 0.66));
  float light = 0.5 + 0.5 * dot(normal, lamp);
  float sheen = pow(max(dot(normal, normalize(lamp + vec3(0.0, 0.0, 1.0))), 0.0), 30.0);
  colour = vec4(colour_in(stops, 0.8 * light * light * light + 0.2 * sheen), 1.0);
}
