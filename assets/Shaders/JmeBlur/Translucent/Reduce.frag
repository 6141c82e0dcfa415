#import "Shaders/JmeBlur/Gpu/Common.glsllib"

uniform sampler2D m_Layer;
uniform vec2 m_LayerTexelSize;
// The side of a texel in pixels, and the column at which this mipmap starts.
uniform vec2 m_Mipmap;

// The mean of a square of pixels, four at a time.
void main() {
    vec2 first = floor(gl_FragCoord.xy - vec2(m_Mipmap.y, 0.0)) * m_Mipmap.x;
    vec4 sum = vec4(0.0);
    for (float y = 1.0; y < m_Mipmap.x; y += 2.0) {
        for (float x = 1.0; x < m_Mipmap.x; x += 2.0) {
            sum += texture2D(m_Layer, (first + vec2(x, y)) * m_LayerTexelSize);
        }
    }
    sum *= 4.0 / (m_Mipmap.x * m_Mipmap.x);
    gl_FragColor = isUsable(sum) ? capped(sum) : vec4(0.0, 0.0, 0.0, 1.0);
}
