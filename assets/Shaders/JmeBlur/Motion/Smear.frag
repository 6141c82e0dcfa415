#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Tile.glsllib"
#import "Shaders/JmeBlur/Motion/Comb.glsllib"

uniform sampler2D m_Source;
uniform vec2 m_SourceTexelSize;
uniform sampler2D m_Velocities;

varying vec2 viewCoord;

vec4 plainMean(vec2 gap, float pairs) {
    vec4 sum = texture2D(m_Source, viewCoord);
    for (int i = 1; i <= MOST_PAIRS; i++) {
        if (float(i) > pairs) {
            break;
        }
        sum += texture2D(m_Source, viewCoord + float(i) * gap) + texture2D(m_Source, viewCoord - float(i) * gap);
    }
    return sum / (2.0 * pairs + 1.0);
}

// Leaves out what hides this pixel's surface. Where that has moved away, what lies beside it stands in for what it bares.
vec4 visibleMean(vec4 own, vec2 gap, float pairs) {
    vec2 velocity = velocityOf(own);
    float nearness = nearnessOf(own);
    float strictness = strictnessFor(velocity);
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i <= 2 * MOST_PAIRS; i++) {
        if (float(i) > 2.0 * pairs) {
            break;
        }
        // At a pixel's centre, so that none of a neighbour's colour is filtered in.
        vec2 coord = viewCoord + floor((float(i) - pairs) * gap + 0.5) * m_SourceTexelSize;
        vec4 other = texture2D(m_Velocities, coord);
        float hidden = nearnessOf(other) > nearness ? unlikeness(velocityOf(other) - velocity, strictness) : 0.0;
        accumulate(texture2D(m_Source, coord), 1.0 - hidden, sum, total);
    }
    return sum / total;
}

// The comb along each pixel's own velocity.
void main() {
    vec4 own = texture2D(m_Velocities, viewCoord);
    vec2 velocity = velocityOf(own);
    float pairs = pairsFor(velocity);
    vec2 gap = gapFor(velocity, pairs);

    bool plain = pairs < 1.0 || !hasSilhouettes(tileAt(viewCoord));
    vec4 mean = plainMean(gap * m_SourceTexelSize, plain ? pairs : 0.0);
    if (pairs >= 1.0 && !(plain && isUsable(mean))) {
        mean = visibleMean(own, gap, pairs);
    }
    gl_FragColor = storable(mean);
}
