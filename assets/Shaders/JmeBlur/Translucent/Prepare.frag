#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"

uniform sampler2D m_Front;
uniform bool m_AllDepth;
uniform vec2 m_DepthTexelSize;
// How many pixels from its centre the only sample of a pixel's depth may lie.
uniform float m_SampleOffset;

varying vec2 viewCoord;

// As a share of the distance. It is more than BLURS_ALIKE in Cover.glsllib, so that no blur comes back through a floor.
const float WELL_BEFORE = 0.25;

// From pixel to pixel. The gentler side counts, since the other may be off the surface.
float slopeAlong(vec2 axis, float depth) {
    return min(abs(depthAt(viewCoord + axis, 0) - depth), abs(depthAt(viewCoord - axis, 0) - depth));
}

// Starts a layer. Its alpha is the share of the picture that gets through.
//
// What a glass holds or stands in cuts it now, and that cut is blurred with it. Behind something that is well before
// it, all of it is drawn, and hidden only once it is blurred: otherwise it would fade towards that thing's outline.
void main() {
    float scene = 0.0;
    for (int i = 0; i < MULTISAMPLES; i++) {
        scene = max(scene, depthAt(viewCoord, i));
    }
    // Or a steep floor would hide what lies on it.
    if (m_SampleOffset > 0.0) {
        scene += m_SampleOffset
            * (slopeAlong(vec2(m_DepthTexelSize.x, 0.0), scene) + slopeAlong(vec2(0.0, m_DepthTexelSize.y), scene));
    }
    bool hidden = 1.0 - scene > (1.0 + WELL_BEFORE) * (1.0 - texture2D(m_Front, viewCoord).r);
    gl_FragDepth = hidden && !m_AllDepth ? 1.0 : scene;
    gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
}
