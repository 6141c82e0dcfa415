#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/Look.glsllib"
#import "Shaders/JmeBlur/Lens/Aperture.glsllib"
#import "Shaders/JmeBlur/Lens/Radius.glsllib"
#import "Shaders/JmeBlur/Lens/Scene.glsllib"

uniform sampler2D m_Fields;
uniform sampler2D m_AlphaFields;
uniform vec2 m_FieldsScale;
uniform vec2 m_FieldsColumns;
uniform float m_FieldsFrom;
uniform float m_FieldsBy;
uniform vec2 m_FarRamp;
uniform float m_SeamRadius;

varying vec2 viewCoord;

// The buffer holds the far field, the near field and the fill, side by side.
const vec2 COLUMN = vec2(1.0 / 3.0, 0.0);

// A far field or a fill that is less opaque than this had too little to go on, as behind a fine mesh.
const float TRUSTED = 0.05;

// 1, less the rounding of a half float.
const float OPAQUE = 0.999;

// Behind a near field that is more opaque than this, the seam of a hole does not show.
const float SEAM_SHOWS = 0.6;

// What the fill of a hole counts for, beside a pixel at its rim.
const float FILL_WEIGHT = 0.3;

const float ANY_RADIUS = 1e9;

#ifdef HAS_NEAR
const bool NEAR_REACHES = true;
#else
const bool NEAR_REACHES = false;
#endif

// A blur of a few pixels, at full size.
struct Disc {
    float reach;
    // A neighbour whose radius is below this is nearer, and counts only as far as its own disc reaches.
    float nearerBelow;
    // Below this it does not count at all.
    float hiddenBelow;
    // Above this it counts with the colour of the far field.
    float farAbove;
    vec4 centre;
    float centreWeight;
};

struct Sums {
    vec4 colour;
    float sharp;
    float total;
};

void add(Disc disc, vec2 coord, int index, float away, inout Sums sums) {
    float radius = radiusAt(coord, index);
    float reach = radius < disc.nearerBelow ? min(disc.reach, abs(radius)) : disc.reach;
    float weight = NEAR_REACHES && radius < disc.hiddenBelow ? 0.0 : covered(reach, away);
    float sharp = NEAR_REACHES && radius > disc.farAbove ? 0.0 : weight;
    sums = Sums(sums.colour + colourAt(coord, index) * sharp, sums.sharp + sharp, sums.total + weight);
}

vec4 meanOver(Disc disc, int index, vec4 far) {
    // A lens turns its aperture over between the two sides of the focus.
    vec2 scale = m_SourceTexelSize * (disc.nearerBelow < 0.0 ? 1.0 : -1.0);
    Sums sums = Sums(disc.centre * disc.centreWeight, disc.centreWeight, disc.centreWeight);
    for (int i = 0; i < TAP_PAIRS; i++) {
        vec4 tap = m_Taps[i];
        if (liesBeyond(tap, disc.reach)) {
            break;
        }
        add(disc, viewCoord + scale * tap.xy, index, tap.z, sums);
        add(disc, viewCoord - scale * tap.xy, index, tap.w, sums);
    }
    vec4 sum = NEAR_REACHES ? sums.colour + far * (sums.total - sums.sharp) : sums.colour;
    // A pixel that is NaN or infinite must not spread.
    return isUsable(sums.colour) ? sum / sums.total : disc.centre;
}

// Colour and alpha, each times the opacity of their layer.
struct Layer {
    vec4 light;
    float opacity;
};

Layer layerAt(vec2 coord) {
    vec4 texel = texture2D(m_Fields, coord);
    #ifdef HAS_ALPHA
    return Layer(vec4(texel.rgb, texture2D(m_AlphaFields, coord).r), texel.a);
    #else
    return Layer(texel, texel.a);
    #endif
}

vec4 colourOf(Layer layer) {
    return layer.light / max(layer.opacity, 1e-6);
}

// The fill is coarse, so at the rim of a hole it gives way to the pixels there. Where it has failed, they are all there
// is, short of the near field itself.
Disc seam(Layer fill, Layer far, Layer near) {
    float farAbove = far.opacity < TRUSTED ? ANY_RADIUS : m_FieldsFrom;
    bool failed = fill.opacity < TRUSTED;
    float reach = failed || near.opacity < SEAM_SHOWS ? m_SeamRadius : 0.0;
    vec4 centre = failed ? colourOf(near) : colourOf(fill);
    return Disc(reach, -ANY_RADIUS, -m_FieldsFrom, farAbove, centre, failed ? LEAST_WEIGHT : FILL_WEIGHT);
}

// What is much nearer than the pixel has gone to the near field.
Disc ownDisc(float radius, int index) {
    float hiddenBelow = min(radius, 0.0) - m_FieldsFrom;
    return Disc(min(abs(radius), m_FieldsBy), radius, hiddenBelow, ANY_RADIUS, colourAt(viewCoord, index), 1.0);
}

// How much of a pixel in front of the focus is what it hides, and how much its own disc. A surface that is fading into
// the near field has left the rest of itself here, and that is what shows. Only where the field is thinner than the
// surface's share in it, at an outline, does the lens see past.
float seenPast(float radius, Layer near) {
    return max(fieldShare(-radius) - near.opacity, 0.0) / (1.0 - near.opacity);
}

// What lies under the near field, for one sample of this pixel.
vec4 beneath(int index, vec2 coord, Layer far, Layer near) {
    float radius = radiusAt(viewCoord, index);
    Layer field = far;
    float share = onRamp(m_FarRamp, radius);
    bool hidden = NEAR_REACHES && radius <= -m_FieldsBy;
    if (NEAR_REACHES && radius < -m_FieldsFrom) {
        Layer fill = layerAt(coord + 2.0 * COLUMN);
        field = Layer(fill.light + (1.0 - fill.opacity) * far.light, mix(far.opacity, 1.0, fill.opacity));
        share = hidden ? 0.0 : seenPast(radius, near);
    }
    share *= min(field.opacity / TRUSTED, 1.0);
    if (share >= 1.0) {
        return colourOf(field);
    }
    Disc disc = seam(field, far, near);
    if (!hidden) {
        disc = ownDisc(radius, index);
    }
    return mix(meanOver(disc, index, colourOf(far)), colourOf(field), share);
}

vec4 blurred() {
    vec2 coord = viewCoord * m_FieldsScale;
    coord.x = clamp(coord.x, m_FieldsColumns.x, m_FieldsColumns.y);
    #ifdef HAS_NEAR
    Layer near = layerAt(coord + COLUMN);
    #else
    Layer near = Layer(vec4(0.0), 0.0);
    #endif
    if (near.opacity > OPAQUE) {
        return near.light;
    }
    Layer far = layerAt(coord);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < MULTISAMPLES; index++) {
        sum += beneath(index, coord, far, near);
    }
    return near.light + sum * ((1.0 - near.opacity) / float(MULTISAMPLES));
}

void main() {
    gl_FragColor = applyLook(blurred(), 1.0);
}
