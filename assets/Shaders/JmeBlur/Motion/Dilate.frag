#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Extent.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_TileSize;
uniform float m_TilesAway;
// A silhouette is felt so many times as far as its smear reaches, and so many pixels more.
uniform float m_ReachScale;
uniform float m_ReachSlack;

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

// What the fronts that pass through this tile add up to. Directions have their angles doubled.
struct Fronts {
    vec2 weighted;
    // The sum of the directions, and their count.
    vec3 plain;
    float speed;
    bool felt;
};

void add(vec2 offset, inout Fronts fronts) {
    vec4 tile = tileAway(offset);
    float reach = tile.z * m_VelocityRoot * m_VelocityRoot * m_ReachScale + m_ReachSlack;
    fronts.felt = fronts.felt || (tile.z > 0.0 && gapToExtent(tile.w, offset) * m_TileSize < reach);

    vec2 front = velocityOf(tile);
    float weight = weightOf(front, offset);
    if (weight > 0.01) {
        vec2 direction = withAngleDoubled(normalize(front));
        fronts.speed = max(fronts.speed, length(front));
        fronts.plain += vec3(direction, 1.0);
        // The heaviest all but wins. A plain choice would jump between tiles and between frames.
        weight *= weight;
        fronts.weighted += weight * weight * direction;
    }
}

// Gathers the silhouettes whose smears reach a tile. See Tile.glsllib for the result.
void main() {
    Fronts fronts = Fronts(vec2(0.0), vec3(0.0), 0.0, false);
    for (float y = -m_TilesAway; y <= m_TilesAway; y += 2.0) {
        for (float x = -m_TilesAway; x <= m_TilesAway; x += 2.0) {
            // One sample tells whether any of four has a silhouette, and whether that can reach so far.
            float mostReach = 4.0 * tileAway(vec2(x, y) + 0.5).z * m_VelocityRoot * m_VelocityRoot;
            float gap = length(max(abs(vec2(x, y) + 0.5) - 0.5 - SLACK, 0.0)) * m_TileSize;
            int count = mostReach > 0.0 && mostReach * m_ReachScale + m_ReachSlack > gap ? 4 : 0;
            for (int i = 0; i < count; i++) {
                add(vec2(x, y) + inSquare(i, 2), fronts);
            }
        }
    }
    vec2 axis = fronts.weighted / max(length(fronts.weighted), 1e-18);
    // A front that crosses the axis takes more than 1 from this sum.
    if (dot(fronts.plain.xy, axis) < fronts.plain.z - 1.0) {
        axis *= 1.0 - CROSSING_RANGE * min(crossingSpeed(axis) / fronts.speed, 1.0);
    }
    float kind = fronts.felt ? SILHOUETTES : tileAway(vec2(0.0)).w;
    gl_FragColor = vec4(axis * (127.0 / 255.0) + 128.0 / 255.0, sqrt(fronts.speed) / m_VelocityRoot, kind);
}
