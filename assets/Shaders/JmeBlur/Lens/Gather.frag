#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Lens/Aperture.glsllib"
#import "Shaders/JmeBlur/Lens/Coarse.glsllib"
#import "Shaders/JmeBlur/Lens/Range.glsllib"

uniform float m_LeastRadius;
uniform float m_LargestRadius;

#ifdef NEAR
const bool IN_FRONT = true;
#else
const bool IN_FRONT = false;
#endif

#ifdef EVEN
const bool ONE_RADIUS = true;
#else
const bool ONE_RADIUS = false;
#endif

const float PI = 3.14159265;

// Under a nearer surface, a layer is a guess from what can be seen round that. Where this is less than a share of the
// window, it fades out and leaves the rest to Fill.frag.
const float LEAST_SEEN = 0.15;

// A surface that lies partly in the layer is no guess. To fade it out would leave a hole, of up to a quarter of this.
const float LEAST_SEEN_OF_OWN = 0.005;

// Radii within this ratio are of one surface. From there to 1.5, a far disc comes to lie behind the texel's.
const float SAME_SURFACE = 1.15;
const vec2 REAR_RAMP = vec2(1.0, -SAME_SURFACE) / (1.5 - SAME_SURFACE);

// As a near texel's radius passes the layer's largest, it first leaves the layer, and from 1.5 to 2 times, hides it.
const vec2 LEAVING_RAMP = vec2(1.0, -1.0) / 0.2;
const vec2 HIDING_RAMP = vec2(1.0, -1.5) / 0.5;

// The texel's own disc, within which what lies behind it is counted.
struct Window {
    float radius;
    vec2 rearRamp;
    float grownTo;
};

struct Sums {
    // The discs of this layer that cover the texel, each with its light spread over its area.
    vec4 own;
    // Those of them that lie behind the texel's own surface, and how many texels of the window show them.
    vec4 rear;
    float rearSeen;
    // How many show something behind this layer.
    float behind;
};

// In the near field the rear has smaller discs, which would fall short of where the lens sees it through the front's
// soft edge. So they grow. A light's does not, since that would show as a ghost.
float grownRadius(Texel texel, Window window) {
    float brightest = max(max(texel.light.r, texel.light.g), texel.light.b);
    return max(texel.radius, window.grownTo * clamp(2.0 - brightest, 0.0, 1.0));
}

void add(Texel texel, float away, Window window, bool even, inout Sums sums) {
    float handed = texel.amount * handedOn(texel.radius);
    float kept = texel.amount - handed;
    float radius = IN_FRONT && !even ? grownRadius(texel, window) : texel.radius;
    float weight = kept * covered(radius, away) / areaOf(radius);
    float inWindow = covered(window.radius, away);
    sums.own += texel.light * weight;
    if (IN_FRONT) {
        sums.behind += inWindow * (1.0 - texel.light.a * texel.amount);
        return;
    }
    float seen = inWindow * texel.light.a;
    sums.behind += seen * handed;
    if (!even) {
        float rear = onRamp(window.rearRamp, texel.radius);
        sums.rear += texel.light * (weight * rear);
        sums.rearSeen += seen * kept * rear;
    }
}

// Where the range is even, all texels have the given radius.
Texel neighbourAt(vec2 coord, float radius) {
    #ifdef EVEN
    return Texel(texture2D(m_Source, coord), 1.0, radius, false);
    #else
    return texelAt(coord, IN_FRONT);
    #endif
}

// Scatter as gather: visits every texel whose disc may reach this one.
void addNeighbours(float reach, Window window, inout Sums sums) {
    vec2 centre = sourceCoord(targetIndex());
    // A lens turns its aperture over between the two sides of the focus.
    vec2 scale = IN_FRONT ? m_SourceTexelSize : -m_SourceTexelSize;
    for (int i = 0; i < TAP_PAIRS; i++) {
        vec4 tap = m_Taps[i];
        if (liesBeyond(tap, reach)) {
            break;
        }
        add(neighbourAt(centre + scale * tap.xy, reach), tap.z, window, ONE_RADIUS, sums);
        add(neighbourAt(centre - scale * tap.xy, reach), tap.w, window, ONE_RADIUS, sums);
    }
}

