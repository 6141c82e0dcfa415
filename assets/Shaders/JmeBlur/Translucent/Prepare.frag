#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"

uniform sampler2D m_Front;
uniform bool m_AllDepth;

varying vec2 viewCoord;

// As a share of the distance. It is more than BLURS_ALIKE in Cover.glsllib, so that no blur comes back through a floor.
const float WELL_BEFORE = 0.25;

// Starts a layer. Its alpha is the share of the picture that gets through.
//
// What a glass holds or stands in cuts it now, and that cut is blurred with it. Behind something that is well before it,
// all of it is drawn, and hidden only once it is blurred: otherwise it would fade towards that thing's outline.
void main() {
    float scene = 0.0;
    for (int i = 0; i < MULTISAMPLES; i++) {
        scene = max(scene, depthAt(viewCoord, i));
    }
    bool hidden = 1.0 - scene > (1.0 + WELL_BEFORE) * (1.0 - texture2D(m_Front, viewCoord).r);
    gl_FragDepth = hidden && !m_AllDepth ? 1.0 : scene;
    gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
}
