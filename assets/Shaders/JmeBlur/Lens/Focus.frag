#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"

uniform sampler2D m_Focus;
uniform vec2 m_UnprojectScale;
uniform vec2 m_UnprojectOffset;
uniform float m_FocusDistance;
uniform float m_GoalDistance;
uniform bool m_AutoFocus;
uniform vec2 m_FocusPoint;
uniform vec2 m_FocusPointSpacing;
uniform float m_EaseAmount;
uniform bool m_Restart;

const int SIDE = 5;
const int POINTS = SIDE * SIDE;

// The median over a grid round the focus point. What covers less than half of it, such as rain or a wire, has no say.
float nearnessSeen() {
    float seen[POINTS];
    for (int i = 0; i < POINTS; i++) {
        vec2 coord = m_FocusPoint + (inSquare(i, SIDE) - float(SIDE / 2)) * m_FocusPointSpacing;
        // The upper limit keeps a multisampled read within the last pixel.
        float before = 1.0 - depthAt(clamp(coord, 0.0, 0.99999), 0);
        seen[i] = before > 0.0 ? nearnessOf(m_UnprojectScale * before + m_UnprojectOffset) : 0.0;
    }
    float median = 0.0;
    for (int i = 0; i < POINTS; i++) {
        int atLeastAsNear = 0;
        for (int other = 0; other < POINTS; other++) {
            atLeastAsNear += seen[other] >= seen[i] ? 1 : 0;
        }
        median = 2 * atLeastAsNear > POINTS ? max(median, seen[i]) : median;
    }
    return median;
}

void main() {
    float goal = nearnessOf(vec2(1.0, m_GoalDistance));
    float now = m_Restart ? nearnessOf(vec2(1.0, m_FocusDistance)) : nearnessIn(texture2D(m_Focus, vec2(0.5)));
    if (m_AutoFocus) {
        // Focusing on the sky would blur everything else to the limit, so focus stays where it is.
        float seen = nearnessSeen();
        goal = seen > 0.0 ? seen : now;
    }
    gl_FragColor = texelOf(now * (1.0 - m_EaseAmount) + goal * m_EaseAmount);
}