// This level's layer, as colour times opacity, and opacity. Gathering an opacity along with the colour follows
// Jimenez, "Next Generation Post Processing in Call of Duty: Advanced Warfare" (2014).
vec4 layer(Texel centre) {
    Range range = rangeIn(tileHere(), IN_FRONT);
    bool present = range.most > m_LeastRadius && handedOn(range.least) < 1.0;
    float reach = present ? min(range.most, m_LargestRadius) : 0.0;
    // A hole in the far field has no disc of its own.
    bool hole = !IN_FRONT && centre.radius <= 0.0;
    float radius = clamp(hole ? reach : centre.radius, m_LeastRadius, m_LargestRadius);
    float ofLargest = centre.radius / m_LargestRadius;
    float grownTo = radius / SAME_SURFACE * (1.0 - onRamp(LEAVING_RAMP, ofLargest));
    Window window = Window(radius, vec2(REAR_RAMP.x / radius, REAR_RAMP.y), grownTo);

    Sums sums = Sums(vec4(0.0), vec4(0.0), 0.0, 0.0);
    // The centre is never its own rear.
    add(centre, CENTRE, window, true, sums);
    addNeighbours(reach, window, sums);

    // The rear has the colour of its own discs, but only the share of the window that it fills.
    float rearScale = sums.rearSeen / max(areaOf(radius) * sums.rear.a, 1e-20);
    vec4 own = sums.own + sums.rear * (rearScale - 1.0);
    // What nearer layers hide is taken to be like what can be seen round it. Areas lack their pi, so all of it is pi.
    float seen = own.a + sums.behind / areaOf(radius);
    float hidden = IN_FRONT ? onRamp(HIDING_RAMP, ofLargest) : float(hole);
    return own / max(own.a, clamp(seen, PI * mix(LEAST_SEEN_OF_OWN, LEAST_SEEN, hidden), PI));
}

#ifdef FIRST_LEVEL
// The variance that level 1 adds to a disc, in its texels squared: 1/8 each from reducing, enlarging and the disc's
// smooth edge, and 1/16 from the blocks.
const float VARIANCE = 7.0 / 16.0;

// What sharpening cannot take from the dark round a light, it must not add to its disc either. So a texel gains at most
// a share of the way to the brightest sample, and one of the darkest. They are fitted so that a disc keeps its light.
const float OF_THE_WAY = 0.09;
const float OF_THE_DARKEST = 0.1;

// The top of a slope rings a little. So of what would take a texel past its brightest sample, the first 1% is dropped.
const float CORING = 0.99;

// A texel may sink well below its samples only in a trough, by so many times its depth. At the foot of a slope that
// would draw a dark ring round every light, so there it keeps nearly all. Both are fitted to chequered walls.
const float OF_THE_TROUGH = 8.0;
const float LEAST_KEPT = 0.92;

// An unsharp mask takes that variance back.
vec4 coarserLayers() {
    vec2 centre = coarseCoord(targetIndex());
    vec2 low = max(centre - m_CoarseTexelSize, m_CoarseFirst);
    vec2 high = min(centre + m_CoarseTexelSize, m_CoarseLast);
    vec4 middle = texture2D(m_Coarse, centre);
    vec4 left = texture2D(m_Coarse, vec2(low.x, centre.y));
    vec4 right = texture2D(m_Coarse, vec2(high.x, centre.y));
    vec4 below = texture2D(m_Coarse, vec2(centre.x, low.y));
    vec4 above = texture2D(m_Coarse, vec2(centre.x, high.y));
    vec4 rim = min(min(left, right), min(below, above));
    vec4 most = max(max(max(max(middle, left), right), below), above);
    vec4 sharpened = (1.0 + 2.0 * VARIANCE) * middle - 0.5 * VARIANCE * (left + right + below + above);
    vec4 brightest = min(mix(middle, most, OF_THE_WAY) + OF_THE_DARKEST * rim, max(most, CORING * sharpened));
    vec4 darkest = LEAST_KEPT * min(rim, middle - OF_THE_TROUGH * (rim - middle));
    return min(max(sharpened, darkest), brightest);
}
#else
// Four bilinear samples give a cubic B-spline, which leaves no creases.
vec4 coarserLayers() {
    vec2 centre = coarseCoord(targetIndex());
    vec2 spread = (0.25 + 0.25 * mod(targetIndex(), 2.0)) * m_CoarseTexelSize;
    vec2 low = max(centre - spread, m_CoarseFirst);
    vec2 high = min(centre + spread, m_CoarseLast);
    vec4 lower = texture2D(m_Coarse, low) + texture2D(m_Coarse, vec2(high.x, low.y));
    vec4 upper = texture2D(m_Coarse, vec2(low.x, high.y)) + texture2D(m_Coarse, high);
    return (lower + upper) / 4.0;
}
#endif

// A coarser layer is nearer in the near field, and further in the far one.
void main() {
    Texel centre = texelAt(sourceCoord(targetIndex()), IN_FRONT);
    #ifdef ONLY_ENLARGES
    vec4 own = vec4(0.0);
    #else
    vec4 own = layer(centre);
    #endif
    vec4 coarser = coarserLayers();
    // Sharpening can make a layer more than opaque.
    float scale = float(m_HasCoarse) / max(coarser.a, 1.0);
    vec2 weights = IN_FRONT ? vec2(1.0 - scale * coarser.a, scale) : vec2(1.0, scale * (1.0 - own.a));
    // Enlarging the far field must not bring in what lies behind a sharp block.
    weights *= centre.sharp && !IN_FRONT ? 0.0 : 1.0;
    vec4 layers = own * weights.x + coarser * weights.y;
    gl_FragColor = clamp(layers, 0.0, BRIGHTEST);
}
