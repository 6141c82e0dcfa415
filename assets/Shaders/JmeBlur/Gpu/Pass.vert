#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec2 m_UvScale;
uniform vec2 m_UvOffset;

attribute vec2 inPosition;

varying vec2 sourceCoord;
varying vec2 viewCoord;

// Stretches the unit square over the viewport.
void main() {
    viewCoord = inPosition;
    sourceCoord = inPosition * m_UvScale + m_UvOffset;
    gl_Position = vec4(inPosition * 2.0 - 1.0, 0.0, 1.0);
}
