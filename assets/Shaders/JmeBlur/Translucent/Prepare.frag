#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"

uniform sampler2D m_Front;
uniform float m_DepthTolerance;

varying vec2 viewCoord;

// Starts a layer. Its alpha is the share of the picture that gets through.
//
// What lies inside a glass hides its far side now. Where the glass itself is hidden, all of it is drawn, and hidden only
// once it is blurred: otherwise it would fade towards the outline of what stands before it.
void main() {
    float scene = 0.0;
    for (int i = 0; i < MULTISAMPLES; i++) {
        scene = max(scene, depthAt(viewCoord, i));
    }
    gl_FragDepth = texture2D(m_Front, viewCoord).r > scene + m_DepthTolerance ? 1.0 : scene;
    gl_FragColor = vec4(0.0, 0.0, 0.0, 1.0);
}
