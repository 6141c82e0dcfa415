#import "Shaders/JmeBlur/Lens/FindFocus.glsllib"

attribute vec2 inPosition;

varying vec2 viewCoord;

// Covers the viewport, for a pass that finds radii from depth.
void main() {
    findFocus();
    viewCoord = inPosition;
    gl_Position = vec4(inPosition * 2.0 - 1.0, 0.0, 1.0);
}
