#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"
#import "Shaders/JmeBlur/Lens/Depth.glsllib"

uniform sampler2D m_Focus;
uniform float m_GoalNearness;
uniform bool m_AutoFocus;
uniform vec2 m_FocusPoint;
uniform float m_EaseAmount;
uniform bool m_Restart;

// Eases in nearness, since that is what the blur grows with.
void main() {
    float now = m_Restart ? m_GoalNearness : nearnessIn(texture2D(m_Focus, vec2(0.5)));
    float seen = nearnessAt(m_FocusPoint);
    // Focusing on the sky would blur everything else to the limit, so focus stays where it is.
    float goal = !m_AutoFocus ? m_GoalNearness : seen > 0.0 ? seen : now;
    float share = m_Restart ? 1.0 : m_EaseAmount;
    gl_FragColor = texelOf(now * (1.0 - share) + goal * share);
}
