// Stretches a finished picture over an area.
uniform sampler2D picture;
uniform float opacity;
in vec2 across;
out vec4 colour;

void main() { colour = opacity * textureLod(picture, across, 0.0); }
