#import "Shaders/JmeBlur/Scene/Placement.glsllib"

uniform bool m_Morphed;
uniform bool m_Marked;
uniform vec4 m_Mark;
uniform bool m_MarksByMember;
uniform bool m_PaintsUnmarked;
uniform bool m_HasVertexColours;
uniform float m_PointSize;

attribute vec4 inTexCoord;
attribute vec4 inColor;
// A morph's offset.
attribute vec3 inBindPosePosition;
// The mark of a group's member.
attribute vec4 inBindPoseNormal;

#ifdef SPRITES
uniform mat4 m_World;
uniform vec4 m_CameraLocation;
attribute float inSize;
#endif

varying vec4 texCoord;
varying vec4 vertexColour;
// Alpha is 1 if there is one.
varying vec4 mark;

// Places a vertex as the engine's own materials do.
void main() {
    texCoord = inTexCoord;
    vertexColour = m_HasVertexColours ? inColor : vec4(1.0);
    mark = m_MarksByMember ? inBindPoseNormal : vec4(m_Mark.rgb, m_Marked ? 1.0 : 0.0);
    vec4 position = instanced(skinned(vec4(inPosition + (m_Morphed ? inBindPosePosition : vec3(0.0)), 1.0)));
    gl_Position = mark.a > 0.0 || m_PaintsUnmarked ? toClip(position) : OUT_OF_SIGHT;

    float size = m_PointSize;
    #ifdef SPRITES
    size *= inSize / distance(m_CameraLocation.xyz, (m_World * position).xyz);
    vertexColour.a *= min(size, 1.0);
    #endif
    gl_PointSize = max(size, 1.0);
}
