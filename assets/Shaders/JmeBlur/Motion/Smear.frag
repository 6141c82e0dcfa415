#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Comb.glsllib"
#import "Shaders/JmeBlur/Motion/Line.glsllib"
#import "Shaders/JmeBlur/Motion/Fringe.glsllib"

vec4 lineSample(bool sharp, vec2 coord) {
    return texture2D(m_Source, coord);
}

// Near a silhouette. A tooth that falls on something nearer is left out, since the surface goes on behind that. One
// that falls on something further is a moment at which this surface has moved away, and has bared what lies behind it.
vec4 visibleMean(vec4 own, vec2 gap, float pairs) {
    vec2 velocity = velocityOf(own);
    float nearness = nearnessOf(own);
    float strictness = strictnessFor(velocity);
    vec4 sum = vec4(0.0);
    float total = 0.0;
    vec4 guess = vec4(0.0);
    float guessTotal = 1e-20;
    float unknown = 0.0;
    // Rounding shows more across a smear than along it.
    vec2 axisWeights = abs(gap.yx) + 0.3 * abs(gap);

    for (float tooth = -pairs; tooth <= pairs; tooth++) {
        vec2 exact = tooth * gap;
        vec2 pixel = floor(exact + 0.5);
        // Filtering along both axes would take in three neighbours, and only one is looked at.
        vec2 off = exact - pixel;
        off *= abs(off.x) * axisWeights.x > abs(off.y) * axisWeights.y ? vec2(1.0, 0.0) : vec2(0.0, 1.0);
        vec4 other = texture2D(m_Velocities, coordAt(pixel));
        float unlike = unlikeness(velocityOf(other) - velocity, strictness);
        float bared = nearnessOf(other) > nearness ? 0.0 : unlike;

        // What is bared may be in sight now, if it moves too. Any other sample is filtered, unless that would take in
        // a neighbour across a silhouette.
        vec2 probe = bared > 0.5 ? floor(tooth * gapFor(velocityOf(other), pairs) + 0.5) : pixel + sign(off);
        bool found = matches(texture2D(m_Velocities, coordAt(probe)), other);
        vec4 colour = texture2D(m_Source, coordAt(!found ? pixel : bared > 0.5 ? probe : pixel + off));
        if (isUsable(colour)) {
            float guessed = found && bared > 0.5 ? 0.0 : bared;
            float weight = (1.0 - unlike + bared - guessed) * (1.0 - 0.99 * fringeAt(coordAt(pixel), nearness));
            sum += colour * weight;
            total += weight;
            // The closest is the best guess. A light is a poor one: it would show up twice.
            float doubt = max(abs(tooth), 1.0) * clamp(max(max(colour.r, colour.g), colour.b), 1.0, 1e4);
            weight = guessed / (doubt * doubt);
            guess += colour * weight;
            guessTotal += weight;
            unknown += guessed;
        }
    }
    return (sum + guess * (unknown / guessTotal)) / (total + unknown);
}

// The comb along each pixel's own velocity.
void main() {
    vec4 own = texture2D(m_Velocities, viewCoord);
    vec2 velocity = velocityOf(own);
    float pairs = pairsFor(velocity);
    vec2 gap = gapFor(velocity, pairs);

    #ifdef AT_SILHOUETTES
    if (pairs > 0.0 && hasSilhouettesAt(viewCoord)) {
        gl_FragColor = storable(visibleMean(own, gap, pairs));
        return;
    }
    #endif
    gl_FragColor = storable(lineMean(true, gap, 2.0 * pairs + 1.0));
}
