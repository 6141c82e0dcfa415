#import "Common/ShaderLib/GLSLCompat.glsllib"

attribute vec4 inPosition;
attribute vec2 inTexCoord;

varying vec2 texCoord;

// Covers the view, just inside the far plane, whatever the camera does.
void main() {
    texCoord = inTexCoord;
    gl_Position = vec4(inPosition.xy * 2.0 - 1.0, 0.999, 1.0);
}
