#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Velocity.glsllib"

uniform sampler2D m_Velocities;
uniform vec2 m_VelocitiesTexelSize;
uniform float m_TileSize;

const int MOST_TILE_SIZE = 64;

// Finds the silhouettes in a tile: where neighbouring pixels move differently. Everywhere else a plain line is right,
// however fast. It keeps the velocity of the nearer side that matters most, and the greatest speed of any side.
void main() {
    // With the last row and column of the tiles before it.
    vec2 corner = (floor(gl_FragCoord.xy) * m_TileSize - 0.5) * m_VelocitiesTexelSize;
    vec4 first = texture2D(m_Velocities, corner);
    vec2 front = vec2(0.0);
    float mostWeight = 0.0;
    float fastest = 0.0;

    for (int y = 0; y <= MOST_TILE_SIZE; y++) {
        if (float(y) > m_TileSize) {
            break;
        }
        // A row's first pixel is compared with the one below. If no pair differs then, none would.
        vec4 last = first;
        for (int x = 0; x <= MOST_TILE_SIZE; x++) {
            if (float(x) > m_TileSize) {
                break;
            }
            vec4 texel = texture2D(m_Velocities, corner + vec2(x, y) * m_VelocitiesTexelSize);
            first = x == 0 ? texel : first;
            // Smooth motion changes by a byte at most.
            if (dot(abs(texel.xy - last.xy), vec2(255.0)) > 2.5) {
                bool nearer = nearnessOf(texel) > nearnessOf(last);
                vec2 near = velocityOf(nearer ? texel : last);
                vec2 far = velocityOf(nearer ? last : texel);
                if (unlikeness(near - far, strictnessFor(far)) > 0.0) {
                    float weight = dot(near, near);
                    fastest = max(fastest, max(weight, dot(far, far)));
                    front = weight > mostWeight ? near : front;
                    mostWeight = max(weight, mostWeight);
                }
            }
            last = texel;
        }
    }
    gl_FragColor = vec4(packVelocity(front), sqrt(fastest) / (m_VelocityRoot * m_VelocityRoot), 0.0);
    gl_FragColor.z += fastest > 0.0 ? 1.0 / 255.0 : 0.0;
}
