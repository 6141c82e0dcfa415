#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Defocus.glsllib"
#import "Shaders/JmeBlur/Translucent/Surface.glsllib"

uniform vec2 m_DepthTexelSize;
uniform bool m_HasTiles;
uniform sampler2D m_Tiles;
uniform vec2 m_TilesTexelSize;
uniform float m_Taps;

varying vec2 viewCoord;

// A turn by the golden angle.
const mat2 GOLDEN_TURN = mat2(-0.73736888, 0.67549029, -0.67549029, -0.73736888);
// Its multiples fall evenly, and out of step with the golden angle's.
const float PLASTIC_STEP = 0.75487767;
// As a share of the nearness: how far the points of one surface may scatter.
const float ONE_SURFACE = 0.02;
// In pixels. Sixteen bits of depth do not change from each pixel to the next.
const float SLOPE_SPAN = 4.0;
const float PROBES = 8.0;

// The kernel of an outline is a velocity in xy and a radius in z.
float reachOf(vec3 kernel) {
    return length(kernel.xy) + kernel.z;
}

vec3 kernelAt(vec2 coord, float depth) {
    return vec3(velocityAt(coord), abs(radiusOfDepth(depth)));
}

// Whether a point goes about as far as the kernel does, or further.
bool blursLike(vec3 kernel, vec3 point) {
    float slide = dot(kernel.xy, kernel.xy);
    return point.z + dot(point.xy, kernel.xy) * inversesqrt(max(slide, 1e-6)) >= 0.5 * reachOf(kernel);
}

vec2 coordNear(vec2 pixels) {
    return clamp(viewCoord + pixels * m_DepthTexelSize, 0.5 * m_DepthTexelSize, 1.0 - 0.5 * m_DepthTexelSize);
}

float nearnessNear(vec2 pixels) {
    return nearnessOfDepth(depthAt(coordNear(pixels), 0));
}

// That of the nearest outline whose blur may come here. If it is slight and does not, what lies here has its own.
vec3 kernelHere(vec4 tile, vec3 own) {
    vec3 kernel = vec3(velocityOf(tile), abs(radiusOfDepth(depthOf(tile))));
    bool comes = reachOf(own) < 1.5 * reachOf(kernel);
    vec2 way = vec2(1.0, 0.0);
    for (float i = 0.0; i < PROBES && !comes; i++) {
        way = GOLDEN_TURN * way;
        comes = nearnessNear(way * kernel.z + sign(dot(way, kernel.xy)) * kernel.xy) > 0.9 * nearnessOf(tile);
    }
    return comes ? kernel : own;
}

// A point of the aperture at a time. The longer of the two is stepped evenly.
vec2 tapOffset(float tap, float taps, vec2 way, vec3 kernel) {
    vec2 shares = vec2((tap + 0.5) / taps, fract(tap * PLASTIC_STEP + 0.5));
    shares = kernel.z > length(kernel.xy) ? shares : shares.yx;
    return kernel.z * sqrt(shares.x) * way + (2.0 * shares.y - 1.0) * kernel.xy;
}

// The first three, and a count.
vec4 powersOf(float value) {
    return vec4(value, value * value, value * value * value, 1.0);
}

// Sums the powers of how much nearer than this pixel's own surface those are that it shows through a kernel.
vec4 sumThrough(vec3 kernel, vec3 ownKernel, float own) {
    bool uncovers = blursLike(kernel, ownKernel);
    float taps = min(ceil(4.0 * reachOf(kernel) + 2.0), m_Taps);
    vec4 sums = 1e-3 * powersOf(0.0);
    vec2 way = vec2(1.0, 0.0);
    for (float i = 0.0; i < taps; i++) {
        way = GOLDEN_TURN * way;
        vec2 coord = coordNear(tapOffset(i, taps, way, kernel));
        float depth = depthAt(coord, 0);
        float nearer = nearnessOfDepth(depth) - own;
        bool passes = uncovers;
        if (nearer > ONE_SURFACE * own) {
            passes = blursLike(kernel, kernelAt(coord, depth));
        }
        // What is sharp and nearer keeps its place, and says nothing of what lies behind it.
        sums += passes ? powersOf(nearer) : uncovers ? vec4(0.0) : powersOf(0.0);
    }
    return sums;
}

// Of the surface in this pixel. Along each axis the gentler side counts, since the other may be off the surface. Where
// they disagree both are, as on a thin post.
float slopeHere(float own) {
    vec2 after = vec2(nearnessNear(vec2(SLOPE_SPAN, 0.0)), nearnessNear(vec2(0.0, SLOPE_SPAN))) - own;
    vec2 before = own - vec2(nearnessNear(vec2(-SLOPE_SPAN, 0.0)), nearnessNear(vec2(0.0, -SLOPE_SPAN)));
    return length(step(0.0, after * before) * min(abs(after), abs(before))) / SLOPE_SPAN;
}

// Finds what Cover.glsllib describes. The two surfaces are those with the mean, the variance and the skew of all that
// the pixel shows, as in Gaussian quadrature. That is exact for two, and changes smoothly where there are more.
void main() {
    float depth = depthAt(viewCoord, 0);
    float own = nearnessOfDepth(depth);
    float farthest = own;
    vec4 sums = powersOf(0.0);
    #ifdef READS_SAMPLES
    for (int i = 1; i < MULTISAMPLES; i++) {
        float nearness = nearnessOfDepth(depthAt(viewCoord, i));
        farthest = min(farthest, nearness);
        sums += powersOf(nearness - own);
    }
    #endif

    float reach = 0.5;
    vec4 tile = m_HasTiles ? texture2D(m_Tiles, gl_FragCoord.xy / m_TileSize * m_TilesTexelSize) : vec4(0.0);
    if (isDrawn(tile)) {
        vec3 ownKernel = kernelAt(viewCoord, depth);
        vec3 kernel = kernelHere(tile, ownKernel);
        vec4 blurred = sumThrough(kernel, ownKernel, own);
        // Where nothing passes, the pixel's own samples keep a sharp outline smooth.
        bool passed = blurred.y > ONE_SURFACE * ONE_SURFACE * own * own;
        sums = passed ? blurred : sums;
        reach = passed ? reachOf(kernel) : reach;
    }
    vec3 moments = sums.xyz / sums.w;
    float mean = moments.x;
    float spread = sqrt(max(moments.y - mean * mean, 1e-12));
    float slope = 0.0;
    if (own > 0.0 && (radiusOfSky + m_LargestNearRadius > 0.0 || moments.y > 0.0)) {
        slope = slopeHere(own);
    }

    // A steep floor spans many distances under a kernel, and is one surface all the same.
    if (spread + 2.0 * abs(mean) <= ONE_SURFACE * own + 0.9 * slope * reach + NEARNESS_STEP) {
        gl_FragColor = vec4(0.0, sqrt(slope / max(own, NEARNESS_STEP)), packNearness(farthest));
        return;
    }
    float skew = (moments.z - mean * (3.0 * moments.y - 2.0 * mean * mean)) / (spread * spread * spread);
    float covered = clamp(0.5 - 0.5 * skew / sqrt(skew * skew + 4.0), 1.0 / 255.0, 1.0 - 1e-4);
    float odds = sqrt((1.0 - covered) / covered);
    float front = clamp(own + mean + spread * odds, NEARNESS_STEP, NEAREST);
    float back = max(own + mean - spread / odds, 0.0);
    // Rounding down lets a decal on the back one show.
    gl_FragColor = vec4(covered, floor(255.0 * min(back / front, 1.0)) / 255.0, packNearness(front));
}
