#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform vec2 m_MeshScale;

attribute vec3 inPosition;

void main() {
    #ifdef ON_MESH
    gl_Position = g_WorldViewProjectionMatrix * vec4(inPosition.xy * m_MeshScale, inPosition.z, 1.0);
    #else
    gl_Position = vec4(inPosition.xy * 2.0 - 1.0, 0.0, 1.0);
    #endif
}
