#import "Shaders/JmeBlur/Gpu/Common.glsllib"
#import "Shaders/JmeBlur/Motion/Arc.glsllib"
#import "Shaders/JmeBlur/Motion/Camera.glsllib"

uniform sampler2D m_Source;
uniform sampler2D m_Atlas;
// Whether that has the combs of all sweeps.
uniform bool m_HasCombs;

// Each looks this many times as far as the last.
const float GROWTH = 1.5;

Sight sightAt(float angle) {
    return sightOf(clipOf(turned(rayOrigin + rayAnchor * rayDirection, vec3(cos(angle), sin(angle), 1.0))));
}

bool isBared(Sight sight) {
    return sight.inView && !sight.spins && !sight.hides;
}

bool isBehind(Sight sight) {
    return isBared(sight) && !isDrawn(sight.texel);
}

// The straight smear will move this pixel with the hub. So what lies well behind, and thus probably stands still in the
// world, gets its streak here.
void addStreaked(Sight behind, float phase, float weight, inout vec4 sum, inout float total) {
    float depth = depthOf(behind.texel);
    vec4 velocities = cameraVelocities(behind.coord, depth);
    float beyond = dot(pointAt(behind.coord, min(depth, 0.99999)) - rayOrigin, rayDirection) - rayAnchor;
    vec2 velocity = velocityOf(velocityTexel(velocities.xy, velocities.zw, 0.0))
        * clamp(beyond / axisAndRadius.w - 1.0, 0.0, 1.0);
    float taps = clamp(floor(length(velocity)), 1.0, m_MostProbes) - 1.0;
    accumulate(texture2D(m_Source, behind.coord), weight / (taps + 1.0), sum, total);
    for (float i = 0.0; i < taps; i++) {
        vec2 coord = behind.coord + velocity * m_LabelsTexelSize * (2.0 * (i + phase) / taps - 1.0);
        coord = clamp(coord, area.xy + m_LabelsTexelSize, area.zw - m_LabelsTexelSize);
        vec4 texel = texture2D(m_Labels, coord);
        bool fits = !isDrawn(texel) && depthOf(texel) > depthOf(texture2D(m_Labels, viewCoord));
        accumulate(texture2D(m_Source, coord), fits ? weight / (taps + 1.0) : 0.0, sum, total);
    }
}

// Adds the nearest pixel one way round the circle that shows what is behind. The two ways are mixed linearly.
void addNearest(float first, inout vec4 sum, inout float total) {
    float covered = 0.0;
    Sight found = sightAt(first);
    float angle = first;
    while (!isBehind(found) && abs(angle) < hubAndAngle.w + gapAngle()) {
        covered = angle;
        angle *= GROWTH;
        Sight next = sightAt(angle);
        // Another thing that spins will not stay where it is, so it is the last resort.
        if (isBared(next)) {
            found = next;
        }
    }
    if (isBehind(found)) {
        for (int i = 0; i < 3; i++) {
            float middle = (covered + angle) / 2.0;
            Sight sight = sightAt(middle);
            if (isBehind(sight)) {
                found = sight;
                angle = middle;
            } else {
                covered = middle;
            }
        }
        addStreaked(found, first > 0.0 ? 0.25 : 0.75, 1.0 / abs(angle), sum, total);
    } else if (isBared(found)) {
        accumulate(texture2D(m_Source, found.coord), 1e-3, sum, total);
    }
}

// Guesses what a spinning thing hides, where it will have moved away.
void main() {
    bool staysCovered = m_HasCombs && texture2D(m_Atlas, viewCoord + shiftAndLabel.xy).a > 0.999;
    if (staysCovered || !isOfThisSweep(texture2D(m_Labels, viewCoord))) {
        discard;
    }
    castRay();
    vec3 anchor = rayOrigin + rayAnchor * rayDirection;
    float pixelAngle = unitsPerPixel / max(length(cross(axisAndRadius.xyz, anchor)), 1e-20);
    // The lower bound ends the search, whatever the numbers.
    float first = pixelAngle > 1e-4 ? min(pixelAngle, 1.0) : 1e-4;
    vec4 sum = vec4(0.0);
    float total = 0.0;
    // The circle of a pixel on a wheel's rim may come out far from it.
    vec4 clip = clipOf(anchor);
    for (int i = 0; i < 4 && total == 0.0; i++) {
        vec2 way = vec2(i == 0 ? 1 : i == 1 ? -1 : 0, i == 2 ? 1 : i == 3 ? -1 : 0);
        Sight beside = sightOf(clip + vec4(2.0 * clip.w * way * m_LabelsTexelSize, 0.0, 0.0));
        if (isBehind(beside)) {
            addStreaked(beside, 0.5, 1.0, sum, total);
        }
    }
    if (total == 0.0) {
        addNearest(first, sum, total);
        addNearest(-first, sum, total);
    }
    if (total == 0.0) {
        discard;
    }
    gl_FragColor = capped(sum / total);
}
