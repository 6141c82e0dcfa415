#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Walk.glsllib"
#import "Shaders/JmeBlur/Motion/Line.glsllib"

// The source is the smear, and this is the picture that it was made from.
uniform sampler2D m_Sharp;
uniform sampler2D m_Foreground;

// In pixels. Bilinear samples this close give every pixel nearly the same weight.
const float WIDEST_STRIDE = 1.3;

vec4 plainFill(vec2 gap) {
    float taps = clamp(ceil(length(gap) / WIDEST_STRIDE), 2.0, float(2 * MOST_TAPS + 1));
    return lineMean(gap / taps, taps);
}

bool movesAs(vec4 texel, vec2 coord) {
    return matches(texture2D(m_Velocities, coord), texel);
}

// A tap on another surface finds that surface's comb, which is of no use. The pixel one gap back has the same teeth but
// for the last, so it stands in wherever what moves is too narrow to reach that one. Elsewhere the tap's own colour
// counts for the centre tooth, and the pixel's own comb gives the rest.
vec4 visibleFill(vec4 own, vec2 gap, float pairs) {
    vec2 velocity = velocityOf(own);
    float nearness = nearnessOf(own);
    float strictness = strictnessFor(velocity);
    Walk walk = walkOf(gap);
    float tooth = 1.0 / (2.0 * pairs + 1.0);
    vec4 otherTeeth = texture2D(m_Source, viewCoord) - storable(texture2D(m_Sharp, viewCoord)) * tooth;
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (float tap = -walk.taps; tap <= walk.taps; tap++) {
        vec2 offset = tap * walk.stride;
        vec2 coord = pixelAt(offset);
        vec4 other = texture2D(m_Velocities, coord);
        float unlike = unlikeness(velocityOf(other) - velocity, strictness);
        bool nearer = nearnessOf(other) > nearness;
        vec2 back = -sign(tap) * gap;
        vec4 colour;
        if (nearer || unlike < 0.5) {
            colour = texture2D(m_Source, coord);
        } else if (movesAs(own, pixelAt(offset + back)) && !movesAs(own, pixelAt(offset + (pairs + 1.0) * back))) {
            colour = texture2D(m_Source, pixelAt(offset + back));
        } else {
            colour = otherTeeth + texture2D(m_Sharp, coord) * tooth;
        }
        accumulate(colour, overlap(tap, walk.extent) * (nearer ? 1.0 - unlike : 1.0), sum, total);
    }
    return sum / total;
}

// Taps on what passes are treated as in visibleFill.
vec4 foreground(vec4 own, vec2 front) {
    vec2 velocity = velocityOf(own);
    float nearness = nearnessOf(own);
    float strictness = strictnessFor(velocity);
    vec2 gap = wholeGapFor(front, m_ToothGap);
    float pairs = wholePairsFor(front, gap);
    Walk walk = walkOf(gap);
    vec2 perStride = walk.stride / dot(walk.stride, walk.stride);
    vec4 centreTooth = vec4(0.0);
    vec4 otherTeeth = vec4(0.0);
    float total = 0.0;
    for (float tap = -walk.taps; tap <= walk.taps; tap++) {
        vec2 offset = tap * walk.stride;
        vec2 coord = pixelAt(offset);
        vec4 other = texture2D(m_Velocities, coord);
        vec2 passing = velocityOf(other);
        float unlike = unlikeness(passing - velocity, strictness);
        vec2 back = -sign(tap) * gap;
        float weight = overlap(tap, walk.extent);
        if (unlike == 0.0 || nearnessOf(other) <= nearness) {
            weight = liesBeside(nearness, nearnessOf(other)) ? weight : 0.0;
        } else if (pairs > 1.0
            && movesAs(own, pixelAt(offset + back))
            && movesAs(own, pixelAt(offset - pairs * back))) {
            coord = pixelAt(offset + back);
        } else {
            vec4 colour = vec4(texture2D(m_Sharp, coord).rgb, 1.0);
            float reach = max(abs(dot(passing, perStride)), 1e-3);
            float share = unlike * overlap(tap, min(reach, walk.extent)) / (2.0 * reach);
            centreTooth += isUsable(colour) ? colour * share : vec4(0.0);
            continue;
        }
        otherTeeth += texture2D(m_Foreground, coord) * weight;
        total += weight;
    }
    vec4 sum = centreTooth + otherTeeth / total;
    // Several things may claim the same time.
    return sum / max(sum.a, 1.0);
}

// Fills the gaps of both combs, and lays the foreground over the smear.
void main() {
    vec4 own = texture2D(m_Velocities, viewCoord);
    vec2 velocity = velocityOf(own);
    float pairs = pairsFor(velocity);
    vec2 gap = gapFor(velocity, pairs);

    #ifdef AT_SILHOUETTES
    vec4 tile = tileAt(viewCoord);
    if (hasSilhouettes(tile.w)) {
        vec4 colour = isAtRest(velocity) ? texture2D(m_Sharp, viewCoord) : visibleFill(own, gap, pairs);
        vec2 front = frontVelocityOf(tile);
        vec4 passing = isAtRest(front) ? vec4(0.0) : foreground(own, front);
        gl_FragColor = colour * (1.0 - passing.a) + passing;
        return;
    }
    #endif
    gl_FragColor = isAtRest(velocity) ? texture2D(m_Sharp, viewCoord) : plainFill(gap);
}
