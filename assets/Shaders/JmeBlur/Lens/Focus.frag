#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/FocusTexel.glsllib"
#import "Shaders/JmeBlur/Lens/Depth.glsllib"

uniform sampler2D m_Focus;
uniform vec4 m_Goal;
uniform vec4 m_Point;

// Eases in nearness, since that is what the blur grows with.
void main() {
    bool fresh = m_Goal.w > 0.0;
    float now = fresh ? m_Goal.x : nearnessIn(texture2D(m_Focus, vec2(0.5)));
    float seen = nearnessAt(m_Point.xy);
    // Focusing on the sky would blur everything else to the limit, so focus stays where it is.
    float goal = m_Goal.y == 0.0 ? m_Goal.x : seen > 0.0 ? seen : now;
    float share = fresh ? 1.0 : m_Goal.z;
    gl_FragColor = texelOf(now * (1.0 - share) + goal * share);
}
