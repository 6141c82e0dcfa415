#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Comb.glsllib"
#import "Shaders/JmeBlur/Motion/Source.glsllib"

// A comb of what passes in front of a pixel, more along a velocity than across it: its colour times the share of the
// time that it is there, and that share. The tooth at the centre would be the pixel itself.
vec4 passingAlong(vec2 fastest, float usualGap, bool takesAll) {
    vec2 gap = wholeGapFor(fastest, usualGap);
    float pairs = wholePairsFor(fastest, gap);
    vec4 own = texture2D(m_Velocities, viewCoord);
    vec2 velocity = velocityOf(own);
    float nearness = nearnessOf(own);
    float strictness = strictnessFor(velocity);
    vec2 perGap = gap / dot(gap, gap);
    vec4 sum = vec4(0.0);

    for (float i = 0.5 - pairs; i < pairs; i++) {
        float tooth = i + 0.5 * sign(i);
        vec2 offset = tooth * gap;
        vec4 other = texture2D(m_Velocities, pixelAt(offset));
        vec2 passing = velocityOf(other);
        // In gaps. A point is spread evenly over twice this.
        float along = dot(passing, perGap);
        float share = clamp(abs(along) - abs(tooth) + 0.5, 0.0, 1.0) / max(2.0 * abs(along), 1.0);
        share *= unlikeness(passing - velocity, strictness);
        if (share > 0.0 && nearnessOf(other) > nearness) {
            // What moves askew to the comb counts only if it is also found on its own path through this pixel.
            vec2 onItsPath = passing * (tooth / along);
            float aside = distance(onItsPath, offset);
            if (aside > 1.0) {
                vec4 there = texture2D(m_Velocities, pixelAt(onItsPath));
                float unlike = unlikeness(velocityOf(there) - velocity, strictness);
                bool found = nearnessOf(there) > nearness && unlike > 0.5;
                share = found && (takesAll || aside < length(offset)) ? share : 0.0;
                offset = onItsPath;
            }
            vec4 colour = vec4(texture2D(m_Source, pixelAt(offset)).rgb, 1.0);
            sum += isUsable(colour) ? colour * share : vec4(0.0);
        }
    }
    return sum;
}

// The last pass fills the gaps of the first comb only, so the one across it is as fine as it can be.
void main() {
    if (!hasSilhouettesAt(viewCoord)) {
        gl_FragColor = vec4(0.0);
        return;
    }
    vec4 tile = tileAt(viewCoord);
    vec2 front = frontVelocityOf(tile);
    vec2 crossing = vec2(-front.y, front.x) * crossingShareOf(tile);
    bool isCrossed = pixelsCrossed(crossing) > 1.0;
    vec4 sum = vec4(0.0);
    if (!isAtRest(front)) {
        sum = passingAlong(front, m_ToothGap, !isCrossed);
    }
    if (isCrossed) {
        sum += passingAlong(crossing, 1.0, false);
    }
    gl_FragColor = capped(sum);
}
