#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Gpu/CurvedComb.glsllib"
#import "Shaders/JmeBlur/Zoom/Path.glsllib"

// Pairs of teeth: so many for each pixel beyond the clear radius, and so many more.
uniform float m_PairsPerPixel;
uniform float m_LeastPairs;
// As a share of the comb: 0 for the first, which starts at its pixel, and a half for one that fills a gap round it.
uniform float m_Lead;

// Where the path's radius would reach the clear one, and the way on from there.
float rim;
vec2 rimCoord;
vec2 coordPerPixel;

// A tooth is a direction from the centre, and a distance beyond the clear radius.
float weighedColourAt(vec3 tooth, out vec4 colour) {
    #ifdef NEVER_TURNS
    vec2 coord = rimCoord + coordPerPixel * tooth.z;
    #else
    vec2 coord = m_Center + tooth.xy * (rim + tooth.z) * m_SourceTexelSize;
    #endif
    colour = texture2D(m_Source, coord);
    return keptAt(coord) > 0.0 ? 0.0 : 1.0;
}

// One comb along this pixel's path. Within the clear radius its teeth all fall on the pixel itself.
void main() {
    Start start = startOfPath();
    rim = start.rim;
    coordPerPixel = start.direction * m_SourceTexelSize;
    rimCoord = m_Center + coordPerPixel * rim;

    float teeth = 2.0 * min(floor(start.beyond * m_PairsPerPixel + m_LeastPairs), m_MostPairs);
    float gap = 1.0 / teeth;
    vec3 first = vec3(start.direction, start.beyond * exp2((0.5 * gap - m_Lead) * m_Shrink));
    vec3 stride = vec3(1.0, 0.0, exp2(gap * m_Shrink));
    #ifndef NEVER_TURNS
    first = stepped(first, toothAt((0.5 * gap - 0.5) * start.turn, 1.0));
    stride = toothAt(gap * start.turn, stride.z);
    #endif

    vec4 sum = vec4(0.0);
    float total = 0.0;
    teeth = keptAt(start.coord) > 0.5 ? 0.0 : teeth;
    addUntestedComb(first, stride, teeth, sum, total);
    #ifndef KEEPS_SHARP
    total = teeth;
    #endif
    if (!isUsable(sum)) {
        sum = vec4(0.0);
        total = 0.0;
        addComb(first, stride, teeth, sum, total);
    }
    #ifdef KEEPS_SHARP
    if (total == 0.0) {
        accumulate(texture2D(m_Source, start.coord), 1.0, sum, total);
    }
    #endif
    gl_FragColor = capped(sum / max(total, 1.0));
}
