#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform vec4 m_Mapping;

attribute vec4 inPosition;
attribute vec2 inTexCoord;

varying vec2 sourceCoord;

// Stretches the unit square over the viewport.
void main() {
    sourceCoord = inTexCoord * m_Mapping.xy + m_Mapping.zw;
    gl_Position = vec4(inPosition.xy * 2.0 - 1.0, 0.0, 1.0);
}
