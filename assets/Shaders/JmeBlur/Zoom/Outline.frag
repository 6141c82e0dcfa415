#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Mask;
uniform vec2 m_MaskTexelSize;
uniform sampler2D m_Depth;

varying vec2 viewCoord;

// With multisampling a pixel has a part of a thing, and its depth, though the thing misses its centre. That part would
// leave a trail.
void main() {
    float depth = texture2D(m_Depth, viewCoord).r;
    float kept = 0.0;
    for (int i = 0; i < 9; i++) {
        vec2 coord = viewCoord + (inSquare(i, 3) - 1.0) * m_MaskTexelSize;
        if (texture2D(m_Mask, coord).r > 0.0) {
            float other = texture2D(m_Depth, coord).r;
            // Their distances differ by under about a twentieth.
            kept = abs(other - depth) <= 0.05 * (1.0 - other) + 2.0 / 65535.0 ? 1.0 : kept;
        }
    }
    gl_FragColor = vec4(kept);
}
