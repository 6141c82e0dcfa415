#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/CurvedComb.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;
uniform vec2 m_Center;
uniform sampler2D m_Mask;
// From the source, which may have a margin, to the mask: a scale and an offset.
uniform vec4 m_ToMask;
// In pixels.
uniform float m_ClearRadius;
// From one end of the comb to the other: the angle, and the scale's logarithm to base 2.
uniform float m_Turn;
uniform float m_Shrink;
// The comb's length in pixels, and its pairs of teeth, for each pixel beyond the clear radius. Then the pairs beside
// those, and the most.
uniform float m_Length;
uniform float m_PairsPerPixel;
uniform float m_LeastPairs;
uniform float m_MostPairs;

// In pixels, from the centre.
varying vec2 sourceCoord;

// Where the path's radius reaches the clear one, and the way on from there.
float rim;
vec2 rimCoord;
vec2 coordPerPixel;

float maskAt(vec2 coord) {
    return texture2D(m_Mask, coord * m_ToMask.xy + m_ToMask.zw).r;
}

// A tooth is a direction from the centre, and a distance beyond the clear radius.
float weighedColourAt(vec3 tooth, out vec4 colour) {
    #ifdef NEVER_TURNS
    vec2 coord = rimCoord + coordPerPixel * tooth.z;
    #else
    vec2 coord = m_Center + tooth.xy * (rim + tooth.z) * m_SourceTexelSize;
    #endif
    colour = texture2D(m_Source, coord);
    #ifdef KEEPS_SHARP
    // The mask is filtered as the colour is, so it shows a sample that takes in any part of what is kept.
    return maskAt(coord) > 0.0 ? 0.0 : 1.0;
    #else
    return 1.0;
    #endif
}

// One comb along this pixel's path. Within the clear radius its teeth all fall on the pixel itself.
void main() {
    float squared = dot(sourceCoord, sourceCoord) + 1e-12;
    float perRadius = inversesqrt(squared);
    float radius = squared * perRadius;
    rim = min(radius, m_ClearRadius);
    float beyond = radius - rim;
    vec2 direction = sourceCoord * perRadius;
    coordPerPixel = direction * m_SourceTexelSize;
    rimCoord = m_Center + coordPerPixel * rim;

    float teeth = 2.0 * min(floor(beyond * m_PairsPerPixel + m_LeastPairs), m_MostPairs);
    // The first comb starts at its pixel. The others are centred on theirs, since each fills a gap round a tooth.
    #ifdef IS_FIRST
    float gap = 1.0 / teeth;
    float start = 0.5 * gap;
    float startOfTurn = start - 0.5;
    #else
    // A gap of a pixel needs no filling, which would only filter the picture again.
    float gap = clamp(2.5 * beyond * m_Length - 2.75, 0.0, 1.0) / teeth;
    float start = 0.5 * gap * (1.0 - teeth);
    float startOfTurn = start;
    #endif
    vec3 first = vec3(direction, beyond * exp2(start * m_Shrink));
    vec3 stride = vec3(1.0, 0.0, exp2(gap * m_Shrink));
    #ifndef NEVER_TURNS
    float turn = m_Turn * beyond * perRadius;
    first = stepped(first, toothAt(startOfTurn * turn, 1.0));
    stride = toothAt(gap * turn, stride.z);
    #endif

    vec4 sum = vec4(0.0);
    float total = 0.0;
    #ifdef KEEPS_SHARP
    vec2 ownCoord = m_Center + sourceCoord * m_SourceTexelSize;
    teeth = maskAt(ownCoord) > 0.5 ? 0.0 : teeth;
    #endif
    addUntestedComb(first, stride, teeth, sum, total);
    #ifndef KEEPS_SHARP
    total = teeth;
    #endif

    // What the first comb stores is usable, so the others need not ask.
    #ifdef IS_FIRST
    if (!isUsable(sum)) {
        sum = vec4(0.0);
        total = 0.0;
        addComb(first, stride, teeth, sum, total);
    }
    #endif
    #ifdef KEEPS_SHARP
    if (total == 0.0) {
        accumulate(texture2D(m_Source, ownCoord), 1.0, sum, total);
    }
    #endif
    #ifdef IS_FIRST
    gl_FragColor = capped(sum / max(total, 1.0));
    #else
    gl_FragColor = sum / total;
    #endif
}
