#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform vec4 m_Stretch;

attribute vec3 inPosition;
attribute vec2 inTexCoord;

varying vec2 modelCoord;
varying vec2 maskCoord;

void main() {
    vec4 position = vec4(inPosition, 1.0) * m_Stretch;
    modelCoord = position.xy;
    maskCoord = inTexCoord;
    gl_Position = g_WorldViewProjectionMatrix * position;
}
