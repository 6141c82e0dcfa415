#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

uniform sampler2D m_Front;
uniform vec2 m_FrontTexelSize;

// The nearest surface that a layer has in a tile. Every pixel is looked at, since a spark may have only one.
void main() {
    vec2 first = floor(gl_FragCoord.xy) * m_TileSize + 0.5;
    float nearest = 1.0;
    vec2 nearestAt = vec2(0.5);
    for (float y = 0.0; y < m_TileSize; y++) {
        for (float x = 0.0; x < m_TileSize; x++) {
            vec2 coord = min((first + vec2(x, y)) * m_FrontTexelSize, 1.0 - 0.5 * m_FrontTexelSize);
            float depth = texture2D(m_Front, coord).r;
            nearestAt = depth < nearest ? coord : nearestAt;
            nearest = min(nearest, depth);
        }
    }
    gl_FragColor = nearest < 1.0 ? tileOf(nearestAt, nearest) : vec4(0.0);
}
