#import "Common/ShaderLib/GLSLCompat.glsllib"

#ifdef GL_ES
precision highp float;
#endif

// The engine's libraries ask whether these are defined. A parameter that stays, at 0, saves making it again.
#if BONES > 0
#define NUM_BONES BONES
#endif
#if MORPH_TARGETS > 0
#define NUM_MORPH_TARGETS MORPH_TARGETS
#endif

#import "Common/ShaderLib/Skinning.glsllib"
#import "Common/ShaderLib/MorphAnim.glsllib"

uniform mat4 m_WorldViewProjection;
uniform mat4 m_LastWorldViewProjection;

attribute vec3 inPosition;

varying vec4 clipPosition;
varying vec4 clipChange;

#ifdef INSTANCED
attribute mat4 inInstanceData;
#endif

#ifdef HAS_LAST_POSITIONS
attribute vec3 inTexCoord8;
#endif

#if defined(NUM_BONES) && defined(HAS_LAST_BONES)
uniform mat4 m_LastBoneMatrices[NUM_BONES];

vec4 inLastPose(vec4 position) {
    vec4 posed = m_LastBoneMatrices[int(inHWBoneIndex.x)] * position * inHWBoneWeight.x
        + m_LastBoneMatrices[int(inHWBoneIndex.y)] * position * inHWBoneWeight.y
        + m_LastBoneMatrices[int(inHWBoneIndex.z)] * position * inHWBoneWeight.z
        + m_LastBoneMatrices[int(inHWBoneIndex.w)] * position * inHWBoneWeight.w;
    return inHWBoneWeight.x != 0.0 ? posed : position;
}
#endif

// Places a vertex as the engine's own materials do, and finds where it was a frame ago.
void main() {
    vec4 position = vec4(inPosition, 1.0);
    #ifdef NUM_MORPH_TARGETS
    Morph_Compute(position);
    #endif
    #ifdef INSTANCED
    // The fourth row holds a rotation for normals.
    position = vec4((inInstanceData * position).xyz, 1.0);
    #endif

    vec4 last = position;
    #ifdef HAS_LAST_POSITIONS
    last.xyz += inTexCoord8 - inPosition;
    #endif
    #ifdef NUM_BONES
    Skinning_Compute(position);
    #ifdef HAS_LAST_BONES
    last = inLastPose(last);
    #else
    last = position;
    #endif
    #endif

    clipPosition = m_WorldViewProjection * position;
    clipChange = clipPosition - m_LastWorldViewProjection * last;
    gl_Position = clipPosition;
    gl_PointSize = 1.0;
}
