#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"

uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_TileSize;
uniform float m_TilesAway;

const int MOST_SIDE = 33;

// Gathers the silhouettes whose smears reach a tile. See Tile.glsllib for the result.
void main() {
    float longest = m_VelocityRoot * m_VelocityRoot;
    float side = 2.0 * m_TilesAway + 1.0;
    vec2 axis = vec2(0.0);
    float frontSpeed = 0.0;
    float crossed = 0.0;

    for (int i = 0; i < MOST_SIDE * MOST_SIDE; i++) {
        if (float(i) >= side * side) {
            break;
        }
        float row = floor((float(i) + 0.5) / side);
        vec2 offset = vec2(float(i) - row * side, row) - m_TilesAway;
        vec4 tile = texture2D(m_Tiles, (gl_FragCoord.xy + offset) * m_TilesTexelSize);
        // Tiles are interpolated, so each answers for all that lies between its neighbours' centres.
        float gap = length(max(abs(offset) - 1.5, 0.0)) * m_TileSize;
        crossed = tile.z * longest > gap ? 1.0 : crossed;

        vec2 front = velocityOf(tile);
        float speed = length(front);
        vec2 direction = front / max(speed, 1e-3);
        float aside = abs(dot(offset, vec2(-direction.y, direction.x)));
        if (speed > gap + 0.1 && aside < 1.5 * (abs(direction.x) + abs(direction.y))) {
            frontSpeed = max(frontSpeed, speed);
            float weight = (speed - gap) / (1.0 + aside * aside * 2.0);
            axis += weight * weight * vec2(direction.x * direction.x - direction.y * direction.y, 2.0 * direction.x * direction.y);
        }
    }
    axis /= max(length(axis), 1e-9);
    gl_FragColor = vec4(axis * (127.0 / 255.0) + 128.0 / 255.0, sqrt(frontSpeed / longest / 1.05), crossed);
}
