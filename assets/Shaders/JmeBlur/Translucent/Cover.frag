#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Defocus.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

uniform vec2 m_DepthTexelSize;
uniform bool m_HasTiles;
uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_Taps;

varying vec2 viewCoord;

const float GOLDEN_ANGLE = 2.39996323;
// Its multiples fall evenly, and out of step with the golden angle's.
const float PLASTIC_STEP = 0.75487767;
// As shares of the front's nearness: what is one surface with it, and what blurs about as it does.
const float ONE_SURFACE = 0.96;
const float ALIKE = 0.85;
// In pixels. Sixteen bits of depth do not change from each pixel to the next.
const float SLOPE_SPAN = 4.0;

vec2 coordNear(vec2 offset) {
    return clamp(viewCoord + offset, 0.5 * m_DepthTexelSize, 1.0 - 0.5 * m_DepthTexelSize);
}

float nearnessNear(vec2 offset) {
    return nearnessOfDepth(depthAt(coordNear(offset), 0));
}

bool blursLike(vec4 tile, vec2 coord, float nearness) {
    vec2 velocity = velocityOf(tile);
    vec2 difference = velocityAt(coord) - velocity;
    return nearness > ALIKE * nearnessOf(tile) && dot(difference, difference) < 1.0 + 0.25 * dot(velocity, velocity);
}

// A point of the aperture at a time. The longer of the two is stepped evenly.
vec2 tapOffset(float tap, float taps, float radius, vec2 velocity) {
    vec2 shares = vec2((tap + 0.5) / taps, fract(tap * PLASTIC_STEP + 0.5));
    shares = radius * radius > dot(velocity, velocity) ? shares : shares.yx;
    float angle = tap * GOLDEN_ANGLE;
    return radius * sqrt(shares.x) * vec2(cos(angle), sin(angle)) + (2.0 * shares.y - 1.0) * velocity;
}

// Of the surface in this pixel. Along each axis the gentler side counts, since the other may be off the surface.
float slopeHere(float own) {
    vec2 away = SLOPE_SPAN * m_DepthTexelSize;
    vec2 after = vec2(nearnessNear(vec2(away.x, 0.0)), nearnessNear(vec2(0.0, away.y)));
    vec2 before = vec2(nearnessNear(vec2(-away.x, 0.0)), nearnessNear(vec2(0.0, -away.y)));
    return length(min(abs(after - own), abs(before - own))) / SLOPE_SPAN;
}

// Finds what Cover.glsllib describes. The outline of something blurred is soft, so the share that it hides is found
// with its own kernel. What does not blur like it keeps its place.
void main() {
    float own = nearnessOfDepth(depthAt(viewCoord, 0));
    vec3 frontBackMean = vec3(own);
    #ifdef READS_SAMPLES
    for (int i = 1; i < MULTISAMPLES; i++) {
        float nearness = nearnessOfDepth(depthAt(viewCoord, i));
        frontBackMean = vec3(max(frontBackMean.x, nearness), min(frontBackMean.y, nearness), frontBackMean.z + nearness);
    }
    frontBackMean.z /= float(MULTISAMPLES);
    #endif
    float farthestHere = frontBackMean.y;

    vec4 tile = m_HasTiles ? texture2D(m_Tiles, gl_FragCoord.xy / m_TileSize * m_TilesTexelSize) : vec4(0.0);
    float radius = abs(radiusOfDepth(depthOf(tile)));
    vec2 velocity = velocityOf(tile);
    float reach = isDrawn(tile) ? radius + length(velocity) : 0.0;
    if (reach > 0.75) {
        bool uncovers = blursLike(tile, viewCoord, own);
        float taps = min(ceil(4.0 * reach + 2.0), m_Taps);
        frontBackMean = vec3(own, own, 0.0);
        for (float i = 0.0; i < taps; i++) {
            vec2 coord = coordNear(tapOffset(i, taps, radius, velocity) * m_DepthTexelSize);
            float nearness = nearnessOfDepth(depthAt(coord, 0));
            nearness = uncovers || blursLike(tile, coord, nearness) ? nearness : own;
            frontBackMean.xy = vec2(max(frontBackMean.x, nearness), min(frontBackMean.y, nearness));
            frontBackMean.z += nearness / taps;
        }
    }

    float front = frontBackMean.x;
    float back = frontBackMean.y;
    float slope = 0.0;
    if (own > 0.0 && (radiusAtInfinity > 0.0 || back < front)) {
        slope = slopeHere(own);
    }
    // A steep floor spans many distances under a kernel, and is one surface all the same.
    if (back + 2.5 * slope * max(reach, 0.5) >= ONE_SURFACE * front) {
        gl_FragColor = vec4(0.0, sqrt(slope / max(own, NEARNESS_STEP)), packNearness(farthestHere));
        return;
    }
    // Each surface counts by a point that lets a decal on it show.
    float covered = max((frontBackMean.z - back) / (front - back), 1.0 / 255.0);
    front = own > ONE_SURFACE * front ? own : 0.99 * front;
    gl_FragColor = vec4(covered, floor(255.0 * min(back / front, 1.0)) / 255.0, packNearness(front));
}
