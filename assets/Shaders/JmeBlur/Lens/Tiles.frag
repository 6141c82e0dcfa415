#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Dilated;
uniform vec2 m_DilatedTexelSize;
uniform float m_CocScale;

const float FAINTEST = 0.15;

// Whether any blur, and any near blur, reaches 32 x 32 pixels. Those are 8 x 8 texels, and a reach is never under 3
// texels wide.
void main() {
    vec4 most = vec4(0.0);
    for (int i = 0; i < 9; i++) {
        vec2 index = 8.0 * floor(gl_FragCoord.xy) + 3.5 * inSquare(i, 3) + 0.5;
        most = max(most, texture2D(m_Dilated, (index + 0.5) * m_DilatedTexelSize));
    }
    // The faint tail of a near reach lies beyond its disc.
    gl_FragColor = vec4(sign(most.x + most.z), step(FAINTEST * m_CocScale, most.w), 0.0, 1.0);
}
