#import "Common/ShaderLib/GLSLCompat.glsllib"

uniform mat4 g_WorldViewProjectionMatrix;
uniform vec2 m_MeshScale;

attribute vec3 inPosition;
attribute vec2 inTexCoord;

varying vec2 modelCoord;
varying vec2 maskCoord;

#if defined(VIEW_NORMAL) || defined(WORLD_POSITION)
uniform mat3 g_NormalMatrix;
uniform mat4 g_WorldMatrix;
attribute vec3 inNormal;
varying vec3 normal;
#endif
#ifdef WORLD_POSITION
varying vec4 worldPosition;
varying float clipDepth;
#endif

#ifdef BORDERED
uniform bool m_UnitSquareMesh;
uniform vec2 m_ViewSize;

// How far to move a corner of the unit square so that both its sides move out by a pixel. Only then is the outer half
// of a soft edge drawn, without which a thin border looks jagged.
vec2 widening() {
    vec4 clip = g_WorldViewProjectionMatrix * vec4(inPosition.xy * m_MeshScale, inPosition.z, 1.0);
    vec4 alongX = g_WorldViewProjectionMatrix[0] * m_MeshScale.x;
    vec4 alongY = g_WorldViewProjectionMatrix[1] * m_MeshScale.y;
    vec2 scale = 0.5 * m_ViewSize / max(clip.w * clip.w, 1e-12);
    vec2 x = (alongX.xy * clip.w - clip.xy * alongX.w) * scale;
    vec2 y = (alongY.xy * clip.w - clip.xy * alongY.w) * scale;
    vec2 perPixel = vec2(length(y), length(x)) / max(abs(x.x * y.y - x.y * y.x), 1e-6);
    return min(perPixel, 1.0) * (2.0 * inPosition.xy - 1.0);
}
#endif

void main() {
    #ifdef BORDERED
    vec2 moved = m_UnitSquareMesh ? widening() : vec2(0.0);
    #else
    vec2 moved = vec2(0.0);
    #endif
    vec4 position = vec4((inPosition.xy + moved) * m_MeshScale, inPosition.z, 1.0);
    modelCoord = position.xy;
    maskCoord = inTexCoord + moved;
    gl_Position = g_WorldViewProjectionMatrix * position;

    #ifdef VIEW_NORMAL
    normal = normalize(g_NormalMatrix * inNormal);
    #endif
    #ifdef WORLD_POSITION
    normal = (g_WorldMatrix * vec4(inNormal, 0.0)).xyz;
    worldPosition = g_WorldMatrix * position;
    clipDepth = gl_Position.z;
    #endif
}
