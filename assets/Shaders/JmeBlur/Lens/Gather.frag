#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Aperture.glsllib"
#import "Shaders/JmeBlur/Lens/Coarse.glsllib"
#import "Shaders/JmeBlur/Lens/Range.glsllib"

uniform float m_LeastRadius;
uniform float m_LargestRadius;

const float PI = 3.14159265;

// Where less than this share of a window can be seen, a layer fades out and leaves the rest to Fill.frag.
const float LEAST_SEEN = 0.15;

struct Sums {
    // The discs of this layer that cover the texel, each with its light spread over its area.
    vec4 own;
    // The same discs, with the largest counting most. In the far field those lie behind the others.
    vec4 hindmost;
    // How many texels of the window show something behind this layer.
    float behind;
};

void add(Texel texel, float away, float window, bool near, bool even, inout Sums sums) {
    float handed = texel.amount * handedOn(texel.radius);
    float weight = (texel.amount - handed) * covered(texel.radius, away);
    sums.own += texel.light * (weight / areaOf(texel.radius));
    if (!near && !even) {
        sums.hindmost += texel.light * (weight * areaOf(texel.radius));
    }
    sums.behind += covered(window, away) * (near ? 1.0 - texel.light.a * texel.amount : texel.light.a * handed);
}

// Where the range is even, all texels have the given radius.
Texel texelAt(vec2 coord, bool near, bool even, float radius) {
    return even ? Texel(texture2D(m_Source, coord), 1.0, radius, false) : texelAt(coord, near);
}

// Scatter as gather: visits every texel whose disc may reach this one. It is called with constant flags, so that
// each use compiles to a lean loop of its own.
void addNeighbours(float reach, float window, bool near, bool even, inout Sums sums) {
    vec2 centre = sourceCoord(targetIndex());
    // A lens turns its aperture over between the two sides of the focus.
    vec2 scale = near ? m_SourceTexelSize : -m_SourceTexelSize;
    for (int i = 0; i < TAP_PAIRS; i++) {
        vec4 tap = m_Taps[i];
        if (liesBeyond(tap, reach)) {
            break;
        }
        add(texelAt(centre + scale * tap.xy, near, even, reach), tap.z, window, near, even, sums);
        add(texelAt(centre - scale * tap.xy, near, even, reach), tap.w, window, near, even, sums);
    }
}

// This level's layer, as colour times opacity, and opacity.
vec4 layer(Texel centre) {
    Range range = rangeOfRadii();
    bool present = range.most > m_LeastRadius && range.least < m_LargestRadius;
    float reach = present ? min(range.most, m_LargestRadius) : 0.0;
    // What lies behind the layer is counted within the texel's own disc. A hole in the far field has none.
    float window = clamp(m_NearField || centre.radius > 0.0 ? centre.radius : reach, m_LeastRadius, m_LargestRadius);

    Sums sums = Sums(vec4(0.0), vec4(0.0), 0.0);
    bool even = KEEPS_RADII_APART && range.even && range.most < m_LargestRadius;
    add(centre, CENTRE, window, m_NearField, even, sums);
    if (even) {
        addNeighbours(reach, window, m_NearField, true, sums);
    } else if (m_NearField) {
        addNeighbours(reach, window, true, false, sums);
    } else {
        addNeighbours(reach, window, false, false, sums);
    }

    // Where far discs cover more than all of the texel, the hindmost are hidden.
    vec4 own = sums.own / PI;
    own = max(own - sums.hindmost * (max(own.a - 1.0, 0.0) / max(sums.hindmost.a, 1e-9)), 0.0);
    #ifdef FIRST_LEVEL
    // A surface that is only fading into the far field is still opaque there, since the last pass does the fading.
    own /= m_NearField || centre.radius <= 0.0 ? 1.0 : max(fieldShare(centre.radius), LEAST_SEEN);
    #endif
    // What nearer layers hide is taken to be like what can be seen round it.
    float seen = own.a + sums.behind / (PI * areaOf(window));
    return own / max(own.a, clamp(seen, LEAST_SEEN, 1.0));
}

#ifdef FIRST_LEVEL
// The variance that level 1 adds to a disc, in its texels squared: from reducing, enlarging, and the disc's smooth edge.
const float SHARPENING = 1.0 / 8.0 + 1.0 / 8.0 + 1.0 / 12.0;

// What sharpening cannot take from the dark round a disc, it must not add to the disc either. So a texel gains at most
// a share of the way to the brightest sample, and one of the darkest. They are fitted so that a disc keeps its light.
const float OF_THE_WAY = 0.1;
const float OF_THE_DARKEST = 0.12;

// An unsharp mask takes that variance back. In the far field it stays within the range of its samples, so that nothing
// rings. In the near one that would show as a band, since opacity widens the range wherever a layer fades.
vec4 coarserLayers() {
    vec2 centre = 0.5 * targetIndex();
    vec4 middle = coarseAt(centre, m_NearField);
    vec4 around = vec4(0.0);
    vec4 least = middle;
    vec4 most = middle;
    for (int i = 0; i < 4; i++) {
        vec4 corner = coarseAt(centre + 2.0 * inSquare(i, 2) - 1.0, m_NearField);
        around += corner;
        least = min(least, corner);
        most = max(most, corner);
    }
    vec4 sharpened = (1.0 + SHARPENING) * middle - SHARPENING / 4.0 * around;
    vec4 brightest = mix(middle, most, OF_THE_WAY) + OF_THE_DARKEST * least;
    vec4 darkest = least * (m_NearField ? 1.0 - OF_THE_DARKEST : 1.0);
    return clamp(sharpened, darkest, m_NearField ? brightest : min(brightest, most));
}
#else
// Four bilinear samples give a cubic B-spline, which leaves no creases.
vec4 coarserLayers() {
    vec2 spread = 0.25 + 0.25 * mod(targetIndex(), 2.0);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < 4; i++) {
        sum += coarseAt(0.5 * targetIndex() + spread * (2.0 * inSquare(i, 2) - 1.0), m_NearField);
    }
    return sum / 4.0;
}
#endif

// A coarser layer is nearer in the near field, and further in the far one.
void main() {
    Texel centre = texelAt(sourceCoord(targetIndex()), m_NearField);
    vec4 own = layer(centre);
    vec4 coarser = coarserLayers();
    // Sharpening can make a layer more than opaque.
    float scale = float(m_HasCoarse) / max(coarser.a, 1.0);
    vec2 weights = m_NearField ? vec2(1.0 - scale * coarser.a, scale) : vec2(1.0, scale * (1.0 - own.a));
    // Enlarging the far field must not bring in what lies behind a sharp block.
    weights *= centre.sharp && !m_NearField ? 0.0 : 1.0;
    vec4 layers = own * weights.x + coarser * weights.y;
    gl_FragColor = min(layers, BRIGHTEST);
}
