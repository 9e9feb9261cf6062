// Stretches a finished picture over an area.
uniform sampler2D picture;
in vec2 across;
out vec4 colour;

void main() { colour = textureLod(picture, across, 0.0); }
