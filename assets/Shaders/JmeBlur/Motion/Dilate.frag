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

vec2 withAngleDoubled(vec2 line) {
    return vec2(line.x * line.x - line.y * line.y, 2.0 * line.x * line.y);
}

vec4 tileAway(vec2 offset) {
    return texture2D(m_Tiles, (gl_FragCoord.xy + offset) * m_TilesTexelSize);
}

// In pixels.
float gapTo(vec2 offset) {
    return length(max(abs(offset) - SLACK, 0.0)) * m_TileSize;
}

// Above 0 if the front of another tile passes through this one, and the more so the faster and more squarely.
float weightOf(vec2 front, vec2 offset) {
    float speed = length(front);
    vec2 direction = front / max(speed, 1e-3);
    float aside = abs(dot(offset, vec2(-direction.y, direction.x)));
    bool passes = aside < SLACK * (abs(direction.x) + abs(direction.y));
    return passes ? max(speed - gapTo(offset), 0.0) / (1.0 + 2.0 * aside * aside) : 0.0;
}

// Of the fronts that pass more across an axis than along it.
float crossingSpeed(vec2 axis) {
    float fastest = 0.0;
    for (float y = -m_TilesAway; y <= m_TilesAway; y++) {
        for (float x = -m_TilesAway; x <= m_TilesAway; x++) {
            vec2 front = velocityOf(tileAway(vec2(x, y)));
            if (weightOf(front, vec2(x, y)) > 0.0 && dot(withAngleDoubled(front), axis) < 0.0) {
                fastest = max(fastest, length(front));
            }
        }
    }
    return fastest;
}

// Gathers the silhouettes whose smears reach a tile. See Tile.glsllib for the result.
void main() {
    float longest = m_VelocityRoot * m_VelocityRoot;
    vec2 axis = vec2(0.0);
    float frontSpeed = 0.0;
    float kind = 0.0;

    for (float y = -m_TilesAway; y <= m_TilesAway; y++) {
        for (float x = -m_TilesAway; x <= m_TilesAway; x++) {
            vec4 tile = tileAway(vec2(x, y));
            float gap = gapTo(vec2(x, y));
            kind = max(kind, tile.z * longest > gap ? SILHOUETTES : gap == 0.0 ? tile.w * MOVING : 0.0);

            vec2 front = velocityOf(tile);
            float weight = weightOf(front, vec2(x, y));
            if (weight > 0.01) {
                frontSpeed = max(frontSpeed, length(front));
                // The heaviest all but wins. A plain choice would jump between tiles and between frames.
                weight *= weight;
                axis += weight * weight * withAngleDoubled(normalize(front));
            }
        }
    }
    if (frontSpeed > 0.0) {
        axis /= max(length(axis), 1e-18);
        axis *= 1.0 - CROSSING_RANGE * min(crossingSpeed(axis) / frontSpeed, 1.0);
    }
    gl_FragColor = vec4(axis * (127.0 / 255.0) + 128.0 / 255.0, sqrt(frontSpeed / longest), kind);
}
