#import "Shaders/JmeBlur/Scene/Placement.glsllib"

// To the change of the clip position in a second: from the position, and from the position's own change.
uniform mat4 m_PositionChange;
uniform mat4 m_ShapeChange;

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
// Whether an instance's matrix leads to clip space, and not to the world.
uniform bool m_Clones;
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

    #if SHAPE > 0
    change = skinned(change);
    #endif
    #if defined(NUM_BONES) && defined(HAS_BONE_CHANGES)
    change += changeByBones(position);
    #endif
    position = skinned(position);

    #ifdef INSTANCED
    vec3 velocity = vec3(dot(inMorphTarget11, position), dot(inMorphTarget12, position), dot(inMorphTarget13, position));
    change = vec4((inInstanceData * change).xyz + velocity, 0.0);
    position = m_Clones ? inInstanceData * position : instanced(position);
    #endif

    clipPosition = toClip(position);
    clipChange = m_PositionChange * position + m_ShapeChange * change;
    gl_Position = clipPosition;
    #if SHAPE > 0
    gl_Position = inBindPoseNormal.w > 0.0 ? clipPosition : OUT_OF_SIGHT;
    #endif
    gl_PointSize = 1.0;
}
