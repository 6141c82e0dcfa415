#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"

// The default, lowp, need not tell all the values of a byte apart.
#ifdef GL_ES
precision highp sampler2D;
#endif

uniform sampler2D m_Focus;
uniform bool m_FollowsFocus;
uniform float m_FocusDistance;
uniform float m_FocusRange;
uniform float m_ReferenceDistance;
uniform float m_RadiusOfSigma;
uniform vec2 m_UnprojectOffset;

attribute vec2 inPosition;

varying vec2 viewCoord;
varying float radiusAtInfinity;
varying float sharpFrom;
varying float sharpTo;
varying vec2 unprojectOffset;

// Covers the viewport, and reads the focus once for all of its pixels. A lens that backs away adds to every distance.
void main() {
    float focus = m_FocusDistance;
    unprojectOffset = m_UnprojectOffset;
    if (m_FollowsFocus) {
        float nearness = nearnessIn(texture2D(m_Focus, vec2(0.5)));
        bool backsAway = m_LensBacksAway && nearness > 1.0;
        focus = backsAway ? 1.0 : 1.0 / nearness;
        unprojectOffset.y += backsAway ? (nearness - 1.0) * unprojectOffset.x : 0.0;
    }
    // With a fixed aperture it falls as focus moves away. The limit keeps it finite.
    radiusAtInfinity = m_RadiusOfSigma * (m_ReferenceDistance > 0.0 ? min(m_ReferenceDistance / focus, 1e9) : 1.0);
    sharpFrom = focus - m_FocusRange;
    sharpTo = focus + m_FocusRange;
    viewCoord = inPosition;
    gl_Position = vec4(inPosition * 2.0 - 1.0, 0.0, 1.0);
}
