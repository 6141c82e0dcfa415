#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Arc.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Atlas;

// Each looks this many times as far as the last.
const float GROWTH = 1.5;

Sight sightAt(float angle) {
    return sightOf(clipOf(turned(rayOrigin + rayAnchor * rayDirection, vec3(cos(angle), sin(angle), 1.0))));
}

bool isBehind(Sight sight) {
    return sight.inView && !sight.spins && !sight.hides;
}

// Adds the nearest pixel one way round the circle that shows what is behind. The two ways are mixed linearly.
void addNearest(float first, inout vec4 sum, inout float total) {
    float covered = 0.0;
    for (float angle = first; abs(covered) < hubAndAngle.w + gapAngle(); angle *= GROWTH) {
        Sight found = sightAt(angle);
        if (isBehind(found)) {
            vec2 coord = found.coord;
            for (int i = 0; i < 3; i++) {
                float middle = (covered + angle) / 2.0;
                Sight sight = sightAt(middle);
                coord = isBehind(sight) ? sight.coord : coord;
                angle = isBehind(sight) ? middle : angle;
                covered = isBehind(sight) ? covered : middle;
            }
            accumulate(texture2D(m_Source, coord), 1.0 / abs(angle), sum, total);
            return;
        }
        covered = angle;
    }
}

// Guesses what a spinning thing hides, where it will have moved away.
void main() {
    castRay();
    if (!pixelSpins) {
        discard;
    }
    float pixelAngle = unitsPerPixel / max(length(cross(axisAndRadius.xyz, rayOrigin + rayAnchor * rayDirection)), 1e-20);
    // The lower bound ends the search, whatever the numbers.
    float first = pixelAngle > 1e-4 ? min(pixelAngle, 1.0) : 1e-4;
    vec4 sum = vec4(0.0);
    float total = 0.0;
    addNearest(first, sum, total);
    addNearest(-first, sum, total);
    vec4 combed = texture2D(m_Atlas, viewCoord + shiftAndLabel.xy);
    gl_FragColor = total > 0.0 ? capped(sum / total) : combed / max(combed.a, 1e-3);
}
