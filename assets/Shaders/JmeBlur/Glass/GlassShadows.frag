#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Common/ShaderLib/Shadows.glsllib"
#import "Shaders/JmeBlur/Glass/Outline.glsllib"

uniform mat4 m_LightViewProjectionMatrix0;
uniform mat4 m_LightViewProjectionMatrix1;
uniform mat4 m_LightViewProjectionMatrix2;
uniform mat4 m_LightViewProjectionMatrix3;
uniform mat4 m_LightViewProjectionMatrix4;
uniform mat4 m_LightViewProjectionMatrix5;
uniform vec3 m_LightPos;
uniform vec3 m_LightDir;
uniform vec2 m_FadeInfo;

varying vec4 worldPosition;
varying vec3 normal;
varying float clipDepth;

// Where this point lies in a shadow map.
vec4 seenBy(mat4 light) {
    vec4 clip = light * worldPosition;
    return vec4(0.5 * (clip.xyz + clip.w), clip.w);
}

// From 0 in shadow to 1 in the light.
float lit(vec3 ray) {
    #if defined(POINTLIGHT)
    return getPointLightShadows(worldPosition, m_LightPos,
        m_ShadowMap0, m_ShadowMap1, m_ShadowMap2, m_ShadowMap3, m_ShadowMap4, m_ShadowMap5,
        seenBy(m_LightViewProjectionMatrix0), seenBy(m_LightViewProjectionMatrix1),
        seenBy(m_LightViewProjectionMatrix2), seenBy(m_LightViewProjectionMatrix3),
        seenBy(m_LightViewProjectionMatrix4), seenBy(m_LightViewProjectionMatrix5));
    #elif defined(PSSM)
    return getDirectionalLightShadows(m_Splits, clipDepth, m_ShadowMap0, m_ShadowMap1, m_ShadowMap2, m_ShadowMap3,
        seenBy(m_LightViewProjectionMatrix0), seenBy(m_LightViewProjectionMatrix1),
        seenBy(m_LightViewProjectionMatrix2), seenBy(m_LightViewProjectionMatrix3));
    #else
    // Behind a spot light its projection turns over.
    float behind = step(dot(m_LightDir, ray), 0.0);
    return max(getSpotLightShadows(m_ShadowMap0, seenBy(m_LightViewProjectionMatrix0)), behind);
    #endif
}

// What the engine multiplies the finished picture by, where shadows fall on the glass.
void main() {
    float coverage = glassCoverage(outlineCoverage(0.0).x);
    #ifdef PSSM
    vec3 ray = m_LightDir;
    #else
    vec3 ray = worldPosition.xyz - m_LightPos;
    #endif
    float shade = 1.0 - lit(ray);
    #ifdef FADE
    shade *= clamp(1.0 - (clipDepth - m_FadeInfo.x) * m_FadeInfo.y, 0.0, 1.0);
    #endif
    #ifndef BACKFACE_SHADOWS
    shade *= step(dot(normal, ray), 0.0);
    #endif
    if (coverage <= 0.0) {
        discard;
    }
    gl_FragColor = vec4(vec3(1.0 - shade * m_ShadowIntensity * coverage), 1.0);
}
