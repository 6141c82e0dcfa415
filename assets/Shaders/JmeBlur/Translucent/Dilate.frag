#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Confusion.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_TilesAway;
// Whether the surface that is closest on screen wins, or the one that is nearest to the camera.
uniform bool m_TakesClosest;

varying vec2 viewCoord;

// In pixels. An outline that blurs no further is left sharp.
const float LEAST_REACH = 0.75;

bool reaches(vec4 tile, vec2 offset) {
    vec2 velocity = velocityOf(tile);
    float radius = abs(radiusOfDepth(depthOf(tile)));
    float time = clamp(dot(offset, velocity) / max(dot(velocity, velocity), 1e-6), -1.0, 1.0);
    float gap = length(max(abs(offset - time * velocity) - m_TileSize, 0.0));
    // A surface's other pixels may spread further than the one that the tile has kept.
    return gap <= 1.25 * radius + 0.25 * length(velocity)
        && (m_TakesClosest || radius + length(velocity) > LEAST_REACH);
}

// Of the surfaces whose blur reaches this tile, one.
void main() {
    vec4 best = vec4(0.0);
    float bestRank = -1e9;
    for (float y = -m_TilesAway; y <= m_TilesAway; y++) {
        for (float x = -m_TilesAway; x <= m_TilesAway; x++) {
            vec2 coord = viewCoord + vec2(x, y) * m_TilesTexelSize;
            vec4 tile = texture2D(m_Tiles, coord);
            float rank = nearnessOf(tile) - (m_TakesClosest ? x * x + y * y : 0.0);
            if (isDrawn(tile) && rank > bestRank && reaches(tile, vec2(x, y) * m_TileSize)) {
                best = tile;
                bestRank = rank;
            }
        }
    }
    gl_FragColor = best;
}
