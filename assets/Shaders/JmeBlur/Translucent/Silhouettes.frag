#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Depth.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

uniform vec2 m_DepthTexelSize;

// In pixels.
const float STRIDE = 2.0;
// As a share of the distance.
const float LEAST_GAP = 0.08;

vec2 coordOf(vec2 pixel) {
    return clamp(pixel * m_DepthTexelSize, 0.5 * m_DepthTexelSize, 1.0 - 0.5 * m_DepthTexelSize);
}

// The nearest surface of a tile in which something stands before something else. A plane's depth is linear, so it is
// no silhouette however steep it is.
void main() {
    vec2 first = coordOf(floor(gl_FragCoord.xy) * m_TileSize + 0.5);
    vec2 last = coordOf(ceil(gl_FragCoord.xy) * m_TileSize + 0.5);
    vec2 bottom = vec2(depthAt(first, 0), depthAt(vec2(last.x, first.y), 0));
    vec2 top = vec2(depthAt(vec2(first.x, last.y), 0), depthAt(last, 0));
    float nearest = 1.0;
    vec2 nearestAt = first;
    float offPlane = 0.0;
    for (float y = 0.0; y <= m_TileSize; y += STRIDE) {
        for (float x = 0.0; x <= m_TileSize; x += STRIDE) {
            vec2 coord = min(first + vec2(x, y) * m_DepthTexelSize, last);
            vec2 share = (coord - first) / max(last - first, 1e-6);
            vec2 sides = mix(bottom, top, share.y);
            float depth = depthAt(coord, 0);
            offPlane = max(offPlane, abs(depth - mix(sides.x, sides.y, share.x)));
            nearestAt = depth < nearest ? coord : nearestAt;
            nearest = min(nearest, depth);
        }
    }
    gl_FragColor = offPlane > 0.5 * LEAST_GAP * (1.0 - nearest) ? tileOf(nearestAt, nearest) : vec4(0.0);
}
