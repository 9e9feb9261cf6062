uniform float width;
uniform vec3 ink;
uniform bool dashed;
uniform float opacity;
in vec2 offset;
flat in float span;
out vec4 colour;

void main() {
  float alpha = coverage(length(vec2(offset.x - clamp(offset.x, 0.0, span), offset.y)), width);
  if (dashed) {
    // Dashes are cut by the direction from the star, which is the same for the segments that meet at a joint.
    vec2 from_star = vec2(gl_FragCoord.x, frame.y - gl_FragCoord.y) - origin;
    alpha *= step(fract(atan(from_star.y, from_star.x) * 90.0 / (2.0 * pi)), 0.62);
  }
  // Neighbouring segments overlap, so each gives only part of a soft edge.
  colour = vec4(ink, 1.0) * opacity * alpha * mix(clamp(0.25 + span / (width + 2.0), 0.0, 1.0), 1.0, alpha);
}
