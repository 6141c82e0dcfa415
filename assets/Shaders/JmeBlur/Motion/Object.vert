#import "Common/ShaderLib/GLSLCompat.glsllib"

#ifdef GL_ES
precision highp float;
#endif

// The engine's library asks whether this is defined. A parameter that stays, at 0, saves making it again.
#if BONES > 0
#define NUM_BONES BONES
#endif

#import "Common/ShaderLib/Skinning.glsllib"

// Together they lead to clip space, in the steps that the game's shader takes.
uniform mat4 m_FirstPlacement;
uniform mat4 m_SecondPlacement;
// To the change of the clip position in a second: from the position, and from the position's own change.
uniform mat4 m_PositionChange;
uniform mat4 m_ShapeChange;

attribute vec3 inPosition;

varying vec4 clipPosition;
varying vec4 clipChange;

#if SHAPE > 0
// The vertex's change in a second, and 0 if it is of a batch's member that is left out.
attribute vec4 inBindPoseNormal;
#endif

#if SHAPE > 1
// A morph's offset.
attribute vec3 inBindPosePosition;
#endif

#ifdef INSTANCED
attribute mat4 inInstanceData;
// The rows of a matrix from a point of the instance to its velocity.
attribute vec4 inMorphTarget11;
attribute vec4 inMorphTarget12;
attribute vec4 inMorphTarget13;
#endif

#if defined(NUM_BONES) && defined(HAS_BONE_CHANGES)
uniform mat4 m_BoneChanges[NUM_BONES];

vec4 changeByBones(vec4 position) {
    vec4 change = m_BoneChanges[int(inHWBoneIndex.x)] * position * inHWBoneWeight.x
        + m_BoneChanges[int(inHWBoneIndex.y)] * position * inHWBoneWeight.y
        + m_BoneChanges[int(inHWBoneIndex.z)] * position * inHWBoneWeight.z
        + m_BoneChanges[int(inHWBoneIndex.w)] * position * inHWBoneWeight.w;
    return inHWBoneWeight.x != 0.0 ? change : vec4(0.0);
}
#endif

// Places a vertex as the engine's own materials do, and finds how fast it moves.
void main() {
    vec4 position = vec4(inPosition, 1.0);
    vec4 change = vec4(0.0);
    #if SHAPE > 0
    change.xyz = inBindPoseNormal.xyz;
    #endif
    #if SHAPE > 1
    position.xyz += inBindPosePosition;
    #endif

    #ifdef NUM_BONES
    #if SHAPE > 0
    Skinning_Compute(change);
    #endif
    #ifdef HAS_BONE_CHANGES
    change += changeByBones(position);
    #endif
    Skinning_Compute(position);
    #endif

    #ifdef INSTANCED
    // The matrix's fourth row may hold a rotation for normals.
    vec3 velocity = vec3(dot(inMorphTarget11, position), dot(inMorphTarget12, position), dot(inMorphTarget13, position));
    change = vec4((inInstanceData * change).xyz + velocity, 0.0);
    position = vec4((inInstanceData * position).xyz, 1.0);
    #endif

    clipPosition = m_SecondPlacement * (m_FirstPlacement * position);
    clipChange = m_PositionChange * position + m_ShapeChange * change;
    gl_Position = clipPosition;
    #if SHAPE > 0
    gl_Position = inBindPoseNormal.w > 0.0 ? clipPosition : vec4(2.0, 2.0, 2.0, 1.0);
    #endif
    gl_PointSize = 1.0;
}
