#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Extent.glsllib"
#import "Shaders/JmeBlur/Motion/TileKind.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"

uniform sampler2D m_Velocities;
uniform vec2 m_VelocitiesTexelSize;
uniform float m_TileSize;

// Of 255. It still shows in a mean of four tiles.
const float LEAST_REACH = 4.0;

// A tile is read with a pixel round it, since a silhouette may lie between two tiles.
vec4 texelAt(vec2 pixel) {
    vec2 corner = (floor(gl_FragCoord.xy) * m_TileSize - 0.5) * m_VelocitiesTexelSize;
    return texture2D(m_Velocities, corner + pixel * m_VelocitiesTexelSize);
}

// The velocity of the fastest thing that lies before another, the speed of the fastest on either side, and the extent.
vec4 silhouettes() {
    vec4 first = texelAt(vec2(0.0));
    vec4 endBelow = texelAt(vec2(m_TileSize, 0.0));
    vec2 low = vec2(m_TileSize);
    vec2 high = vec2(0.0);
    vec2 front = vec2(0.0);
    float fastest = 0.0;
    for (float y = 0.0; y <= m_TileSize; y++) {
        // A row's first pixel is compared with the one below. If no pair differs then, none would.
        vec4 last = first;
        for (float x = 0.0; x <= m_TileSize; x++) {
            vec4 texel = texelAt(vec2(x, y));
            first = x == 0.0 ? texel : first;
            if (!matches(texel, last)) {
                bool nearer = nearnessOf(texel) > nearnessOf(last);
                vec2 ahead = velocityOf(nearer ? texel : last);
                vec2 behind = velocityOf(nearer ? last : texel);
                if (unlikeness(ahead - behind, strictnessFor(behind)) > 0.0) {
                    fastest = max(fastest, max(dot(ahead, ahead), dot(behind, behind)));
                    front = dot(ahead, ahead) > dot(front, front) ? ahead : front;
                    low = min(low, vec2(x, y));
                    high = max(high, vec2(x, y));
                }
            }
            last = texel;
        }
        // A silhouette that runs along a row to its end has no pair there.
        high.x = matches(last, endBelow) ? high.x : m_TileSize;
        endBelow = last;
    }
    return vec4(front, sqrt(fastest), packExtent((low - 1.0) / m_TileSize, high / m_TileSize));
}

// Finds the silhouettes in a tile: where neighbouring pixels move differently. Anywhere else a plain line is right,
// however fast. The last channel is their extent, or in a tile with none, its kind.
void main() {
    vec4 least = vec4(1.0);
    vec4 most = vec4(0.0);
    for (float y = 0.0; y <= m_TileSize; y += 2.0) {
        for (float x = 0.0; x <= m_TileSize; x += 2.0) {
            for (int i = 0; i < 4; i++) {
                vec4 texel = texelAt(vec2(x, y) + inSquare(i, 2));
                least = min(least, texel);
                most = max(most, texel);
            }
        }
    }
    vec2 low = velocityOf(least);
    vec2 high = velocityOf(most);
    bool even = unlikeness(high - low, strictnessFor(low)) == 0.0;
    vec4 found = even ? vec4(0.0) : silhouettes();
    float reach = max(ceil(255.0 * found.z / (m_VelocityRoot * m_VelocityRoot)), LEAST_REACH) / 255.0;
    float kind = kindOfSpeed(length(max(abs(low), abs(high))));
    gl_FragColor = vec4(packVelocity(found.xy), found.z > 0.0 ? vec2(reach, found.w) : vec2(0.0, kind));
}
