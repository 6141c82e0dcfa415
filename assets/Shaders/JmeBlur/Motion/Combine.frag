#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Walk.glsllib"
#import "Shaders/JmeBlur/Motion/Line.glsllib"
#import "Shaders/JmeBlur/Motion/Fringe.glsllib"

// The source is the smear, and this is the picture that it was made from.
uniform sampler2D m_Sharp;
uniform sampler2D m_Foreground;

// In pixels. Bilinear samples this close give every pixel nearly the same weight.
const float WIDEST_STRIDE = 1.3;

// The picture is filtered, which would let in a trace of the neighbours.
vec4 sharpPixel() {
    #if __VERSION__ >= 130
    return texelFetch(m_Sharp, ivec2(viewCoord / m_SourceTexelSize), 0);
    #else
    return texture2D(m_Sharp, viewCoord);
    #endif
}

vec4 lineSample(bool sharp, vec2 coord) {
    return sharp ? texture2D(m_Sharp, coord) : texture2D(m_Source, coord);
}

vec4 meanAlong(bool sharp, vec2 line) {
    float taps = clamp(ceil(length(line) / WIDEST_STRIDE), 2.0, float(MOST_LINE_TAPS));
    return lineMean(sharp, line / taps, taps);
}

// A short smear takes fewer samples than a comb and its buffer are worth.
vec4 plainSmear(vec2 velocity) {
    if (isAtRest(velocity)) {
        return sharpPixel();
    }
    if (dot(velocity, velocity) < m_ShortVelocity * m_ShortVelocity) {
        return meanAlong(true, 2.0 * velocity);
    }
    return meanAlong(false, gapFor(velocity, pairsFor(velocity)));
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
    vec4 otherTeeth = texture2D(m_Source, viewCoord) - storable(sharpPixel()) * tooth;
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
vec4 foreground(vec4 own, vec2 front, out bool atAnEdge) {
    atAnEdge = false;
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
        atAnEdge = atAnEdge || unlike > 0.0 || !liesBeside(nearness, nearnessOf(other));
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
    return centreTooth + otherTeeth / total;
}

vec4 over(vec4 passing, vec4 colour) {
    // Several things may claim the same time.
    passing /= max(passing.a, 1.0);
    return colour * (1.0 - passing.a) + passing;
}

// Among leaves few taps are on this pixel's surface, so the fills above miss teeth, and a light's streak gets specks.
// But where the nearer side of each edge moves along the walk, no edge is left in the picture. Every tap's two combs,
// one over the other, then stand for the same thing. Returns how far that holds.
float fillAcrossEdges(vec4 own, vec4 ownFill, vec2 front, out vec4 mean) {
    vec2 velocity = velocityOf(own);
    float strictness = strictnessFor(velocity);
    vec2 gap = wholeGapFor(front, m_ToothGap);
    vec2 perGap = gap / dot(gap, gap);
    Walk walk = walkOf(gap);
    float trust = step(pixelsCrossed(gap), 2.0 * walk.extent + 0.01);
    vec4 sum = vec4(0.0);
    for (float tap = -walk.taps; tap <= walk.taps; tap++) {
        vec2 coord = pixelAt(tap * walk.stride);
        vec4 other = texture2D(m_Velocities, coord);
        vec2 passing = velocityOf(other);
        float unlike = unlikeness(passing - velocity, strictness);
        vec2 ofNearer = nearnessOf(other) > nearnessOf(own) ? passing : velocity;
        float swept = clamp(abs(dot(ofNearer, perGap)) - 0.5, 0.0, 1.0);
        // The walk must fill the gaps of the tap's own comb too.
        vec2 itsGap = gapFor(passing, pairsFor(passing));
        float unfilled = distance(itsGap, clamp(dot(itsGap, perGap), -1.0, 1.0) * gap) / WIDEST_STRIDE;
        trust = min(trust, min(max(swept, 1.0 - unlike), 2.0 - 2.0 * unfilled));
        vec4 beneath = mix(ownFill, texture2D(m_Source, coord), max(unlike, swept));
        sum += over(texture2D(m_Foreground, coord), beneath) * overlap(tap, walk.extent);
    }
    mean = sum / (2.0 * walk.extent);
    return isUsable(sum) ? trust : 0.0;
}

// Fills the gaps of both combs, and lays the foreground over the smear.
void main() {
    vec4 own = texture2D(m_Velocities, viewCoord);
    vec2 velocity = velocityOf(own);

    #ifdef AT_SILHOUETTES
    if (hasSilhouettesAt(viewCoord)) {
        float pairs = pairsFor(velocity);
        vec4 colour = isAtRest(velocity) ? sharpPixel() : visibleFill(own, gapFor(velocity, pairs), pairs);
        // A fringe stays with what it belongs to.
        float fringe = fringeAt(viewCoord, nearnessOf(own));
        colour = fringe > 0.0 ? mix(colour, sharpPixel(), fringe) : colour;
        vec2 front = frontVelocityOf(tileAt(viewCoord));
        bool atAnEdge = false;
        vec4 result = isAtRest(front) ? colour : over(foreground(own, front, atAnEdge), colour);
        if (atAnEdge && fringe == 0.0) {
            vec4 even;
            float trust = fillAcrossEdges(own, colour, front, even);
            result = trust > 0.0 ? mix(result, even, trust) : result;
        }
        gl_FragColor = result;
        return;
    }
    #endif
    gl_FragColor = plainSmear(velocity);
}
