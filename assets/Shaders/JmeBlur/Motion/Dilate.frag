#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_TileSize;
uniform float m_TilesAway;

// Tiles are interpolated, so each answers for all that lies between its neighbours' centres. This is how far that is
// from another tile's centre, at most, when the two touch.
const float SLACK = 1.5;

vec2 withAngleDoubled(vec2 unit) {
    return vec2(unit.x * unit.x - unit.y * unit.y, 2.0 * unit.x * unit.y);
}

// Gathers the silhouettes whose smears reach a tile. See Tile.glsllib for the result.
void main() {
    float longest = m_VelocityRoot * m_VelocityRoot;
    vec2 axis = vec2(0.0);
    float frontSpeed = 0.0;
    float kind = 0.0;

    for (float y = -m_TilesAway; y <= m_TilesAway; y++) {
        for (float x = -m_TilesAway; x <= m_TilesAway; x++) {
            vec2 offset = vec2(x, y);
            vec4 tile = texture2D(m_Tiles, (gl_FragCoord.xy + offset) * m_TilesTexelSize);
            float gap = length(max(abs(offset) - SLACK, 0.0)) * m_TileSize;
            kind = max(kind, tile.z * longest > gap ? SILHOUETTES : gap == 0.0 ? tile.w * MOVING : 0.0);

            vec2 front = velocityOf(tile);
            float speed = length(front);
            vec2 direction = front / max(speed, 1e-3);
            float aside = abs(dot(offset, vec2(-direction.y, direction.x)));
            if (speed > gap + 0.1 && aside < SLACK * (abs(direction.x) + abs(direction.y))) {
                frontSpeed = max(frontSpeed, speed);
                // The fastest and closest all but wins. A plain choice would jump between tiles and between frames.
                float weight = (speed - gap) / (1.0 + 2.0 * aside * aside);
                weight *= weight;
                axis += weight * weight * withAngleDoubled(direction);
            }
        }
    }
    axis /= max(length(axis), 1e-18);
    gl_FragColor = vec4(axis * (127.0 / 255.0) + 128.0 / 255.0, sqrt(frontSpeed / longest), kind);
}
